package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.GunicornServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** Sixteen users at once, on three processes: each sees only their own values. */
class ParallelUsersIT {
  private static final int WORKERS = 3;
  private static final int USERS = 16;
  private static final int MOST_ROUNDS = 40;
  private static final Duration LONGEST = Duration.ofSeconds(15);

  private static final TestApp APP =
      TestApp.named("ward")
          .file(
              "models/db.py",
              """
              import time
              from gluon.storage import Storage
              from gluon.tools import Auth
              class WardAuth(Auth):
                  known = None
                  def name(self):
                      self.known = self.known or self.user.first_name
                      return self.known
              db = DAL("sqlite://storage.sqlite")
              auth = WardAuth(db)
              auth.define_tables()
              db.define_table("chart", Field("patient"))
              notes = Storage(lines=[])
              def only(table, who):
                  table._common_filter = lambda query: table.patient == who
              def change(things, who):
                  table, field, lines, mailer = things
                  only(table, who)
                  field.set_attributes(comment=who)
                  lines.append(who)
                  mailer.settings.sender = who
              """)
          .file(
              "controllers/default.py",
              """
              def enter():
                  auth.login_user(db.auth_user(first_name=request.vars.who))
                  return "in"
              @auth.requires_login()
              def index():
                  who = auth.name()
                  change([db.chart, db.chart.patient, notes.lines, auth.settings.mailer], who)
                  session.visits = (session.visits or 0) + 1
                  time.sleep(0.005)
                  values = [row.patient for row in db(db.chart).select()] + notes.lines
                  values += [auth.name(), db.chart.patient.comment, auth.settings.mailer.settings.sender]
                  return "%s %d" % (" ".join(values), session.visits)
              """)
          .seededByWeb2py(
              """
              for n in range(%d):
                  db.auth_user.insert(first_name="user%%d" %% n, last_name="x", email="%%d@example.com" %% n)
                  db.chart.insert(patient="user%%d" %% n)
              """
                  .formatted(USERS));

  @Test
  void nobodySeesAnothersValue() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(USERS);
    try (GunicornServer server = GunicornServer.start(WORKERS, APP)) {
      Instant end = Instant.now().plus(LONGEST);
      List<Callable<Void>> users =
          IntStream.range(0, USERS).mapToObj(n -> user("user" + n, server.visitor(), end)).toList();
      for (Future<Void> user : pool.invokeAll(users)) {
        user.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Callable<Void> user(String name, Visitor visitor, Instant end) {
    return () -> {
      assertThat(visitor.get("/ward/default/enter?who=" + name).body()).isEqualTo("in");
      int round = 0;
      do {
        round++;
        assertThat(visitor.get("/ward/default/index").body())
            .isEqualTo((name + " ").repeat(5) + round);
      } while (round < MOST_ROUNDS && Instant.now().isBefore(end));
      return null;
    };
  }
}
