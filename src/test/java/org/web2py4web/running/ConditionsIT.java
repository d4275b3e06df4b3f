package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** Top-level code keeps its conditions and its order, whether it runs once or on each request. */
class ConditionsIT {
  private static final TestApp SITES =
      TestApp.named("sites")
          .file(
              "models/db.py",
              """
              from gluon import current
              from gluon.tools import Auth
              def open_site(name):
                  return DAL("sqlite://%s.sqlite" % name)
              if request.vars.site == "north":
                  db = DAL("sqlite://north.sqlite")
              elif request.vars.site == "cloud":
                  db = GQLDB()
              else:
                  db = open_site("south")
              auth = Auth(db)
              auth.define_tables()
              db.define_table("note", Field("text"))
              if db(db.note).isempty():
                  db.note.insert(text="first")
              current.db = db
              mail = auth.settings.mailer
              mail.settings.sender = "office@example.com"
              current.globalenv = globals()
              """)
          .file(
              "modules/notes.py",
              """
              from gluon import current
              from datetime import datetime
              from gluon.sqlhtml import *
              EPOCH = datetime.datetime(1970, 1, 1), re.escape("a")
              FIRST_SITE = current.request.vars.site or "south"
              def sender():
                  return current.globalenv["mail"].settings.sender
              def texts():
                  return [row.text for row in current.db(current.db.note).select()]
              """)
          .file(
              "controllers/default.py",
              """
              from gluon import current
              import notes
              db = current.db
              def sender():
                  return notes.sender()
              def unraised():
                  return HTTP(400)
              def first():
                  return notes.FIRST_SITE
              def add():
                  db.note.insert(text=request.vars.text)
                  return "added"
              def fail():
                  db.note.insert(text="lost")
                  return 1 // 0
              def index():
                  return " ".join(notes.texts())
              def join():
                  auth.login_user(db.auth_user(db.auth_user.insert(first_name=request.vars.site)))
                  return "joined"
              @auth.requires_login()
              def me():
                  return auth.user.first_name
              """);

  private static final TestApp ORDER =
      TestApp.named("order")
          .file(
              "models/db.py",
              """
              import decimal, functools, heapq, io, os
              from pydal import DAL, Field
              from gluon.storage import Storage
              if os.environ.get("NO_SUCH_SETTING"):
                  db = DAL("sqlite://trial.sqlite")
              else:
                  db: DAL = DAL("sqlite://live.sqlite")
              logs = {"main": DAL("sqlite://log.sqlite") if os.sep else None}
              logs["main"].define_table("line", Field("text"))
              options = Storage(width=9)
              def note_visitor(store):
                  store.who = request.vars.who
              note_visitor(options)
              greeting = "hi %s" % options.who
              db.define_table("shelf", Field("name", length=options.width))
              steps = ["a"]
              seen = "%s%s" % (request.vars.who, steps)
              steps.append("b")
              def define_books():
                  names = [row.name for row in db(db.shelf).select()]
                  db.define_table("book", Field("title"), format=lambda row: ",".join(names))
              define_books()
              db.book.title.default = "none"
              if request.vars.extra:
                  db.define_table("extra", Field("book", "reference book"))
              class Tally(object):
                  count = 0
                  def add(self):
                      type(self).count += 1
                      return self.count
              @functools.lru_cache()
              def who():
                  return request.vars.who
              def counter():
                  n = 0
                  def step():
                      nonlocal n
                      n += 1
                      return n
                  return step
              step = counter()
              numbers = iter([1, 2])
              sheet = io.StringIO()
              waiting = []
              class Flags(object):
                  extra = None
              if request.vars.extra:
                  Flags.extra = request.vars.who
              def ticket_numbers():
                  yield 1
                  yield 2
              tickets = ticket_numbers()
              decimal.getcontext().prec = 3
              """)
          .file(
              "controllers/default.py",
              """
              def values():
                  return " ".join([greeting, seen, db._uri, str("extra" in db.tables)])
              def shelve():
                  db.shelf.insert(name=request.vars.who)
                  return db.book._format(None) + " " + db.book.title.default
              def state():
                  sheet.write("x")
                  heapq.heappush(waiting, 1)
                  return str([Tally().add(), who(), step(), next(numbers), sheet.getvalue(), waiting])
              def more():
                  return str([Flags.extra, next(tickets), decimal.Decimal(1) / 3])
              def backup():
                  db.define_table("scan", Field("content", "blob"))
                  db.scan.insert(content="plain text")
                  return str(db(db.scan).select()).split()[1]
              def logged():
                  log = logs["main"]
                  log.line.insert(text=request.vars.who)
                  return str(log(log.line).count())
              def late():
                  db.define_table("visit", Field(request.vars.who))
                  return str(db.visit.fields)
              """);

