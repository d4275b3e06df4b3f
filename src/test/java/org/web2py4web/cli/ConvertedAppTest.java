package org.web2py4web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web2py4web.testing.TestApp;

class ConvertedAppTest {
  @TempDir Path folder;

  private Path convert(TestApp app) {
    Run.of(
        "convert", app.writeTo(folder), "-o", folder.resolve("apps"), "--rules", Apps.HOUSE_RULES);
    return folder.resolve("apps/shop");
  }

  private static List<String> rulesLeft(Path app) {
    return Apps.check(app).json().path("findings").findValuesAsText("rule");
  }

  private static void edit(Path file, String pattern, String replacement) throws IOException {
    Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
  }

  @Test
  void theChecklistShrinksAsTheTeamWorks() throws IOException {
    Path app = convert(Apps.shop(Apps.TWO_ITEMS));
    JsonNode report = Apps.check(app).json();
    Path code = app.resolve(report.at("/findings/0/file").asText());
    assertThat(rulesLeft(app)).containsExactly("house-clock", "house-badge");
    assertThat(report.at("/findings/0/message").asText())
        .isEqualTo("The clock now comes from the proxy.");
    assertThat(report.path("actions").findValuesAsText("status"))
        .containsExactly("review", "manual", "ready");

    edit(code, ".*TODO\\(web2py4web\\).*\n", "");
    assertThat(rulesLeft(app)).containsExactly("not-ported");

    edit(code, "return .*not_ported.*", "return 'open'");
    assertThat(Apps.check(app).code()).isZero();
  }

  @Test
  void anAppOfTheFirstReleaseHasNoRecordAndStillOpens() throws IOException {
    Path app = convert(Apps.shop(Apps.TWO_ITEMS).file("cron/crontab", "0 4 * * * root job.sh\n"));
    Files.delete(app.resolve(".web2py4web/checklist.json"));

    assertThat(rulesLeft(app)).containsExactly("house-clock", "house-badge", "cron-script");
    assertThat(Apps.check(app).json().path("actions").findValuesAsText("status"))
        .containsExactly("review", "manual", "ready");
  }

  @Test
  void refusesARecordThatItCannotRead() throws IOException {
    Path app = convert(Apps.shop(Apps.TWO_ITEMS));
    edit(app.resolve(".web2py4web/checklist.json"), "\"version\": 1", "\"version\": 2");
    Run run = Apps.check(app);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("checklist.json:1", "this release reads version 1");
  }

  @Test
  void findsTheTodosOfTemplatesOnce() {
    TestApp shop =
        Apps.shop("def index():\n    return dict()\n")
            .file(
                "views/default/index.html",
                "{{=request.house_badge}} {{=request.house_clock}}\n"
                    + "{{a = 1\n"
                    + "b = request.house_badge}}")
            .file("views/default/index.html.bak", "{{=old}}");

    assertThat(rulesLeft(convert(shop)))
        .containsExactly("house-badge", "house-clock", "house-badge");
  }

  @Test
  void findsWeb2pyCodeThatWasPastedIn() throws IOException {
    Path app = convert(Apps.shop("def index():\n    return 'hello'\n"));
    Files.writeString(
        app.resolve("pasted.py"),
        """
        from gluon.tools import Mail
        def search(response):
            "Once read request.vars."
            return SQLFORM(request.vars.q), response.json()
        """);
    Files.createDirectories(app.resolve("templates"));
    Files.writeString(app.resolve("templates/p.html"), "{{ vue }}\n{{=name}}\n[[=request.args]]");

    assertThat(Apps.check(app).findings())
        .containsExactly(
            "web2py-leftover pasted.py:1",
            "web2py-leftover pasted.py:4",
            "web2py-leftover pasted.py:4",
            "web2py-leftover templates/p.html:2",
            "web2py-leftover templates/p.html:3");
  }

  @Test
  void anItemWithNoTodoStaysUntilItsBoxIsTicked() throws IOException {
    byte[] unclear =
        "name = '\u00e0\u00e1\u00e2\u00e3 \u00e4\u00e5'\n".getBytes(StandardCharsets.ISO_8859_1);
    Path app =
        convert(Apps.shop("def index():\n    return 'hello'\n").file("modules/names.py", unclear));
    assertThat(rulesLeft(app)).containsExactly("ambiguous-encoding");

    edit(app.resolve("MIGRATION.md"), "- \\[ \\]", "- [x]");
    assertThat(rulesLeft(app)).isEmpty();
  }
}
