package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.input.Resources;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Page;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;
import org.web2py4web.testing.Visitor;

/** Whatever a request changes on what the models made, it sees, and nobody else does. */
class IsolationIT {
  private static final String MODEL =
      """
      import collections, configparser, functools, heapq, io, json, pickle, types
      from gluon.storage import Storage
      from gluon.tools import Auth, Crud, PluginManager
      import registry

      class HouseAuth(Auth):
          noted = None
      db = DAL("sqlite://storage.sqlite")
      auth = HouseAuth(db)
      auth.define_tables()
      crud = Crud(db)
      mail = auth.settings.mailer
      mail.settings.sender = "desk@example.com"
      plugins = PluginManager()
      plugins.wall.colour = "white"
      SIZES = ["s", "m"]
      db.define_table("coat", Field("size", requires=IS_IN_SET(SIZES)), Field("pay", "integer"))
      db.coat._before_delete.append(lambda rows: True)
      db.coat.pay.set_attributes(readable=False)
      EMPTY = {}
      NESTED = {"a": [{"b": [1]}], "pair": ([], 2)}
      TAGS = set(["x"])
      QUEUE = collections.deque([1], 3)
      GROUPS = collections.defaultdict(list)
      ORDERED = collections.OrderedDict(a=1, b=2)
      PLAIN = types.SimpleNamespace(n=1)
      options = Storage(theme="dark", extras=[])
      ini = configparser.ConfigParser()
      ini.read_string("[a]\\\\nb = 1")
      BADGE = DIV("new")
      add_size = SIZES.append
      class Basket(object):
          kinds = []
          def __init__(self):
              self.items = []
      class Tight(object):
          __slots__ = ("n",)
      class Bag(dict):
          def put(self, key):
              dict.__setitem__(self, key, 1)
      basket, tight, bag = Basket(), Tight(), Bag()
      tight.n = 1
      def remember(item=None, seen=[]):
          seen += [item] * bool(item)
          return seen
      def counter():
          calls = []
          return lambda *new: calls.extend(new) or calls
      count = counter()
      def through(value):
          return json.loads("[0]") and [value][0]
      """;

  /** A change, what shows it, and what that gives before and after. */
  private static final String CASES =
      """
      through(db.coat)._common_filter = 1 | db.coat._common_filter | None | 1
      through(db.coat.pay).set_attributes(writable=False) | db.coat.pay.writable | True | False
      db.coat.pay.readable = True | db.coat.pay.readable | False | True
      vars(db.coat.pay)["length"] = 7 | db.coat.pay.length == 7 | False | True
      del db.coat._before_delete[:] | bool(db.coat._before_delete) | True | False
      getattr(db.coat.size.requires, "theset").append("xl") | db.coat.size.validate("xl")[1] is None | False | True
      db.coat["half"] = Field.Virtual(lambda row: 1) | "half" in db.coat | False | True
      db.define_table("hat", Field("coat", db.coat)) | "hat" in db, len(db.coat._referenced_by) | (False, 0) | (True, 1)
      setattr(auth, "noted", "boss") | getattr(auth, "noted") | None | boss
      auth.settings.actions_disabled.append("register") | list(auth.settings.actions_disabled) | [] | ['register']
      crud.settings.update_deletable = False | crud.settings.update_deletable | True | False
      mail.settings.sender = "me" | mail.settings.sender | desk@example.com | me
      plugins.wall.colour = "red" | plugins.wall.colour | white | red
      through(SIZES).append("l") | ",".join(SIZES), [0] + SIZES | ('s,m', [0, 's', 'm']) | ('s,m,l', [0, 's', 'm', 'l'])
      add_size("l") | pickle.loads(pickle.dumps(SIZES)), type(SIZES) is list | (['s', 'm'], True) | (['s', 'm', 'l'], True)
      through(EMPTY)["a"] = 1 | json.dumps(EMPTY), dict(**EMPTY) | ('{}', {}) | ('{"a": 1}', {'a': 1})
      through(NESTED)["a"][0]["b"].append(2) | NESTED["a"] | [{'b': [1]}] | [{'b': [1, 2]}]
      through(NESTED)["pair"][0].append(1) | NESTED["pair"] | ([], 2) | ([1], 2)
      through(TAGS).discard("x") | sorted({"y"}.union(TAGS)), isinstance(TAGS, set) | (['x', 'y'], True) | (['y'], True)
      through(QUEUE).extend([2, 3, 4]) | list(QUEUE) | [1] | [2, 3, 4]
      through(GROUPS)["a"].append(1) | dict(GROUPS) | {} | {'a': [1]}
      through(ORDERED).move_to_end("a") | list(ORDERED) | ['a', 'b'] | ['b', 'a']
      through(PLAIN).n += 1 | PLAIN.n | 1 | 2
      through(options).extras.append(1); through(options).theme = 0 | options.theme, options.extras | ('dark', []) | (0, [1])
      through(ini).set("a", "b", "2") | ini.get("a", "b") | 1 | 2
      through(BADGE).append("!") | BADGE.xml() in ("<div>new!</div>", b"<div>new!</div>") | False | True
      through(basket).items.append(1); basket.kinds.append(2) | basket.items, Basket.kinds | ([], []) | ([1], [2])
      through(tight).n = 2 | tight.n | 1 | 2
      through(bag).put("k") | bag, isinstance(bag, Bag) | ({}, True) | ({'k': 1}, True)
      remember("me") | remember() | [] | ['me']
      count(1) | count() | [] | [1]
      """;

