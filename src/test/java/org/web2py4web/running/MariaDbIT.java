package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.web2py4web.running.MembersApp.loggedIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Tools;
import org.web2py4web.testing.Visitor;

/** On tables that web2py made in MariaDB, at an address that the converter cannot read. */
class MariaDbIT {
  private static final String COLUMNS =
      "select table_name, column_name, column_type from information_schema.columns"
          + " where table_schema = 'club' order by table_name, ordinal_position";
  private static final String MODEL =
      """
      import os
      from gluon.tools import Auth
      db = DAL(open(os.path.join(request.folder, 'private', 'database.txt')).read(), pool_size=2)
      auth = Auth(db)
      auth.define_tables()
      db.define_table('book', Field('title'), Field('words', 'list:string'),
                      Field('lent', 'boolean'), Field('price', 'decimal(6,2)'),
                      Field('due', 'datetime'), Field('facts', 'json'), Field('owner', db.auth_user))
      """;
  private static final String SHELL =
      """
      import os, sys
      site, web2py, script = sys.argv[1:]
      os.chdir(site)
      sys.path[:0] = [site, web2py]
      from gluon.shell import env
      exec(script, env('store', import_models=True))
      """;
  private static final String SEED =
      """
      import datetime
      db.book.insert(title=u'Pl\\xfcms', words=['a b', 'c'], lent=True, price='1.50',
                     due=datetime.datetime(2020, 1, 2, 3, 4), facts={'n': 1}, owner=person('ann'))
      db.commit()
      """;
  private static final String CONTROLLER =
      """
      @auth.requires_login()
      def index():
          b = db.book(1)
          return ' '.join(map(str, [b.title, b.words, b.lent, b.price, b.due, b.facts, b.owner.email]))

      def add():
          db.book.insert(title=request.vars.title)
          return str(1 // len(request.vars.title[1:]))

      def patience():
          return str(db._adapter.connection._read_timeout)
      """;

  @Test
  void usersAndRowsWorkWhileTheSchemaStaysAsItIs() throws IOException {
    try (ScratchServer maria = ScratchServer.mariaDb()) {
      TestApp app =
          MembersApp.named("store", MODEL)
              .file(
                  "private/database.txt", "mysql://club:damson@127.0.0.1:" + maria.port() + "/club")
              .file("controllers/books.py", CONTROLLER);
      seed(app);
      List<String> before = rows(maria, COLUMNS);
      try (Py4webServer server = Py4webServer.start(app)) {
        assertThat(Folders.read(server.appFolder("store").resolve("requirements.txt")))
            .contains("pymysql")
            .doesNotContain("psycopg");
        Visitor ann = loggedIn(server, "store", "ann");
        assertThat(ann.get("/store/books/index").body())
            .isEqualTo("Plüms ['a b', 'c'] True 1.50 2020-01-02 03:04:00 {'n': 1} ann@example.com");
        assertThat(ann.get("/store/books/add?title=Figs").status()).isEqualTo(200);
        assertThat(ann.get("/store/books/add?title=X").status()).isEqualTo(500);
        assertThat(Integer.parseInt(ann.get("/store/books/patience").body()))
            .as("seconds that a query may take")
            .isGreaterThan(24 * 3600);
        assertThat(rows(maria, "select title from book where id > 1")).containsExactly("Figs");
        assertThat(rows(maria, COLUMNS)).isNotEmpty().isEqualTo(before);
      }
    }
  }

  /** Runs web2py's own shell: the runner of {@code verify} takes nothing but SQLite. */
  private static void seed(TestApp app) throws IOException {
    Path site = Folders.temporary();
    app.writeTo(site.resolve("applications"));
    Files.createDirectories(site.resolve("applications/store/databases"));
    String python = Tools.python().toString();
    ScratchServer.ask(
        python, "-Bc", SHELL, site.toString(), Tools.web2py().toString(), MembersApp.PERSON + SEED);
  }

  private static List<String> rows(ScratchServer maria, String query) throws IOException {
    return ScratchServer.ask(
        "mariadb", "--no-defaults", "-h127.0.0.1", "-P" + maria.port(), "-BNe", query, "club");
  }
}
