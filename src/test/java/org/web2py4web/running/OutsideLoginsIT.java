package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.web2py4web.running.MembersApp.PASSWORD;
import static org.web2py4web.running.MembersApp.PERSON;
import static org.web2py4web.running.MembersApp.SQLITE;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.SmtpServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** Logins by OAuth 2, CAS, mail and HTTP Basic, against servers of the test's own. */
class OutsideLoginsIT {
  private static final String AUTH = "auth = Auth(db)\nauth.define_tables(username=True)\n";
  private static final String FORGE =
      """
      from urllib.request import urlopen
      from gluon.contrib.login_methods.oauth20_account import OAuthAccount
      class Forge(OAuthAccount):
          def __init__(self):
              OAuthAccount.__init__(self, None, 'club', 'hush', PROVIDER + '/authorize',
                                    PROVIDER + '/token', scope='name')
              self.name = None
          def get_user(self):
              if not self.accessToken():
                  return None
              if not self.name:
                  self.name = urlopen(PROVIDER + '/me?token=' + self.accessToken()).read().decode()
              return dict(username=self.name)
      """;
  private static final String OAUTH =
      AUTH
          + FORGE
          + """
          auth.settings.login_form = Forge()
          token = auth.settings.login_form.accessToken()
          other = Forge()
          other_token = other.accessToken()
          """;
  private static final String EXTENDED =
      AUTH
          + FORGE.replace("self, None", "self, globals()")
          + """
          from gluon.contrib.login_methods.extended_login_form import ExtendedLoginForm
          class Button(Forge):
              def login_form(self):
                  if request.vars.forge:
                      self.login_url(URL('user', args='login'))
                  return A('Use the forge', _href='?forge=1')
          auth.settings.login_form = ExtendedLoginForm(auth, Button(), signals=['forge'])
          """;
  private static final String CAS =
      AUTH
          + """
          from gluon.contrib.login_methods.cas_auth import CasAuth
          auth.settings.login_form = CasAuth(urlbase=PROVIDER + '/cas')
          spare = CasAuth(urlbase=PROVIDER)
          told = spare.get_user()
          """;
  private static final String DELEGATED =
      "auth = Auth(db, cas_provider=PROVIDER + '/cas')\nauth.define_tables()\n";
  private static final String CHOSEN =
      """
      auth = Auth(db)
      auth.settings.cas_provider = PROVIDER + (request.vars.realm or '/cas')
      auth.define_tables()
      """;
  private static final String DERIVED =
      "class Club(Auth): pass\n" + DELEGATED.replace("Auth(", "Club(");
  private static final String PASSWORDS =
      AUTH
          + """
          from gluon.contrib.login_methods.basic_auth import basic_auth
          from gluon.contrib.login_methods.email_auth import email_auth
          auth.settings.login_methods = [
              basic_auth(PROVIDER + '/public'), basic_auth(PROVIDER + '/private'),
              email_auth('127.0.0.1:%1$d', ['@club.test']),
              email_auth('127.0.0.1:%1$d', '@tls.test', tls_mode=True)]
          """;
  private static final String SEED =
      PERSON
          + """
          person('dot', username='dot')
          person('eve', username='eve', registration_key='blocked')
          db.commit()
          """;

  private static LoginProvider provider;
  private static SmtpServer mail;
  private static Py4webServer server;

  @BeforeAll
  static void start() throws IOException {
    provider = new LoginProvider();
    mail = new SmtpServer();
    server =
        Py4webServer.start(
            app("oauth", OAUTH)
                .file("controllers/own.py", "def show(): return str(token and other_token)\n"),
            app("extended", EXTENDED).seededByWeb2py(SEED),
            app("cas", CAS).file("controllers/own.py", "def show(): return told['username']\n"),
            app("delegated", DELEGATED),
            app("chosen", CHOSEN),
            app("derived", DERIVED),
            app("passwords", PASSWORDS.formatted(mail.port())));
  }

  private static TestApp app(String name, String model) {
    return MembersApp.named(name, SQLITE + "PROVIDER = '" + provider.address() + "'\n" + model);
  }

