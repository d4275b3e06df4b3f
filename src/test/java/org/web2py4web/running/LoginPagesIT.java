package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.web2py4web.running.MembersApp.PASSWORD;
import static org.web2py4web.running.MembersApp.PERSON;
import static org.web2py4web.running.MembersApp.SQLITE;
import static org.web2py4web.running.MembersApp.loggedIn;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** The pages behind {@code auth()}. */
class LoginPagesIT {
  private static final String OPEN = "/open/default/user/";
  private static final String STRICT = "/strict/default/user/";
  private static final String MAIL =
      """
      auth.define_tables()
      mail = auth.settings.mailer
      mail.settings.server = 'logging'
      mail.settings.sender = 'club@example.com'
      """;

  @AutoClose private static Py4webServer server;

  @BeforeAll
  static void start() {
    TestApp open =
        MembersApp.named(
                "open",
                SQLITE
                    + "auth = Auth(db)\n"
                    + "auth.settings.extra_fields['auth_user'] = [Field('team'), Field('rank',"
                    + " writable=False)]\n"
                    + MAIL
                    + """
                    auth.settings.everybody_group_id = 1
                    auth.settings.register_next = URL('default', 'index', vars=dict(new=1))
                    auth.settings.register_onaccept.append(
                        lambda form: db(db.auth_user.id == form.vars.id).update(rank='novice'))
                    auth.messages.update(invalid_login='No such member')
                    if request.vars.shut:
                        auth.settings.actions_disabled.append('register')
                    if request.vars.brief:
                        auth.settings.expiration = -1
                    """)
            .file(
                "controllers/desk.py",
                """
                def enrol():
                    user = auth.register_bare(email=request.vars.email, password='Plum-tree 9')
                    return user.first_name if user else 'taken'
                """)
            .seededByWeb2py(
                PERSON
                    + """
                    auth.add_group('everybody')
                    for name in ('ann', 'bea', 'cid', 'dan'):
                        person(name)
                    person('barred', registration_key='blocked')
                    person('waiting', registration_key='pending')
                    db.commit()
                    """);
    TestApp strict =
        MembersApp.named(
                "strict",
                SQLITE
                    + "auth = Auth(db)\n"
                    + MAIL
                    + """
                    auth.settings.registration_requires_verification = True
                    auth.settings.registration_requires_approval = True
                    auth.settings.actions_disabled = ['profile']
                    auth.settings.retrieve_password_captcha = DIV('Nothing checks this')
                    """)
            .seededByWeb2py(PERSON + "person('barred', registration_key='blocked')\ndb.commit()");
    server = Py4webServer.start(open, strict);
  }

