package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.web2py4web.testing.Database;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Tools;

class SchedulerIT {
  private static final TestApp APP =
      TestApp.named("shop")
          .file("modules/chores.py", "def greet(name):\n    print('hello')\n    return [name]\n")
          .file(
              "models/db.py",
              """
              from gluon import current
              from gluon.scheduler import Scheduler
              from gluon.tools import Auth
              from chores import greet
              import os, time
              db = DAL('sqlite://storage.sqlite', check_reserved=['all'], lazy_tables=True, pool_size=2)
              auth = Auth(db)
              auth.define_tables()
              me = auth.user.email if auth.user else 'nobody at ' + request.controller
              db.define_table('note', Field('words'), Field('author', default=me))

              def jot(first, second=''):
                  busy = os.path.join(request.folder, 'busy')
                  open(busy, 'x').close()
                  time.sleep(0.3)
                  os.rename(busy, busy + '.was')
                  db.note.insert(words=first + second)
                  db.commit()
                  db.note.author.default = 'an earlier task'
                  return [int(W2P_TASK.id), int(current.W2P_TASK.id), request.is_scheduler]

              def stumble():
                  db.note.insert(words='half done')
                  raise ValueError('no')

              def dawdle():
                  time.sleep(600)

              scheduler = Scheduler(db, heartbeat=0.2)
              db.define_table('job_note', Field('task_id', 'reference scheduler_task'))
              """)
          .file(
              "controllers/jobs.py",
              """
              import datetime

              def later():
                  tomorrow = request.now + datetime.timedelta(days=1)
                  scheduler.queue_task(jot, ['not yet'], start_time=tomorrow)
                  scheduler.queue_task('stumble', retry_failed=1, period=0)
                  scheduler.queue_task('dawdle', timeout=1)
                  scheduler.queue_task('greet', ['ann'], uuid='u', repeats=2, period=0)
                  scheduler.stop_task(scheduler.queue_task(jot, ['stopped']).id)
                  task = scheduler.queue_task(jot, ['a'], dict(second='b'), immediate=True)
                  again = scheduler.queue_task('greet', uuid='u')
                  return '%s %s %s' % (task.id, scheduler.task_status(task.uuid).status, list(again.errors))

              def outcome():
                  row = scheduler.task_status('u', output=True)
                  return '%s %s%s' % (row.result, row.scheduler_run.run_output, scheduler.task_status(7, True).result)

              def crash():
                  scheduler.queue_task(jot, ['never'])
                  return 1 / 0
              """)
          .seededByWeb2py(
              """
              db.job_note
              db.scheduler_task.insert(function_name='jot', vars='{"first": "daily"}', period=86400, repeats=0)
              """);

  @Test
  @Timeout(120)
  void theWorkerRunsWhatEitherAppQueued() throws Exception {
    try (Py4webServer server = Py4webServer.start(APP)) {
      assertThat(server.visitor().get("/shop/jobs/crash").status()).isEqualTo(500);
      assertThat(server.visitor().get("/shop/jobs/later").body()).isEqualTo("7 QUEUED ['uuid']");
      Database database = server.database("shop");

      String due =
          "SELECT count(*) FROM scheduler_task WHERE status IN ('QUEUED', 'RUNNING')"
              + " AND next_run_time < datetime('now', '+12 hours', 'localtime')";
      work(server.appFolder("shop").getParent(), 1, () -> database.rows(due));

      assertThat(database.rows("SELECT words, author FROM note ORDER BY words"))
          .containsExactly("ab|nobody at jobs", "daily|nobody at default");
      assertThat(Files.getPosixFilePermissions(server.appFolder("shop").resolve("busy.was")))
          .doesNotContain(PosixFilePermission.OTHERS_WRITE);
      assertThat(
              database.rows(
                  "SELECT status, times_run, times_failed FROM scheduler_task ORDER BY id"))
          .containsExactly(
              "QUEUED|1|0",
              "QUEUED|0|0",
              "FAILED|0|2",
              "TIMEOUT|0|1",
              "COMPLETED|2|0",
              "STOPPED|0|0",
              "COMPLETED|1|0");
      assertThat(server.visitor().get("/shop/jobs/outcome").body())
          .isEqualTo("['ann'] hello\n[7, 7, True]");
    }
  }

  @Test
  @Timeout(120)
  void twoWorkersOnADatabaseServerRunEachTaskOnce() throws Exception {
    Optional<Path> programs = ScratchPostgres.installed();
    assumeTrue(programs.isPresent(), "PostgreSQL is not installed");
    try (ScratchPostgres postgres = new ScratchPostgres(programs.get())) {
      String model =
          """
          from gluon.scheduler import Scheduler
          db = DAL('%s', pool_size=5)
          db.define_table('mark', Field('n', 'integer'))
          def mark(n):
              db.mark.insert(n=n)
              db.commit()
              db.mark.insert(n=-n)
          scheduler = Scheduler(db, dict(one=mark), heartbeat=0.2)
          """
              .formatted(postgres.uri());
      String controller =
          "def index():\n    return str([scheduler.queue_task('one', [n]).id for n in range(1, 21)])\n";
      Path apps =
          Py4webServer.converted(
              TestApp.named("shop")
                  .file("models/db.py", model)
                  .file("controllers/default.py", controller));
      // The converted app leaves a server's schema alone, and this one has none yet.
      Path common = apps.resolve("shop/common.py");
      Files.writeString(
          common,
          Files.readString(common).replace("migrate_enabled=False", "migrate_enabled=True"));
      try (Py4webServer server = Py4webServer.serve(apps)) {
        assertThat(server.visitor().get("/shop/default/index").status()).isEqualTo(200);
      }

      work(
          apps,
          2,
          () ->
              postgres.rows(
                  "select count(*) from scheduler_task where status in ('QUEUED', 'RUNNING')"));

      assertThat(postgres.rows("select count(*), sum(n) from mark")).containsExactly("20|210");
    }
  }

  /** Runs workers until the count of waiting tasks is 0. */
  private static void work(Path apps, int count, Callable<List<String>> waiting) throws Exception {
    Path log = apps.resolveSibling("worker.log");
    ProcessBuilder command =
        new ProcessBuilder(Tools.py4web().toString(), "call", "apps", "shop.tasks.work")
            .directory(apps.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    List<Process> workers = new ArrayList<>();
    try {
      while (workers.size() < count) {
        workers.add(command.start());
      }
      while (!waiting.call().equals(List.of("0"))) {
        assertThat(workers).as(Files.readString(log)).allMatch(Process::isAlive);
        Thread.sleep(200);
      }
    } finally {
      for (Process worker : workers) {
        worker.destroy();
        worker.waitFor();
      }
    }
  }
}