  @AfterAll
  static void stop() throws IOException {
    provider.close();
    mail.close();
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"oauth", "extended", "cas", "delegated", "chosen", "derived"})
  void logsEachVisitorInAsTheProviderSaysAndOutAgain(String app) {
    Visitor ann = server.visitor();
    Visitor bob = server.visitor();

    assertThat(ann.get(wayBack(ann, app, "ann")).text()).contains("hello ann");
    assertThat(bob.get(wayBack(bob, app, "bob")).text()).contains("hello bob");
    ann.get("/" + app + "/default/user/logout");
    assertThat(home(ann, app)).contains("hello visitor");
    assertThat(home(bob, app)).contains("hello bob");
    assertThat(sentTo(ann, app)).startsWith(provider.address());
  }

  @Test
  void reportsNothingOfAnOrdinarySubclass() {
    assertThat(app("extended", EXTENDED).convert().findings())
        .noneMatch(finding -> finding.rule().matches("(login|auth|unknown|shared)-.*"));
  }

  @Test
  void takesACodeOnlyFromTheVisitorWhoBeganTheLogin() {
    Visitor ann = server.visitor();
    Visitor other = server.visitor();
    String back = wayBack(ann, "oauth", "ann");
    assertThat(sentTo(other, "oauth")).contains("scope=name", "client_id=club", "state=");

    assertThat(other.get(back).status()).isEqualTo(403);
    assertThat(ann.get(back.replaceAll("&state=.*", "")).status()).isEqualTo(403);
    assertThat(home(other, "oauth")).contains("hello visitor");
    assertThat(ann.get(back).text()).contains("hello ann");
  }

  @Test
  void refusesACodeThatTheProviderDoesNotKnow() {
    Visitor ann = server.visitor();

    assertThat(ann.get(wayBack(ann, "oauth", "ann").replace("code=", "code=x")).status())
        .isEqualTo(403);
  }

  @Test
  void renewsATokenAndKeepsItToItsVisitor() {
    Visitor visitor = server.visitor();
    visitor.get(wayBack(visitor, "oauth", "brief"));

    assertThat(visitor.get("/oauth/own/show").body()).isEqualTo("token-of-renewed");
    assertThat(server.visitor().get("/oauth/own/show").body()).isEqualTo("None");
  }

  @Test
  void offersBothWaysAndKeepsLocks() {
    Visitor eve = server.visitor();

    assertThat(server.visitor().logIn("extended", "dot", "wrong").text())
        .contains("Invalid login", "Use the forge");
    assertThat(server.visitor().logIn("extended", "dot", PASSWORD).text()).contains("hello Dot");
    assertThat(eve.get(wayBack(eve, "extended", "eve")).status()).isEqualTo(403);
    assertThat(home(eve, "extended")).contains("hello visitor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cas", "delegated"})
  void refusesATicketThatIsUsedOrMeantForAnotherSite(String app) {
    Visitor visitor = server.visitor();
    String used = wayBack(visitor, app, "ann");
    visitor.get(used);
    String foreign = provider.logIn("/?service=elsewhere", "ann").replaceAll(".*=", "");
    Visitor other = server.visitor();

    other.get(used);
    other.get(used.replaceAll("ticket=.*", "ticket=" + foreign + "%26service%3Delsewhere"));

    assertThat(home(other, app)).contains("hello visitor");
    assertThat(visitor.get("/" + app + "/default/user/logout").header("Location"))
        .startsWith(provider.address() + "/cas/logout?service=");
  }

  @Test
  void asksTheProviderInTheModelsForEachRequest() {
    Visitor ann = server.visitor();
    ann.get(wayBack(ann, "cas", "ann"));

    assertThat(ann.get("/cas/own/show").body()).isEqualTo("ann");
  }

  @Test
  void leavesAccountsToTheCasServer() {
    Visitor ann = server.visitor();
    ann.get(wayBack(ann, "delegated", "ann"));

    assertThat(ann.get("/delegated/default/user/register").status()).isEqualTo(404);
    assertThat(ann.get("/delegated/default/user/retrieve_password").status()).isEqualTo(404);
    assertThat(server.database("delegated").rows("select registration_id from auth_user"))
        .contains(provider.address() + "/cas/ann");
  }

  @ParameterizedTest
  @CsvSource({
    "ann, plum:é, true",
    "ann, plum, false",
    "ann:plum, é, false",
    "bob@club.test, letmein, true",
    "bob@club.test, wrong, false",
    "bob@other.test, letmein, false",
    "bob@tls.test, letmein, false"
  })
  void triesAPasswordOnAnotherServer(String name, String password, boolean isRight) {
    Visitor visitor = server.visitor();
    Page form = visitor.get("/passwords/default/user/login");

    assertThat(visitor.submit(form, Map.of("username", name, "password", password)).text())
        .contains(isRight ? "hello " + name : "Invalid login");
  }

  private static String sentTo(Visitor visitor, String app) {
    return visitor.get("/" + app + "/default/user/login?forge=1").header("Location");
  }

  private static String wayBack(Visitor visitor, String app, String user) {
    String location = sentTo(visitor, app);
    assertThat(location).as(server.log()).startsWith(provider.address());
    return provider.logIn(location, user);
  }

  private static String home(Visitor visitor, String app) {
    return visitor.get("/" + app + "/default/index").text();
  }
}
