package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.web2py4web.running.MembersApp.PASSWORD;
import static org.web2py4web.running.MembersApp.PERSON;
import static org.web2py4web.running.MembersApp.SQLITE;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;
import org.web2py4web.testing.Web2pyServer;

/** Auth where no rule can see it, subclassed, and with its rarer ways in, against web2py. */
class AuthMembersIT {
  private static final String MODEL =
      SQLITE
          + """
          class Club(Auth):
              def __init__(self, db):
                  super(Club, self).__init__(db, jwt=dict(secret_key='rowan' * 8))
                  self.settings.formstyle = 'divs'
              def has_membership(self, group_id=None, user_id=None, role=None, cached=False):
                  return role == 'anybody' or Auth.has_membership(self, group_id, user_id, role)
              def preload(self):
                  self.known = self.user and self.user.first_name
              def profile(self):
                  return 'own profile of ' + self.user.first_name
          auth = Club(db)
          auth.define_tables(enable_tokens=True)
          auth.preload()
          auth.settings.login_specify_error = True
          db.auth_user.password.comment = 'Ask at the desk'
          """;
  private static final String DOORS =
      """
      import datetime
      from gluon import current
      from gluon.storage import Messages, Storage

      def hidden(value):
          return eval('[value][0]', dict(value=value))

      def who():
          it = hidden(auth)
          return repr([it.user and it.user.first_name, it.is_logged_in(), bool(it.user_id),
                       sorted(it.user_groups.values()), bool(it.is_impersonating())])

      def members():
          it = hidden(auth)
          return repr([it.settings.table_user._tablename, it.settings['expiration'],
                       it.settings.login_url, it.url('user', args='x'), it.here(),
                       sorted(it.navbar(mode='bare')), it.signature.fields,
                       it.messages['logged_in'], it.settings.mailer.settings.tls])

      def known(): return str(auth.known)

      def texts():
          texts = Messages(current.T)
          texts.on = 'Onward'
          return repr([str(texts.on), texts['on'], texts.off])

      @auth.requires_membership('anybody')
      def lenient(): return 'in'

      @auth.requires_login(otherwise=lambda: dict(text='knock first'))
      def answered(): return dict(text='in')

      @auth.requires_login_or_token()
      def by_token(): return auth.user.first_name

      @auth.allows_jwt()
      @auth.requires_login()
      def by_jwt(): return auth.user.first_name

      def by_hand():
          session.auth = Storage(user=Storage(db.auth_user(2).as_dict()), last_visit=request.now,
                                 expiration=60, hmac_key='k')
          redirect(URL('who'))

      def nickname():
          if request.vars.set:
              auth.user.first_name = 'Annie'
          return session.auth.user.first_name

      def rename():
          db(db.auth_user.id == auth.user_id).update(last_name=request.vars.to)
          redirect(URL('surname'))

      def surname(): return auth.user.last_name

      def outside():
          auth.settings.login_methods.append(lambda name, password: password == 'vouched')
          return dict(text=auth.login(next=URL('who')))

      class Provider(object):
          def get_user(self):
              return request.vars.ticket and dict(email='cid@example.com', first_name='Cid')
          def login_url(self, next):
              return URL('provided', vars=dict(ticket=1))

      def provided():
          auth.settings.login_form = Provider()
          return dict(text=auth.login(next=URL('who')))

      def twice():
          auth.settings.auth_two_factor_enabled = True
          auth.settings.two_factor_methods = [lambda user, code: 'abc']
          return dict(text=auth.login(next=URL('who')))

      def verdict():
          is_good = request.post_vars.response == 'solved' and request.post_vars.secret == 'hush'
          return response.json(dict(success=is_good))

      def puzzled():
          from gluon.tools import Recaptcha2
          puzzle = auth.settings.login_captcha = Recaptcha2(request, 'site', 'hush')
          puzzle.VERIFY_SERVER = URL('verdict', scheme=True, host=True)
          return dict(text=auth.login(next=URL('who')))

      def captcha():
          setattr(hidden(auth).settings, 'cap' + 'tcha', DIV())
          return dict(text=auth.login())
      """;
  private static final String SEED =
      PERSON
          + """
          import datetime
          ann, bob = person('ann'), person('bob')
          eve = person('eve', registration_key='blocked')
          desk = auth.add_group('desk')
          auth.add_membership(desk, ann)
          auth.add_permission(desk, 'impersonate', 'auth_user', bob)
          db.auth_token.insert(user_id=bob, token='good')
          db.auth_token.insert(user_id=eve, token='locked')
          db.auth_token.insert(user_id=bob, token='old', expires_on=datetime.datetime(2001, 1, 1))
          db.commit()
          """;
  private static final String DOOR = "/club/doors/";
  private static final String USER = "/club/default/user/";

  private static Py4webServer server;
  private static Web2pyServer original;

  @BeforeAll
  static void start() {
    TestApp club = MembersApp.named("club", MODEL).file("controllers/doors.py", DOORS);
    for (String view : List.of("answered", "outside", "provided", "twice", "puzzled", "captcha")) {
      club = club.file("views/doors/" + view + ".html", "<p>{{=text}}</p>");
    }
    club = club.seededByWeb2py(SEED);
    server =
        Py4webServer.start(
            club, MembersApp.named("secure", SQLITE + "auth = Auth(db, secure=True)\n"));
    original = Web2pyServer.start(club);
  }