  @Test
  void pagesKeepTheirAddressesLayoutAndMessages() {
    Page login = server.visitor().get("/open/default/user");
    assertThat(login.path()).isEqualTo(OPEN + "login");
    assertThat(login.text()).contains("The club", "Sign Up", "Remember me");
    assertThat(server.visitor().logIn("open", "ann@example.com", "wrong").text())
        .contains("No such member");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/open/auth/api/login",
        "/open/auth/login",
        OPEN + "api/login",
        OPEN + "api/register"
      })
  void noApiAppears(String path) {
    assertThat(server.visitor().post(path, Map.of()).status()).isEqualTo(404);
  }

  @Test
  void registrationStoresWhatItShowedAndJoinsTheGroups() {
    Visitor eve = server.visitor();
    Page home = register(eve, OPEN, "eve", Map.of("team", "red", "registration_id", "forged"));
    assertThat(home.text()).contains("hello eve");
    assertThat(home.uri().getQuery()).isEqualTo("new=1");
    String id = column("open", "id", "eve");
    assertThat(column("open", "team || rank || registration_id", "eve")).isEqualTo("rednovice");
    assertThat(
            server
                .database("open")
                .rows(
                    "select role from auth_group g join auth_membership m on m.group_id = g.id"
                        + " where user_id = "
                        + id))
        .containsExactlyInAnyOrder("everybody", "user_" + id);
    assertThat(loggedIn(server, "open", "eve").get("/open").text()).contains("hello eve");
  }

  @Test
  void registrationRefusesDifferentPasswords() {
    Page answer = register(server.visitor(), OPEN, "fay", Map.of("password_two", "other"));
    assertThat(answer.text()).contains("Password fields don't match");
  }

  @Test
  void registeringWaitingUsersAddressDoesNotReplaceTheAccount() {
    String before = column("open", "id || password", "waiting");
    assertThat(register(server.visitor(), OPEN, "waiting", Map.of()).text())
        .contains("already has an account");
    assertThat(column("open", "id || password", "waiting")).isEqualTo(before);
  }

  @Test
  void newUserWaitsForVerificationAndThenForApproval() {
    Visitor gus = server.visitor();
    assertThat(register(gus, STRICT, "gus", Map.of()).text()).contains("hello visitor");
    assertThat(loggedIn(server, "strict", "gus").get("/strict").text()).contains("hello visitor");
    gus.get(STRICT + "verify_email/" + column("strict", "registration_key", "gus"));
    assertThat(column("strict", "registration_key", "gus")).isEqualTo("pending");
    server
        .database("strict")
        .execute("update auth_user set registration_key = '' where first_name = 'gus'");
    assertThat(loggedIn(server, "strict", "gus").get("/strict").text()).contains("hello gus");
  }

  @Test
  void codeCanRegisterEachUserOnce() {
    String enrol = "/open/desk/enrol?email=hal@example.com";
    assertThat(server.visitor().get(enrol).body()).isEqualTo("hal");
    assertThat(server.visitor().get(enrol).body()).isEqualTo("taken");
    assertThat(loggedIn(server, "open", "hal").get("/open").text()).contains("hello hal");
  }

  @Test
  void lockIsNoVerificationKey() {
    server.visitor().get(STRICT + "verify_email/blocked");
    assertThat(column("strict", "registration_key", "barred")).isEqualTo("blocked");
  }

  @Test
  void profileSavesButCannotDeleteTheAccount() {
    Visitor bea = loggedIn(server, "open", "bea");
    bea.submit(
        bea.get(OPEN + "profile"),
        Map.of("team", "blue", "rank", "chief", "_delete", "on", "delete_this_record", "on"));
    assertThat(column("open", "team, rank", "bea")).isEqualTo("blue|null");
  }

  @Test
  void changingThePasswordNeedsTheOldOne() {
    Visitor cid = loggedIn(server, "open", "cid");
    Page refused =
        cid.submit(
            cid.get(OPEN + "change_password"),
            Map.of("old_password", "wrong", "new_password", "fresh", "new_password2", "fresh"));
    assertThat(refused.text()).contains("Invalid password");
    cid.submit(
        refused,
        Map.of("old_password", PASSWORD, "new_password", "fresh", "new_password2", "fresh"));
    assertThat(server.visitor().logIn("open", "cid@example.com", "fresh").text())
        .contains("hello Cid");
  }

  @Test
  void resetLinkWorksOnce() {
    Visitor dan = server.visitor();
    dan.submit(dan.get(OPEN + "retrieve_password"), Map.of("email", "dan@example.com"));
    String link = OPEN + "reset_password?key=" + column("open", "reset_password_key", "dan");
    dan.submit(dan.get(link), Map.of("new_password", "fresh", "new_password2", "fresh"));
    assertThat(server.visitor().logIn("open", "dan@example.com", "fresh").text())
        .contains("hello Dan");
    assertThat(server.visitor().get(link).text()).contains("Invalid reset password");
    assertThat(server.visitor().get(OPEN + "reset_password").text())
        .contains("Invalid reset password");
  }

  @ParameterizedTest
  @ValueSource(strings = {"barred", "waiting"})
  void askingForResetLiftsNoLock(String name) {
    Visitor visitor = server.visitor();
    visitor.submit(
        visitor.get(OPEN + "request_reset_password"), Map.of("email", name + "@example.com"));
    assertThat(column("open", "reset_password_key", name)).isEmpty();
    assertThat(loggedIn(server, "open", name).get("/open").text()).contains("hello visitor");
  }

  @ParameterizedTest
  @CsvSource({
    "/open/default/index?x=1, /open/default/index?x=1",
    "//example.invalid/x, /open/default/index",
    "/%5Cexample.invalid, /open/default/index",
    "https://example.invalid/x, /open/default/index"
  })
  void nextLeadsOnlyToThisSite(String next, String expected) {
    Visitor ann = server.visitor().followRedirects(false);
    Page answer =
        ann.submit(
            ann.get(OPEN + "login?_next=" + next),
            Map.of("email", "ann@example.com", "password", PASSWORD));
    assertThat(answer.header("Location")).isEqualTo(expected);
  }

  @Test
  void loginFormSendsOnSomebodyWhoIsLoggedInAlready() {
    Page answer = loggedIn(server, "open", "ann").logIn("open", "ann@example.com", "wrong");
    assertThat(answer.text()).contains("hello Ann").doesNotContain("No such member");
  }

  @Test
  void logoutAndIdlenessEndTheLogin() {
    assertThat(loggedIn(server, "open", "ann").get(OPEN + "logout").text())
        .contains("hello visitor", "Logged out");
    Visitor brief = server.visitor();
    Page home =
        brief.submit(
            brief.get(OPEN + "login?brief=1"),
            Map.of("email", "ann@example.com", "password", PASSWORD));
    assertThat(home.path()).isEqualTo("/open/default/index");
    assertThat(home.text()).contains("hello visitor");
  }

  @Test
  void disabledPagesAreMissingAndOneRequestsSettingStaysItsOwn() {
    assertThat(server.visitor().get(STRICT + "profile").status()).isEqualTo(404);
    assertThat(server.visitor().get(OPEN + "register?shut=1").status()).isEqualTo(404);
    assertThat(server.visitor().get(OPEN + "register").status()).isEqualTo(200);
  }

  @Test
  void pageWhoseCaptchaChecksNothingIsClosed() {
    assertThat(server.visitor().get(STRICT + "retrieve_password").status()).isEqualTo(501);
  }

  private static Page register(
      Visitor visitor, String pages, String name, Map<String, String> more) {
    Map<String, String> values =
        new HashMap<>(
            Map.of("first_name", name, "last_name", "Test", "email", name + "@example.com"));
    values.putAll(Map.of("password", PASSWORD, "password_two", PASSWORD));
    values.putAll(more);
    return visitor.submit(visitor.get(pages + "register"), values);
  }

  private static String column(String app, String columns, String name) {
    String query =
        "select %s from auth_user where email = '%s@example.com'".formatted(columns, name);
    return server.database(app).rows(query).get(0);
  }
}
