package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Database;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Tools;

/** What {@code web2py.py -S} and web2py's cron did, from the command line of the new app. */
class ScriptsIT {
  private static final TestApp APP =
      TestApp.named("shop")
          .file(
              "models/db.py",
              """
              from gluon.tools import Auth
              db = DAL('sqlite://storage.sqlite')
              auth = Auth(db)
              auth.define_tables()
              me = auth.user.email if auth.user else 'nobody at ' + request.controller
              db.define_table('note', Field('words'), Field('author', default=me))
              def jot(words):
                  return db.note.insert(words=words)
              """)
          .file(
              "private/add-note.py",
              """
              #!/usr/bin/env python
              \"""Adds a note.\"""
              import sys
              jot(sys.argv[1] if sys.argv[1:] else 'by cron')
              print(me, request.is_shell, request.is_scheduler, URL('default', 'index'))
              if 'exit' in sys.argv:
                  sys.exit(0)
              if 'fail' in sys.argv:
                  raise ValueError('no')
              """)
          .file("controllers/default.py", "def index():\n    return 'home'\n")
          .file(
              "controllers/jobs.py",
              """
              prefix = request.function + ':'

              def tidy():
                  jot(prefix + '%s:%s' % (request.args(0), request.vars.how))
                  db.commit()
                  jot('not committed')
                  return dict(done=True)

              def __hidden():
                  return me

              @auth.requires_login()
              def guarded():
                  return 'secret'
              """)
          .file(
              "cron/crontab",
              """
              0 3 * * * root *jobs/tidy
              -1 * * * * root *applications/shop/private/add-note.py
              @daily root **applications/admin/cron/expire_sessions.py
              """);

  private static Path site;

  @BeforeAll
  static void convert() {
    site = Py4webServer.converted(APP).getParent();
  }

  /** The exit code, and what the command printed. */
  private static String run(String input, Path folder, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().write(input.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.onExit().join().exitValue() + " " + printed.strip();
  }

  private static String python(String module, String argument) throws IOException {
    return run("", site, Tools.python().toString(), "-m", module, argument);
  }

  private static List<String> notes() {
    return new Database(site.resolve("apps/shop/databases/storage.sqlite"))
        .rows("SELECT words, author FROM note");
  }

  @Test
  void aScriptSeesTheModelsAndCommitsOnlyAtItsEnd() throws IOException {
    assertThat(python("apps.shop.private.add-note", "kept"))
        .isEqualTo("0 nobody at default True False /shop/default/index");
    assertThat(python("apps.shop.private.add-note", "exit")).startsWith("0 ");
    assertThat(python("apps.shop.private.add-note", "fail")).startsWith("1 ");
    assertThat(notes())
        .contains("kept|nobody at default")
        .noneMatch(row -> row.matches("(exit|fail).*"));
  }

  @Test
  void aControllersFunctionRunsBehindItsGuards() throws IOException {
    assertThat(python("apps.shop", "jobs/tidy/old?how=well")).isEqualTo("0 {'done': True}");
    assertThat(notes())
        .contains("tidy:old:well|nobody at jobs")
        .noneMatch(row -> row.startsWith("not"));
    assertThat(python("apps.shop", "jobs/__hidden")).isEqualTo("0 nobody at jobs");
    assertThat(python("apps.shop", "jobs/guarded")).startsWith("1 jobs/guarded answered 3");
    assertThat(python("apps.shop", "jobs/absent"))
        .isEqualTo("1 The app has no function jobs/absent");
  }

  @Test
  void theShellHasTheModelsNames() throws IOException {
    run("jot('typed by ' + me)\ndb.commit()\n", site, Tools.python().toString(), "-m", "apps.shop");
    assertThat(notes()).contains("typed by nobody at default|nobody at default");
  }

  @Test
  void theLinesForCronRunFromAnyFolder() throws IOException {
    String table = python("apps.shop", "--crontab").substring(2);
    assertThat(table).contains("\n0 3 * * * cd ", "\n@reboot cd ").doesNotContain("expire");
    String commands = table.replaceAll("(?m)^(0 3 \\* \\* \\*|@reboot) ", "");
    assertThat(run(commands, Folders.temporary(), "sh", "-e")).isEqualTo("0 ");
    assertThat(notes()).contains("by cron|nobody at default", "tidy:None:None|nobody at jobs");
  }
}
