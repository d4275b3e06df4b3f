package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.web2py4web.testing.Database;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Tools;

class SchedulerIT {
  private static final TestApp APP =
      TestApp.named("shop")
          .file(
              "models/db.py",
              """
              from gluon.scheduler import Scheduler
              from gluon.tools import Auth
              db = DAL('sqlite://storage.sqlite', check_reserved=['all'], lazy_tables=True)
              import os, time
              auth = Auth(db)
              auth.define_tables()
              me = auth.user.email if auth.user else 'nobody at ' + request.function
              db.define_table('note', Field('words'), Field('author', default=me))

              def jot(first, second=''):
                  busy = os.path.join(request.folder, 'busy')
                  open(busy, 'x').close()
                  time.sleep(0.3)
                  os.rename(busy, busy + '.was')
                  number = int(db.note.insert(words=first + second))
                  db.note.author.default = 'an earlier task'
                  return number

              def stumble():
                  db.note.insert(words='half done')
                  raise ValueError('no')

              scheduler = Scheduler(db, dict(trip=stumble), heartbeat=0.2, migrate=True)

              # This has no conversion, and must not keep the app from loading.
              if db(db.scheduler_task).isempty():
                  db.scheduler_task.insert(function_name='jot')
              """)
          .file(
              "controllers/default.py",
              """
              import datetime

              def later():
                  tomorrow = request.now + datetime.timedelta(days=1)
                  scheduler.queue_task(jot, ['not yet'], start_time=tomorrow)
                  scheduler.queue_task('trip')
                  scheduler.queue_task('jot', pvars=dict(first='daily'), period=86400, repeats=0)
                  return str(scheduler.queue_task(jot, ['a'], dict(second='b'), immediate=True).id)

              def crash():
                  scheduler.queue_task(jot, ['never'])
                  return 1 / 0
              """)
          .file(
              "cron/crontab",
              """
              # nightly
              0 3 * * * root *default/later
              @daily root **applications/admin/cron/expire_sessions.py
              """);

  @Test
  @Timeout(300)
  void theWorkerRunsWhatTheAppQueued() throws Exception {
    try (Py4webServer server = Py4webServer.start(APP)) {
      assertThat(server.visitor().get("/shop/default/crash").status()).isEqualTo(500);
      assertThat(server.visitor().get("/shop/default/later").body()).isEqualTo("4");
      Database database = server.database("shop");

      work(server.appFolder("shop").getParent(), database);

      assertThat(database.rows("SELECT words, author FROM note ORDER BY words"))
          .containsExactly("ab|nobody at index", "daily|nobody at index");
      assertThat(Files.getPosixFilePermissions(server.appFolder("shop").resolve("busy.was")))
          .doesNotContain(PosixFilePermission.OTHERS_WRITE);
      assertThat(database.rows("SELECT name, status FROM task_run ORDER BY id"))
          .containsExactly(
              "jot|queued", "trip|failed", "jot|completed", "jot|completed", "jot|queued");
      assertThat(server.appFolder("shop").resolve("cron/crontab"))
          .content()
          .endsWith("/shop\n0 3 * * * curl -fsS -o /dev/null \"$APP_URL/default/later\"\n");
    }
  }

  private static void work(Path apps, Database database) throws IOException, InterruptedException {
    Path log = apps.resolveSibling("worker.log");
    Process worker =
        new ProcessBuilder(Tools.py4web().toString(), "call", "apps", "shop.tasks.work")
            .directory(apps.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      String settled = "SELECT count(*), count(completed_on) FROM task_run";
      while (!database.rows(settled).equals(List.of("5|3"))) {
        assertThat(worker.isAlive()).as("the worker, whose log is %s", log).isTrue();
        Thread.sleep(200);
      }
    } finally {
      worker.destroyForcibly().waitFor();
    }
  }
}
