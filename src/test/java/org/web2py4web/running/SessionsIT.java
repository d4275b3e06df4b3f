package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.GunicornServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.TestServer;
import org.web2py4web.testing.Visitor;

/** Sessions in each of their stores, on a server with several processes. */
class SessionsIT {
  private static final String MODEL =
      """
      from gluon.tools import Auth
      db = DAL('sqlite://storage.sqlite')
      if not request.vars.elsewhere:
          %s
      auth = Auth(db)
      auth.define_tables()
      db.define_table('ticket', Field('owner'))
      """;
  private static final String CONTROLLER =
      """
      import datetime, hashlib, time

      def index():
          return 'home'

      def user():
          return dict(form=auth())

      def join():
          auth.register_bare(first_name='Ann', email='ann@example.com', password='plum-tree')
          return 'joined'

      def who():
          return auth.user.first_name if auth.user else 'nobody'

      def age():
          session.auth.last_visit -= datetime.timedelta(hours=2)
          return 'aged'

      def read():
          return str(session.n)

      def count():
          n = session.n or 0
          time.sleep(0.02)
          session.n = n + 1
          return str(session.n)

      def buy():
          mine = db(db.ticket.owner == response.session_id)
          if mine.isempty():
              time.sleep(0.05)
              db.ticket.insert(owner=response.session_id)
          return str(mine.count())

      def call():
          getattr(session, request.args(0))()
          return 'done'

      def unsaved():
          session.n = 100
          if request.vars.crash:
              raise KeyError('meant')
          session.forget(response)
          return 'done'

      def flags():
          session.secure()
          session.samesite('Strict')
          session.n = 1
          return 'done'

      def streamed():
          return (str(session.n) for _ in range(2))

      def members():
          session.update(user='u', params=[1], local=T('Yes'), is_valid=None)
          return repr([session.user, session.params, str(session.local), session.is_valid,
                       session.setdefault('save', 2), session.pop('save'), session['save']])

      def tell():
          session.flash = ''.join(hashlib.md5(b'%d' % n).hexdigest() for n in range(400))
          redirect(URL('told'))

      def hush():
          response.flash = 'unheard'
          redirect(URL('told'))

      def told():
          return str(len(response.flash or ''))
      """;

  private static TestServer server;

  private static TestApp app(String name, String connect) {
    return TestApp.named(name)
        .file("models/db.py", MODEL.formatted(connect))
        .file("views/default/user.html", "{{=form}}")
        .file("controllers/default.py", CONTROLLER);
  }