  @AutoClose private static Py4webServer server;

  static List<Arguments> cases() {
    List<String> lines = CASES.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            index -> {
              String[] parts = lines.get(index).split(" \\| ", -1);
              return Arguments.of(parts[0], parts[1], parts[2], parts[3], "case" + index);
            })
        .toList();
  }

  @BeforeAll
  static void start() {
    StringBuilder controller =
        new StringBuilder(
            """
            def visits():
                registry.VISITS.append(1)
                cache.ram("visits", list, None).append(1)
                return "%d %d" % (len(registry.VISITS), len(cache.ram("visits", list, None)))
            """);
    for (Arguments each : cases()) {
      Object[] parts = each.get();
      controller.append(
          "def %s():\n    if request.vars.change:\n        %s\n    return str((%s))\n"
              .formatted(parts[4], parts[0], parts[1]));
    }
    TestApp wardrobe =
        TestApp.named("wardrobe")
            .file("models/db.py", MODEL.replace("\\\\n", "\\n"))
            .file("modules/registry.py", "VISITS = []\n")
            .file("controllers/default.py", controller.toString());
    Path apps = Folders.temporary().resolve("apps");
    Stream.concat(Stream.of(wardrobe), samples().map(TestApp::fixture))
        .forEach(app -> Folders.write(app.convert(), apps));
    Folders.write(
        apps.resolve("fingerprint/__init__.py"), Resources.text("/isolation/fingerprint.py"));
    server = Py4webServer.serve(apps);
  }

  static Stream<String> samples() {
    return Stream.of("almanac", "bookshop", "forms", "kennel");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void aChangeEndsWithItsRequest(
      String change, String shown, String before, String after, String action) {
    String path = "/wardrobe/default/" + action;
    Set<String> shared = fingerprint("wardrobe");

    assertThat(server.visitor().get(path + "?change=1").body()).as(change).isEqualTo(after);
    assertThat(server.visitor().get(path).body()).as(shown).isEqualTo(before);
    assertThat(changes(shared, "wardrobe")).isEmpty();
  }

  @Test
  void aModulesGlobalsAndTheCacheStayShared() {
    assertThat(server.visitor().get("/wardrobe/default/visits").body()).isEqualTo("1 1");
    assertThat(server.visitor().get("/wardrobe/default/visits").body()).isEqualTo("2 2");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void noRequestOfASampleAppChangesWhatAllShare(String app) {
    Set<String> shared = fingerprint(app);
    assertThat(shared).hasSizeGreaterThan(20);
    Visitor visitor = server.visitor();
    for (ActionReport action : TestApp.fixture(app).convert().actions()) {
      for (String segments : List.of("", "/1")) {
        Page page = visitor.get("/" + app + "/" + action.route() + segments);
        if (page.status() == 200 && !page.document().forms().isEmpty()) {
          visitor.submit(page.document().forms().get(0), Map.of());
        }
        assertThat(changes(shared, app)).as(action.route()).isEmpty();
      }
    }
  }

  private static List<String> changes(Set<String> before, String app) {
    Set<String> after = fingerprint(app);
    return Stream.concat(
            before.stream().filter(line -> !after.contains(line)).map("was "::concat),
            after.stream().filter(line -> !before.contains(line)).map("now "::concat))
        .limit(10)
        .toList();
  }

  private static Set<String> fingerprint(String app) {
    Page page = server.visitor().get("/fingerprint/of/" + app);
    assertThat(page.status()).as("%s", page).isEqualTo(200);
    return page.body().lines().collect(Collectors.toSet());
  }
}