  @AfterAll
  static void stop() {
    server.close();
    original.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "who",
        "known",
        "members?a=1",
        "texts",
        "answered",
        "by_token?_token=good",
        "by_hand"
      })
  void answersAlike(String action) {
    same(visitor -> visitor.get(DOOR + action).text());
    same(visitor -> asAnn(visitor).get(DOOR + action).text());
  }

  @Test
  void callsWhatTheSubclassOverrides() {
    assertThat(same(visitor -> asAnn(visitor).get(DOOR + "lenient").text())).isEqualTo("in");
    assertThat(asAnn(server.visitor()).get(USER + "profile").text()).contains("own profile of Ann");
  }

  @Test
  void showsTheColumnsCommentAndTheCauseOfARefusal() {
    assertThat(server.visitor().logIn("club", "ann@example.com", "wrong").text())
        .contains("Ask at the desk", "Invalid password");
  }

  @Test
  void impersonatesOnlyWithThePermission() {
    assertThat(
            same(
                visitor -> {
                  int refusal = asAnn(visitor).get(USER + "impersonate/3").status();
                  visitor.submit(visitor.get(USER + "impersonate"), Map.of("user_id", "2"));
                  String during = visitor.get(DOOR + "who").text();
                  visitor.get(USER + "impersonate/0");
                  return refusal + during;
                }))
        .isEqualTo("403['Bob', True, True, [], True]");
    Visitor ann = asAnn(server.visitor());
    ann.get(USER + "impersonate/2");
    ann.get(USER + "impersonate/0");
    assertThat(ann.get(DOOR + "who").text()).isEqualTo("['Ann', True, True, ['desk'], False]");
  }

  @Test
  void keepsWhatTheAppPutsInTheSessionsUserAndFollowsTheRow() {
    assertThat(
            same(
                visitor -> {
                  asAnn(visitor).get(DOOR + "nickname?set=1");
                  return visitor.get(DOOR + "nickname").text();
                }))
        .isEqualTo("Annie");
    assertThat(asAnn(server.visitor()).get(DOOR + "rename?to=Oak").text()).isEqualTo("Oak");
  }

  @Test
  void takesTheAppsOwnWaysIn() {
    assertThat(same(visitor -> logIn(visitor, "outside", "dan", "vouched").text())).contains("dan");
    assertThat(same(visitor -> logIn(visitor, "outside", "eve", "vouched").path()))
        .endsWith("outside");
    assertThat(same(visitor -> visitor.get(DOOR + "provided").text())).contains("Cid");
  }

  @Test
  void asksForTheSecondFactor() {
    for (List<String> codes : List.of(List.of("x", "abc"), List.of("x", "y", "z"))) {
      String outcome =
          same(
              visitor -> {
                Page page = logIn(visitor, "twice", "bob", PASSWORD);
                assertThat(visitor.get(DOOR + "who").text()).startsWith("[None");
                for (String code : codes) {
                  page = visitor.submit(page, Map.of("authentication_code", code));
                }
                return page.text();
              });
      assertThat(outcome).startsWith(codes.contains("abc") ? "['Bob'" : "[None");
    }
  }

  @Test
  void acceptsItsOwnTokensAndThoseOfTheOldApp() {
    String issue = USER + "jwt?username=bob@example.com&password=Plum-tree+9";
    for (Visitor issuer : List.of(original.visitor(), server.visitor())) {
      String token = issuer.get(issue).body().replaceAll("(?s).*: *\"(.*)\".*", "$1");
      assertThat(server.visitor().get(DOOR + "by_jwt?_token=" + token).text()).isEqualTo("Bob");
      String forged = DOOR + "by_jwt?_token=" + token.replaceAll("[^.]*$", "AAAA");
      assertThat(same(visitor -> "" + visitor.get(forged).status())).isEqualTo("400");
    }
    assertThat(same(visitor -> "" + visitor.get(issue + "9").status())).isEqualTo("401");
  }

  @ParameterizedTest
  @ValueSource(strings = {"old", "locked", "none", ""})
  void refusesOtherTokens(String token) {
    assertThat(server.visitor().get(DOOR + "by_token?_token=" + token).path()).endsWith("login");
  }

  @ParameterizedTest
  @CsvSource({"solved,who", "guessed,puzzled", "'',puzzled"})
  void logsInOnlyWithASolvedCaptcha(String answer, String end) {
    String reached =
        same(
            visitor -> {
              Page page = visitor.get(DOOR + "puzzled");
              assertThat(page.body()).contains("data-sitekey=\"site\"");
              FormElement form = page.document().forms().get(0);
              form.addElement(form.appendElement("input").attr("name", "g-recaptcha-response"));
              Map<String, String> values =
                  Map.of(
                      "email",
                      "bob@example.com",
                      "password",
                      PASSWORD,
                      "g-recaptcha-response",
                      answer);
              return visitor.submit(form, values).path();
            });

    assertThat(reached).isEqualTo(DOOR + end);
  }

  @Test
  void closesAPageWhoseCaptchaNoRuleSaw() {
    assertThat(server.visitor().get(DOOR + "captcha").status()).isEqualTo(501);
  }

  @Test
  void secureAuthRedirectsToHttps() {
    Page answer = server.visitor().followRedirects(false).get("/secure/default/index");

    assertThat(answer.header("Location")).startsWith("https://127.0.0.1");
  }

  private static Page logIn(Visitor visitor, String door, String name, String password) {
    return visitor.submit(
        visitor.get(DOOR + door), Map.of("email", name + "@example.com", "password", password));
  }

  private static Visitor asAnn(Visitor visitor) {
    visitor.logIn("club", "ann@example.com", PASSWORD);
    return visitor;
  }

  private static String same(Function<Visitor, String> visit) {
    String expected = visit.apply(original.visitor());
    assertThat(expected).doesNotContain("Ticket");
    assertThat(visit.apply(server.visitor())).isEqualTo(expected);
    return expected;
  }
}