  @BeforeAll
  static void start() throws IOException {
    server =
        GunicornServer.start(
            2,
            app("files", "pass"),
            app("rows", "session.connect(request, response, db)"),
            app("cookie", "session.connect(request, response, cookie_key='quince')"));
    Path folder = Files.createDirectories(server.appFolder("files").resolve("sessions"));
    Files.setLastModifiedTime(Files.createFile(folder.resolve("old")), FileTime.fromMillis(0));
    List.of("files", "rows", "cookie").forEach(app -> get(server.visitor(), app, "join"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"files", "rows"})
  void parallelRequestsTakeTurns(String app) {
    Visitor ann = counted(app);

    assertThat(atOnce(ann, app, "count")).doesNotHaveDuplicates();
    assertThat(get(ann, app, "read")).isEqualTo("9");
    assertThat(atOnce(ann, app, "buy")).containsOnly("1");
  }

  @ParameterizedTest
  @CsvSource({"files,clear,None", "files,renew,1", "rows,clear,None", "rows,renew,1"})
  void endsEveryCopyOfTheCookie(String app, String method, String left) {
    Visitor ann = counted(app);
    Visitor copy = copyOf(ann);
    assertThat(get(copy, app, "read")).isEqualTo("1");

    get(ann, app, "call/" + method);

    assertThat(get(copy, app, "read")).isEqualTo("None");
    assertThat(get(ann, app, "read")).isEqualTo(left);
  }

  @ParameterizedTest
  @CsvSource({"files,user/logout", "rows,user/logout", "files,age", "rows,age"})
  void endsALoginForEveryCopy(String app, String ending) {
    Visitor ann = counted(app);
    Visitor planted = copyOf(ann);
    ann.logIn(app, "ann@example.com", "plum-tree");
    Visitor copy = copyOf(ann);
    assertThat(get(copy, app, "who")).isEqualTo("Ann");
    assertThat(get(planted, app, "who")).isEqualTo("nobody");

    get(ann, app, ending);

    assertThat(get(copy, app, "read")).isEqualTo("None");
    assertThat(get(copy, app, "who")).isEqualTo("nobody");
  }

  @ParameterizedTest
  @ValueSource(strings = {"files", "rows", "cookie"})
  void storesNothingAfterForgetOrAnError(String app) {
    Visitor ann = counted(app);

    get(ann, app, "unsaved");
    get(ann, app, "unsaved?crash=1");

    assertThat(get(ann, app, "streamed")).isEqualTo("11");
  }

  @ParameterizedTest
  @ValueSource(strings = {"files", "rows", "cookie"})
  void carriesALongFlashOnce(String app) {
    Visitor ann = server.visitor();

    assertThat(get(ann, app, "tell")).isEqualTo("12800");
    assertThat(get(ann, app, "told")).isEqualTo("0");
    assertThat(get(ann, app, "hush")).isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({"files,1", "rows,None", "cookie,None"})
  void usesTheStoreThatTheRequestConnects(String app, String inFiles) {
    assertThat(get(counted(app), app, "read?elsewhere=1")).isEqualTo(inFiles);
  }

  @Test
  void takesNoKeyFromTheVisitor() {
    String cookie = counted("files").cookies().get("files_session");
    Visitor stranger = server.visitor();
    assertThat(stranger.post("/files/default/read", Map.of("_session_token", cookie)).body())
        .isEqualTo("None");

    stranger.cookies().put("files_session", "a".repeat(43));
    get(stranger, "files", "count");
    assertThat(stranger.cookies().get("files_session")).hasSize(43).isNotEqualTo("a".repeat(43));
  }

  @Test
  void setsTheCookiesFlags() {
    assertThat(server.visitor().get("/files/default/flags").header("Set-Cookie"))
        .contains("Secure", "HttpOnly", "SameSite=Strict")
        .doesNotContain("expires");
  }

  @Test
  void remembersALoginBeyondTheBrowser() {
    Visitor ann = server.visitor();
    ann.submit(
        ann.get("/files/default/user/login"),
        Map.of("email", "ann@example.com", "password", "plum-tree", "remember_me", "on"));
    get(ann, "files", "age");

    assertThat(get(ann, "files", "who")).isEqualTo("Ann");
    assertThat(ann.get("/files/default/who").header("Set-Cookie")).contains("expires=");
  }

  @Test
  void leavesEveryNameToTheApp() {
    assertThat(get(server.visitor(), "files", "members"))
        .isEqualTo("['u', [1], 'Yes', None, 2, 2, None]");
  }

  @Test
  void sweepsOldFiles() {
    Visitor ann = counted("files");

    assertThat(server.appFolder("files").resolve("sessions/old")).doesNotExist();
    assertThat(get(ann, "files", "read")).isEqualTo("1");
  }

  private static List<String> atOnce(Visitor visitor, String app, String action) {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<CompletableFuture<String>> answers =
          IntStream.range(0, 8)
              .mapToObj(n -> copyOf(visitor))
              .map(tab -> CompletableFuture.supplyAsync(() -> get(tab, app, action), threads))
              .toList();
      return answers.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdown();
    }
  }

  private static Visitor counted(String app) {
    Visitor visitor = server.visitor();
    assertThat(get(visitor, app, "count")).isEqualTo("1");
    return visitor;
  }

  private static Visitor copyOf(Visitor visitor) {
    Visitor copy = server.visitor();
    copy.cookies().putAll(visitor.cookies());
    return copy;
  }

  private static String get(Visitor visitor, String app, String action) {
    return visitor.get("/" + app + "/default/" + action).body();
  }
}
