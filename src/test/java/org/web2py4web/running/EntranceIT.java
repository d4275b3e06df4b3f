package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;

/** Converted apps believe no forged header, and leave the server's other apps as they were. */
class EntranceIT {
  @AutoClose private static Py4webServer server;

  @BeforeAll
  static void start() {
    Path apps = Folders.temporary().resolve("apps");
    Folders.write(shop("shop").convert(), apps);
    Folders.write(shop("closed").file("DISABLED", "").convert(), apps);
    Folders.write(
        shop("strict")
            .file(
                "models/db.py",
                """
                from gluon.tools import Auth
                db = DAL('sqlite://storage.sqlite')
                auth = Auth(db, host_names=['shop.example.test'])
                auth.define_tables()
                """)
            .convert(),
        apps);
    Folders.write(
        apps.resolve("shop2/__init__.py"),
        """
        from py4web import URL, action

        @action('default/index')
        @action('default/index/<name>')
        def index(name=''):
            return URL('x')
        """);
    server = Py4webServer.serve(apps);
  }

  private static TestApp shop(String name) {
    return TestApp.named(name)
        .file(
            "controllers/default.py",
            """
            def index():
                return dict(link=URL('index', scheme=True, host=True))

            def who():
                return '%s %s' % (request.client, request.is_local)

            def word():
                return request.args[0]

            def echo():
                raise HTTP(200, b'bytes', Note=request.vars.note, Count=3)
            """)
        .file("views/default/index.html", "{{=link}} {{=URL('static', 'a.js')}}");
  }

  @ParameterizedTest
  @CsvSource({
    "X-Script-Name, //other.invalid",
    "X-Script-Name, /prefix",
    "X-Py4web-Appname, /shop",
    "X-Forwarded-Host, other.invalid",
    "X-Forwarded-Proto, http://other.invalid/?",
    "Origin, http://other.invalid"
  })
  void buildsNoAddressFromAHeader(String name, String value) {
    assertThat(server.visitor().header(name, value).get("/shop").body())
        .isEqualTo(server.address().resolve("/shop/default/index") + " /shop/static/a.js");
  }

  @Test
  void takesTheSchemeFromATrustedProxy() {
    assertThat(server.visitor().header("X-Forwarded-Proto", "https").get("/shop").body())
        .startsWith("https://127.0.0.1:");
  }

  @ParameterizedTest
  @CsvSource({
    "X-Other, 1, 127.0.0.1 True",
    "X-Forwarded-For, 203.0.113.9:4711, 203.0.113.9 False",
    "X-Forwarded-For, '127.0.0.1, 203.0.113.9', 127.0.0.1 False",
    "X-Real-IP, 203.0.113.9, 127.0.0.1 False",
    "Forwarded, for=203.0.113.9, 127.0.0.1 False",
    "X-Forwarded-For, <script>, Invalid client address"
  })
  void knowsTheClient(String name, String value, String expected) {
    assertThat(server.visitor().header(name, value).get("/shop/default/who").body())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "strict, shop.example.test, 200",
    "strict, other.invalid, 403",
    "shop, other.invalid, 200",
    "shop, 127.0.0.1:80@other.invalid, 400"
  })
  void checksTheHostForAnActionThatUsesNoAuth(String app, String host, int status)
      throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      String request = "GET /" + app + "/default/who HTTP/1.0\r\nHost: " + host + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));

      assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
          .endsWith(" " + status);
    }
  }

  @Test
  void letsNoValueStartAHeader() {
    Page page = server.visitor().get("/shop/default/echo?note=a%0D%0AInjected:%20yes");

    assertThat(page.header("Injected")).isEmpty();
    assertThat(page.header("Note")).isEqualTo("aInjected: yes");
    assertThat(page.header("Count")).isEqualTo("3");
    assertThat(page.body()).isEqualTo("bytes");
  }

  @Test
  void closesADisabledAppToOutsiders() {
    assertThat(server.visitor().get("/closed").status()).isEqualTo(200);
    assertThat(server.visitor().header("X-Real-IP", "203.0.113.9").get("/closed").status())
        .isEqualTo(503);
  }

  @Test
  void acceptsAnyLetters() {
    assertThat(server.visitor().get("/shop/default/word/%C5%BC%C3%B3").body()).isEqualTo("żó");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index/%C5%BC", "index.json", "index/a/b"})
  void widensNoAddressOfAnotherApp(String path) {
    assertThat(server.visitor().get("/shop2/default/" + path).status()).isGreaterThanOrEqualTo(400);
  }

  @Test
  void leavesTheHeadersOfAnotherApp() {
    assertThat(server.visitor().header("X-Script-Name", "/p").get("/shop2/default/index").body())
        .isEqualTo("/p/shop2/x");
  }
}