  private static final TestApp CHOOSY =
      TestApp.named("choosy")
          .file(
              "models/a.py",
              "ran = []\nif request.vars.few:\n    response.models_to_run = ['^shop/']\n")
          .file("models/b.py", "ran.append('b')\n")
          .file("models/shop/c.py", "ran.append('c')\n")
          .file("models/aa.py", "BANNER = str(DIV([B(T('Hi'))]))\n")
          .file("languages/de.py", "{'Hi': 'Hallo'}")
          .file(
              "controllers/default.py",
              "def index():\n    return str(ran)\ndef banner():\n    return BANNER\n");

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    servers = new BothServers(SITES, ORDER, CHOOSY);
  }

  @Test
  void eachSiteHasItsOwnRowsAndUsers() {
    servers.assertSame(
        visitor -> {
          visitor.get("/sites/default/add?site=north&text=snow");
          visitor.get("/sites/default/fail?site=north");
          visitor.get("/sites/default/add?text=sun");
          return visitor.get("/sites/default/index?site=north");
        },
        Page::body);
    assertThat(servers.converted().visitor().get("/sites/default/index").body())
        .isEqualTo("first sun");
    servers.assertSameText("/sites/default/first");
    Visitor member = servers.converted().visitor().followRedirects(false);
    assertThat(member.get("/sites/default/me?site=north").status()).isEqualTo(303);
    member.get("/sites/default/join?site=north");
    assertThat(member.get("/sites/default/me?site=north").body()).isEqualTo("north");
  }

  @ParameterizedTest
  @ValueSource(strings = {"values", "shelve", "state", "more", "logged"})
  void aSecondVisitorGetsWhatWeb2pyGives(String action) {
    servers.assertSameText("/order/default/" + action + "?who=ann&extra=1");
    servers.assertSameText("/order/default/" + action + "?who=bob");
  }

  @Test
  void anAnswerThatIsReturnedInsteadOfRaisedShowsItsName() {
    servers.assertSameText("/sites/default/unraised");
  }

  @Test
  void aModuleFindsTheMailerAmongTheModelsNames() {
    servers.assertSameText("/sites/default/sender");
  }

  @Test
  void aTableThatAnActionDefinesEndsWithItsRequest() {
    servers.assertSameText("/order/default/late?who=ann");
    servers.assertSameText("/order/default/late?who=ann");
  }

  @Test
  void theAppChoosesWhichModelsRun() {
    servers.assertSameText("/choosy/default/index");
    servers.assertSameText("/choosy/default/index?few=1");
  }

  @Test
  void aMessageThatAModelPrintsFollowsTheLanguage() {
    servers.assertSame(
        visitor -> visitor.header("Accept-Language", "de").get("/choosy/default/banner"),
        Page::body);
  }

  @Test
  void aBlobThatHoldsTextCanBeExported() {
    assertThat(servers.converted().visitor().get("/order/default/backup").body())
        .contains("cGxhaW4gdGV4dA==");
  }

  @Test
  void whatRestsOnNoRequestStaysAtStartUp() {
    assertThat(Folders.read(servers.converted().appFolder("order").resolve("models.py")))
        .contains("db.define_table(\"shelf\"", "if os.environ.get(\"NO_SUCH_SETTING\"):");
  }
}
