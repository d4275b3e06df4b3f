package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.web2py4web.emit.Conversion;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.Options;
import org.web2py4web.testing.Folders;
import org.web2py4web.testing.Py4webServer;
import org.web2py4web.testing.TestApp;

class TeamRulesIT {
  private static final String RULES =
      """
      version: 1
      imports:
        deliver: .modules.post
      rules:
        - id: house-sms
          summary: Sends by post.
          rewrites:
            - match: legacy.send_sms($TO, $TEXT, $URGENT)
              replace: deliver($TO, $TEXT, $URGENT)
        - id: house-grid
          summary: No exports.
          rewrites:
            - match: SQLFORM.grid($$$ARGUMENTS)
              replace: SQLFORM.grid($$$ARGUMENTS, csv=False)
        - id: house-members
          summary: Asks Auth.
          rewrites:
            - match: "@legacy.members_only"
              replace: "@auth.requires_login()"
            - match: legacy.timed($$$ANY)
              replace: ""
        - id: house-door
          summary: The door is gone.
          level: manual
          remedy: Build one.
          rewrites:
            - match: "@legacy.door"
        - id: house-visitor
          summary: Names the visitor.
          level: review
          remedy: Look.
          rewrites:
            - match: visitor_name()
              replace: request.environ["REQUEST_METHOD"] + (request.vars.who or "")
            - match: note($TEXT)
              replace: |
                page.noted = $TEXT
                response.title = page.noted + "!"
      """;

  private static final TestApp APP =
      TestApp.named("shop")
          .options(rulesIn("house.YAML", RULES.getBytes(StandardCharsets.UTF_16)))
          .file(
              "modules/legacy.py",
              """
              def send_sms(to, text, urgent=False):
                  from gluon.shell import exec_environment
                  return exec_environment('gateway.py')
              def members_only(action): return action
              def door(action): return action
              def timed(label): return lambda action: lambda: 'timed'
              """)
          .file(
              "modules/post.py",
              """
              from gluon import current
              def deliver(to, text, urgent):
                  current.session.sent = (current.session.sent or 0) + 1
                  return '%s:%s:%s:%d' % (to, text, urgent, current.session.sent)
              """)
          .file(
              "models/db.py",
              """
              from gluon.tools import Auth
              db = DAL('sqlite://storage.sqlite')
              auth = Auth(db)
              auth.define_tables()
              db.define_table('thing', Field('label'))
              if db(db.thing).isempty():
                  db.thing.insert(label='kettle')
              def visitor_name(): return 'nobody'
              def note(text): pass
              greeting = 'Hello ' + visitor_name()
              """)
          .file(
              "controllers/default.py",
              """
              import legacy
              import legacy as old
              from legacy import send_sms as text_to

              def sms():
                  return ' '.join([
                      legacy.send_sms('a',  # the boss
                                      'b'),
                      text_to(text='d', to='c', urgent=True),
                      old.send_sms('e', text_to('f', 'g')),
                  ])

              def own():
                  send_sms = lambda to, text: 'local'
                  alias = old.send_sms
                  return send_sms('a', 'b') + ' ' + alias('a', 'b')

              def grid():
                  return dict(grid=SQLFORM.grid(db.thing, csv=True, user_signature=False))

              @old.members_only
              def private():
                  return 'secret'

              @legacy.timed('x')
              def untimed():
                  if True: note('hi')
                  return greeting + ' ' + response.title

              @legacy.door
              def behind():
                  return request.wsgi
              """)
          .file("views/default/grid.html", "{{=grid}}\n{{=visitor_name()}}");

  private static Py4webServer server;

  private static Options rulesIn(String name, byte[] content) {
    Path folder = Folders.temporary();
    Folders.write(folder.resolve(name), content);
    return new Options(null, null, Options.Vars.AUTO, Options.Groups.TABLES, List.of(folder));
  }

  @BeforeAll
  static void start() {
    server = Py4webServer.start(APP);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String get(String path) {
    return server.visitor().get("/shop/default/" + path).body();
  }

  @Test
  void theAppsFunctionMatchesHoweverItIsImportedAndCalled() {
    assertThat(get("sms")).isEqualTo("a:b:False:1 c:d:True:2 e:f:g:False:3:False:4");
    assertThat(get("own")).isEqualTo("local a:b:False:1");
  }

  @Test
  void aReplacementThatNamesWeb2pyIsConvertedInItsTurn() {
    assertThat(get("grid?who=ann")).contains("kettle", "GETann").doesNotContain("_export_type");
    assertThat(get("untimed?who=bob")).isEqualTo("Hello GETbob hi!");
  }

  @Test
  void decoratorsAreReplacedOrRefuse() {
    assertThat(get("private")).doesNotContain("secret");
    assertThat(server.visitor().get("/shop/default/behind").status()).isEqualTo(501);
  }

  @Test
  void findingsKeepTheirLinesAndReplacedCodeHoldsNothingBack() {
    Conversion conversion = APP.convert();
    assertThat(conversion.findings())
        .map(finding -> finding.rule() + " " + finding.file() + ":" + finding.line())
        .contains(
            "house-visitor models/db.py:10",
            "house-visitor controllers/default.py:27",
            "house-visitor views/default/grid.html:2",
            "house-door controllers/default.py:30",
            "unknown-api controllers/default.py:32");
    assertThat(conversion.actions())
        .filteredOn(action -> action.route().equals("default/sms"))
        .singleElement()
        .matches(action -> action.status() != Level.MANUAL);
    assertThat(conversion.files())
        .filteredOn(OutputFile.Text.class::isInstance)
        .map(file -> ((OutputFile.Text) file).text())
        .anyMatch(text -> text.contains("# the boss"))
        .noneMatch(text -> text.contains("_web2py4web_"));
  }

  @Test
  void aReplacementThatBreaksTheCodeIsNamed() {
    String rules =
        "version: 1\nrules:\n- {id: house-slip, summary: A slip., rewrites: [{match: f(), replace: 'g(('}]}";
    TestApp app =
        TestApp.named("shop")
            .options(rulesIn("a.yml", ("\uFEFF" + rules).getBytes(StandardCharsets.UTF_8)))
            .file("controllers/default.py", "def index():\n    return f()\n");
    assertThatThrownBy(app::convert)
        .hasMessageStartingWith(
            "controllers/default.py:2: the replacement of the rule 'house-slip'");
  }
}
