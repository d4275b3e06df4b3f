package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.TestApp;

/** Views that extend and include each other. */
class LayoutsIT {
  private static final Map<String, String> SHARED =
      Map.of(
          "base.html", "<{{block top}}T{{end}}|{{include}}|{{block foot}}F{{end}}>",
          "middle.html", "{{extend 'base.html'}}{{block foot}}m{{super}}{{end}}({{include}})",
          "nest.html",
              "{{block outer}}o {{block inner}}i{{end}}{{end}} {{include 'bar.html'}} {{include}}",
          "bar.html", "bar {{block side}}s{{end}}{{include}}",
          "double.html", "{{block name}}N{{end}} {{include}} {{block name}}N{{end}}",
          "open.html", "o {{block rest}}r {{include}}",
          "frame.html", "[{{block center}}c {{include}}{{end}}]",
          "one.html", "one{{last = 1}}",
          "two.html", "two{{last = 2}}",
          "generic.html", "generic {{=len(response._vars)}}");

  private static final Map<String, String> PAGES =
      Map.ofEntries(
          Map.entry("levels", "{{extend 'middle.html'}}{{block top}}p{{super}}{{end}}body"),
          Map.entry("chain", "{{extend 'middle.html'}}{{block foot}}p{{super}}{{end}}body"),
          Map.entry("twice", "{{extend 'middle.html'}}{{extend 'base.html'}}body"),
          Map.entry("orphan", "{{extend 'base.html'}}{{block own}}a{{super}}b{{end}}"),
          Map.entry(
              "again", "{{extend 'base.html'}}{{block top}}1{{end}}body{{block top}}2{{end}}"),
          Map.entry(
              "both",
              "{{extend 'double.html'}}{{block name}}{{x = 5}}p{{super}}{{end}}body {{=x}}"),
          Map.entry("outer", "{{extend 'nest.html'}}{{block outer}}O{{end}}body"),
          Map.entry("inner", "{{extend 'nest.html'}}{{block inner}}I{{super}}{{end}}body"),
          Map.entry("side", "{{extend 'nest.html'}}{{block side}}S{{end}}body"),
          Map.entry("unclosed", "{{extend 'base.html'}}body{{block top}}p{{if 1:}}q{{pass}}"),
          Map.entry(
              "spare",
              "{{extend 'nest.html'}}{{block inner}}{{def f():\n return 1}}{{pass}} {{=f()}}{{end}}"),
          Map.entry("written", "a {{say('<')}} b {{include pick or 'one.html'}} {{say('c')}}"),
          Map.entry("framed", "{{extend 'frame.html'}}{{block center}}a {{super}} z{{end}}body"),
          Map.entry("endless", "{{extend 'open.html'}}{{block rest}}a {{super}}{{end}}body"),
          Map.entry("beside", "{{extend 'nest.html'}}{{block side}}S{{super}}{{end}}body"),
          Map.entry("included", "{{include 'base.html'}}body"),
          Map.entry("plain", "{{extend 'frame.html'}}body"),
          Map.entry("none", "{{extend None}}{{include ''}}body"),
          Map.entry("paths", "{{include './one.html'}} {{include 'default/../two.html'}}"),
          Map.entry("outside", "{{include '../static/note.txt'}}"),
          Map.entry("stock", "{{include 'generic.html'}}"),
          Map.entry("choice", "{{include 'one.html' if pick == 'one' else None}} end"),
          Map.entry("named", "{{include pick + '.html'}} {{=last}}"),
          Map.entry("missing", "{{include 'nowhere.html'}}"));

  private static final String ACTION = "def %s():\n    return dict(pick=request.vars.pick)\n";

  @AutoClose private static BothServers servers;

  @BeforeAll
  static void start() {
    TestApp app = TestApp.named("site").file("static/note.txt", "a note");
    app.file("models/say.py", "def say(text):\n    response.write(text)\n");
    StringBuilder controller = new StringBuilder();
    SHARED.forEach((name, text) -> app.file("views/" + name, text));
    PAGES.forEach((name, text) -> app.file("views/default/" + name + ".html", text));
    PAGES.keySet().forEach(name -> controller.append(ACTION.formatted(name)));
    TestApp themes =
        TestApp.named("themes")
            .file("controllers/default.py", ACTION.formatted("index") + ACTION.formatted("bare"))
            .file("views/one.html", "one {{block top}}1{{end}} {{include}}")
            .file("views/two.html", "two {{include}} {{block top}}2{{end}}")
            .file(
                "views/default/index.html",
                "{{extend pick + '.html'}}{{block top}}p{{super}}{{end}}body")
            .file("views/default/bare.html", "{{extend 'one.html' if pick == 'one' else None}}b");
    servers = new BothServers(app.file("controllers/default.py", controller.toString()), themes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "levels",
        "chain",
        "twice",
        "orphan",
        "again",
        "both",
        "outer",
        "none",
        "paths",
        "outside",
        "stock",
        "framed",
        "plain",
        "included",
        "endless",
        "beside",
        "side",
        "unclosed",
        "spare",
        "written"
      })
  void printsWhatWeb2pyPrinted(String page) {
    servers.assertSameText("/site/default/" + page);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"site/default/choice", "site/default/named", "themes", "themes/default/bare"})
  void choosesTheFileForEachRequest(String page) {
    servers.assertSameText("/" + page + "?pick=one");
    servers.assertSameText("/" + page + "?pick=two");
  }

  @Test
  void overridesANestedBlockInItsPlace() {
    assertThat(servers.converted().visitor().get("/site/default/inner").text())
        .startsWith("o Ii bar s");
  }

  @Test
  void answers501ForAMissingFile() {
    assertThat(servers.converted().visitor().get("/site/default/missing").status()).isEqualTo(501);
  }
}
