package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.SmtpServer;
import org.web2py4web.testing.TestApp;

class MailIT {
  private static final String MODEL =
      """
      from gluon.tools import Auth, Mail
      db = DAL('sqlite://storage.sqlite')
      auth = Auth(db)
      auth.define_tables()
      mail = auth.settings.mailer
      mail.settings.server = 'logging' if request.vars.quiet else '127.0.0.1:%d'
      mail.settings.sender = 'shop@example.com'
      mail.settings.tls = False
      """;
  private static final String CONTROLLER =
      """
      import io

      def plain():
          to = ['ann@example.com']
          sent = mail.send(to, subject=T('Grüße'), message='Hello', cc='bob@example.com')
          return '%s %s' % (sent, len(to))

      def rich():
          parts = [Mail.Attachment(io.BytesIO(b'1,2'), filename='a.csv'),
                   mail.Attachment(io.BytesIO(b'3'), filename='b')]
          return str(mail.send('ann@example.com', 'List', '<html><b>Hi</b></html>', parts))

      def as_other():
          mail.settings.sender = 'other@example.com'
          return str(mail.send('ann@example.com'))

      def refused():
          return '%s %s' % (mail.send('refused@example.com'), bool(mail.error))

      def two_lines():
          return str(mail.send('ann@example.com', 'Hi\\nBcc: eve@example.com',
                               headers={'X-Note': 'a\\r\\nb'}))

      def two_receivers():
          return str(mail.send('ann@example.com\\nBcc: eve@example.com'))

      def in_order():
          replies = ['b@example.com', 'c@example.com']
          return str(mail.send('ann@example.com', 'Hi', 'Hello', None, None, None, replies,
                               'd@example.com', True))
      """;

  private static SmtpServer smtp;
  private static Py4webServer server;

  @BeforeAll
  static void start() throws IOException {
    smtp = new SmtpServer();
    server =
        Py4webServer.start(
            TestApp.named("shop")
                .file("models/db.py", MODEL.formatted(smtp.port()))
                .file("controllers/default.py", CONTROLLER));
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    smtp.close();
  }

  @Test
  void sendsText() {
    assertThat(get("plain")).isEqualTo("True 1");
    assertThat(smtp.take())
        .singleElement()
        .asString()
        .contains("<bob@example.com>", "Subject: =?utf-8?", "text/plain", "Hello");
  }

  @Test
  void sendsHtmlWithAttachments() {
    assertThat(get("rich")).isEqualTo("True");
    assertThat(smtp.take())
        .singleElement()
        .asString()
        .contains("text/html", "<b>Hi</b>", "filename=\"a.csv\"", "MSwy", "filename=\"b\"");
  }

  @Test
  void keepsASettingToItsRequest() {
    get("as_other");
    get("plain");

    List<String> messages = smtp.take();
    assertThat(messages.get(0)).contains("From: other@example.com");
    assertThat(messages.get(1)).contains("From: shop@example.com");
  }

  @Test
  void onlyLogsWhenToldTo() {
    assertThat(get("plain?quiet=1")).startsWith("True");
    assertThat(smtp.take()).isEmpty();
    assertThat(server.log()).contains("email not sent");
  }

  @Test
  void answersFalseOnFailure() {
    assertThat(get("refused")).isEqualTo("False True");
    assertThat(get("two_receivers")).isEqualTo("False");
    assertThat(smtp.take()).isEmpty();
  }

  @Test
  void letsNoTextStartAHeader() {
    assertThat(get("two_lines")).isEqualTo("True");
    assertThat(smtp.take())
        .singleElement()
        .asString()
        .contains("Subject: Hi Bcc: eve@example.com", "X-Note: a b")
        .doesNotContain("<eve@example.com>");
  }

  @Test
  void takesTheLaterArgumentsInTheirOldOrder() {
    assertThat(get("in_order")).isEqualTo("True");
    assertThat(smtp.take())
        .singleElement()
        .asString()
        .contains("Reply-To: b@example.com, c@example.com", "From: d@example.com", "us-ascii");
  }

  @Test
  void dropsTheSetupWhereNothingSends() {
    Conversion idle =
        TestApp.named("idle")
            .file("models/db.py", MODEL.formatted(25))
            .file("controllers/default.py", "def index():\n    return 'Hi'\n")
            .convert();

    assertThat(idle.files())
        .filteredOn(file -> !file.path().startsWith("support/"))
        .noneMatch(file -> file instanceof OutputFile.Text code && code.text().contains("mail."));
    assertThat(idle.findings()).isEmpty();
  }

  private static String get(String action) {
    return server.visitor().get("/shop/default/" + action).body();
  }
}
