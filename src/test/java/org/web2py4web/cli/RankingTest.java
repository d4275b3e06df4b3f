package org.web2py4web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.testing.Folders;

class RankingTest {
  private static final String THREE_ACTIONS =
      """
      def a():
          return "a"
      def b():
          return str(request.house_badge)
      def c():
          return str(totl)
      """;

  @TempDir Path folder;

  private Path withModel(String code) {
    return Apps.shop(THREE_ACTIONS).file("models/db.py", code).writeTo(folder);
  }

  @Test
  void itemsOfTheWholeAppStandApart() {
    Path app = withModel("now = request.house_clock\n");
    JsonNode report = Apps.check(app).json();

    assertThat(report.at("/apps/0/starts").asBoolean()).isTrue();
    assertThat(report.path("actions").findValuesAsText("status"))
        .containsExactly("review", "manual", "review");
    assertThat(report.path("actions").findValuesAsText("own_status"))
        .containsExactly("ready", "manual", "ready");
    assertThat(report.path("findings").findValuesAsText("extent"))
        .containsExactly("actions", "none", "app");
    assertThat(report.at("/findings/2/holds_back_alone").asInt()).isEqualTo(2);
    assertThat(Run.of("check", app, "--rules", Apps.HOUSE_RULES).out())
        .startsWith("Nothing was found that keeps this app from starting.")
        .containsSubsequence(
            "Items of the whole app",
            "house-clock",
            "3 actions, 2 held back by this alone",
            "Items of single actions",
            "house-badge",
            "hold no action back",
            "undefined-name",
            "2 would be ready");
  }

  @Test
  void anItemThatTheConfigurationSwitchesOffHoldsNoActionBack() {
    Path app =
        Apps.shop("def index():\n    return 'hello'\n")
            .file("private/appconfig.ini", "[door]\nbadges = false\n")
            .file(
                "models/db.py",
                """
                import gluon
                from gluon.contrib.appconfig import AppConfig
                configuration = AppConfig()
                if configuration.get("door.badges"):
                    badge = gluon.unheard_of(request.vars.badge)
                """)
            .writeTo(folder);
    Run run = Apps.check(app);

    assertThat(run.findings()).containsExactly("unknown-api models/db.py:5");
    assertThat(run.json().at("/findings/0/extent").asText()).isEqualTo("none");
    assertThat(run.json().at("/actions/0/status").asText()).isEqualTo("ready");
  }

  @Test
  void adaptersAreListedAndAreNoItems() {
    Run run =
        Apps.check(
            Apps.shop("def index():\n    return str(getattr(request, request.vars.name))\n")
                .writeTo(folder));
    JsonNode adapter = run.json().at("/adapters/0");

    assertThat(run.code()).isZero();
    assertThat(adapter.path("file").asText() + ":" + adapter.path("line"))
        .isEqualTo("controllers/default.py:2");
    assertThat(adapter.path("subject").asText()).isEqualTo("request");
    assertThat(adapter.path("native_form").asText()).isNotEmpty();
  }

  @Test
  void aNameThatAModuleLackedOnWeb2pyTooIsNotTheConversionsFault() {
    Path app =
        Apps.shop("def index():\n    return prices.total()\n")
            .file("models/db.py", "import prices\nglobals().update(vars(prices))\n")
            .file("modules/rates.py", "RATE = 2\n")
            .file(
                "modules/prices.py", "from rates import *\ndef total():\n    return RATE * amont\n")
            .writeTo(folder);

    assertThat(Apps.check(app).findings())
        .contains("undefined-name modules/prices.py:3")
        .noneMatch(item -> item.startsWith("unresolved-name"));
  }

  @Test
  void anItemInAScriptHoldsNoActionBack() {
    Path app =
        Apps.shop("def index():\n    return 'hello'\n")
            .file("models/db.py", "db = DAL('sqlite://storage.sqlite')\n")
            .file("scripts/sweep.py", "response.models_to_run = ['a']\ndb.commit()\n")
            .writeTo(folder);
    JsonNode report = Apps.check(app).json();

    assertThat(report.path("findings").findValuesAsText("extent")).containsOnly("none");
    assertThat(report.at("/apps/0/ready").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "markdown", "html"})
  void whatStopsTheAppOpensTheReportEvenIfItIsHidden(String format) {
    Path app = withModel("size = sise\n");

    assertThat(Run.of("check", app, "--format", format).out())
        .containsSubsequence(
            "This app will not start", "sise is not defined", "totl is not defined");
    assertThat(Run.of("check", app, "--format", format, "--ignore", "undefined-name").out())
        .contains("This app will not start");
  }

  @Test
  void mendingWhatStopsTheAppClosesTheItem() throws IOException {
    Run convert = Run.of("convert", withModel("size = sise\n"), "-o", folder.resolve("apps"));
    Path app = folder.resolve("apps/shop");
    JsonNode report = Apps.check(app).json();
    assertThat(convert.err()).contains("This app will not start");
    assertThat(Files.readString(app.resolve("MIGRATION.md"))).contains("**This app will not start");
    assertThat(report.at("/apps/0/starts").asBoolean(true)).isFalse();
    assertThat(report.at("/apps/0/manual").asInt()).isEqualTo(3);

    Path models = app.resolve("models.py");
    Files.writeString(models, Files.readString(models).replace("sise", "1"));
    assertThat(Apps.check(app).json().at("/apps/0/starts").asBoolean()).isTrue();
  }

  @Test
  void aNameThatTheConversionLostHoldsBackOnlyItsCallers() {
    Folders.write(
        folder.resolve("rules/lossy.yaml"),
        """
        version: 1
        rules:
          - id: lossy
            summary: Forgets an import.
            rewrites:
              - match: request.house_badge
                replace: read_badge()
          - id: idle
            summary: Has a typing error.
            rewrites:
              - match: request.huose_badge
                replace: "1"
        """);
    Run run =
        Run.of("check", withModel(""), "--rules", folder.resolve("rules"), "--format", "json");

    assertThat(run.findings())
        .containsExactly(
            "unresolved-name controllers/default.py:4", "undefined-name controllers/default.py:6");
    assertThat(run.json().path("actions").findValuesAsText("status"))
        .containsExactly("ready", "manual", "ready");
    assertThat(run.err()).contains("'idle' (lossy) matched nothing").doesNotContain("'lossy'");
  }
}
