package org.web2py4web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web2py4web.testing.TestApp;

class CheckCommandTest {
  private static final String CLOCK = "house-clock controllers/default.py:5";
  private static final String BADGE = "house-badge controllers/default.py:8";

  @TempDir Path folder;

  private Path app(String controller) {
    return Apps.shop(controller).writeTo(folder);
  }

  @Test
  void reportsActionsAndFindings() {
    Run run = Apps.check(app(Apps.TWO_ITEMS));

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    assertThat(run.findings()).containsExactly(CLOCK, BADGE);
    assertThat(run.json().path("actions"))
        .extracting(action -> action.path("route").asText() + " " + action.path("status").asText())
        .containsExactlyInAnyOrder(
            "default/index ready", "default/clock review", "default/door manual");
  }

  @Test
  void exitsWithZeroWhenNothingIsLeft() {
    Run run = Run.of("check", app("def index():\n    return 'hello'\n"));

    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("1 action: 1 ready").contains("Nothing on the checklist");
  }

  @Test
  void textShowsAccessFirstWithTheLineAMarkerAndTheRemedy() {
    String text = Run.of("check", app(Apps.TWO_ITEMS), "--rules", Apps.HOUSE_RULES).out();

    assertThat(text)
        .startsWith(
            """
            Nothing was found that keeps this app from starting.

            == Items of single actions

            house-badge (manual, access; 1 place, 1 action)
              * The badge reader is gone.
                --> controllers/default.py:8:16
                 8 |     return str(request.house_badge)
                   |                ^^^^^^^^^^^^^^^^^^^
              help: Ask the door service.

            house-clock (review; 1 place, 1 action)
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "review, house-badge, 1",
    "manual, house-badge, 0",
    "manual, house-clock, 1",
    "never, house-clock, 0"
  })
  void failsFromTheChosenLevel(String level, String ignored, int code) {
    Run run = Apps.check(app(Apps.TWO_ITEMS), "--fail-on", level, "--ignore", ignored);

    assertThat(run.code()).isEqualTo(code);
    assertThat(run.findings()).hasSize(1);
  }

  @Test
  void selectsByIdFirstWordAndCategory() {
    Path app = app(Apps.TWO_ITEMS);

    assertThat(Apps.check(app, "--select", "house-clock").findings()).containsExactly(CLOCK);
    assertThat(Apps.check(app, "--select", "access").findings()).containsExactly(BADGE);
    assertThat(Apps.check(app, "--select", "house", "--ignore", "access").findings())
        .containsExactly(CLOCK);
  }

  @Test
  void refusesASelectorThatFitsNoRule() {
    Run run = Apps.check(app(Apps.TWO_ITEMS), "--select", "house-clok");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("no rule fits 'house-clok'").contains("house-clock");
  }

  @Test
  void aBaselineSurvivesMovedLinesAndCatchesOneMoreOfTheSame() throws IOException {
    Path app = app(Apps.TWO_ITEMS);
    Path baseline = folder.resolve("ci/baseline.json");
    assertThat(Apps.check(app, "--write-baseline", baseline).code()).isZero();

    String moved = "# A new remark.\n\n" + Apps.TWO_ITEMS.replace("    ", "  ");
    Files.writeString(app.resolve(Apps.CONTROLLER), moved);
    assertThat(Apps.check(app, "--baseline", baseline).code()).isZero();

    String again = "def again():\n  return str(request.house_clock)\n";
    Files.writeString(app.resolve(Apps.CONTROLLER), moved + again);
    Run run = Apps.check(app, "--baseline", baseline);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.findings()).containsExactly("house-clock controllers/default.py:12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"version": 2, "findings": []} | it has version 2
          {"findings": []}               | it needs a "version"
          {"version": 1, "findings": [   | bad baseline
          """)
  void namesTheFaultOfABaseline(String content, String message) throws IOException {
    Path baseline = Files.writeString(folder.resolve("known.json"), content);
    Run run = Apps.check(app(Apps.TWO_ITEMS), "--baseline", baseline);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("known.json:1: ").contains(message);
  }

  @Test
  void checksEachAppOfAnInstallation() {
    Apps.shop(Apps.TWO_ITEMS).writeTo(folder.resolve("applications"));
    TestApp.named("blog")
        .file(Apps.CONTROLLER, Apps.TWO_ITEMS)
        .writeTo(folder.resolve("applications"));

    JsonNode findings = Apps.check(folder).json().path("findings");

    assertThat(findings.findValuesAsText("app")).containsExactly("blog", "blog", "shop", "shop");
    assertThat(findings.findValuesAsText("fingerprint")).doesNotHaveDuplicates();
  }

  @Test
  void writesTheReportToAFile() {
    Path app = app(Apps.TWO_ITEMS);
    Path file = folder.resolve("out/report.json");
    Run run = Apps.check(app, "--output", file);

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("2 items");
    assertThat(file).hasBinaryContent(Apps.check(app).bytes());
  }
}
