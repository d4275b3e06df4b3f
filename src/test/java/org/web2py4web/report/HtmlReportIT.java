package org.web2py4web.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web2py4web.testing.TestApp;

/** Opens the HTML report in headless Chromium. */
class HtmlReportIT {
  private static final String CONTROLLER =
      """
      def search():
          return request.vars.q or "</td></script><script>document.title = 'taken'</script>"

      def strange():
          import gluon
          return gluon.unheard_of
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeReport() throws IOException {
    TestApp app = TestApp.named("shop").file("controllers/default.py", CONTROLLER);
    try (Writer out = Files.newBufferedWriter(folder.resolve("report.html"))) {
      Format.HTML.write(Report.of(AppReport.of(app.convert())), Palette.PLAIN, false, out);
    }
  }

  @Test
  void showsReadinessAndTheCodeSideBySide() throws IOException {
    Document page = open("");

    assertThat(page.title()).startsWith("shop");
    assertThat(page.select(".headline").text()).startsWith("50%");
    assertThat(page.select(".actions .count").text()).isEqualTo("2");
    assertThat(page.select(".file .changed td:nth-child(2)").text())
        .contains("request.vars.q", "<script>");
    assertThat(page.select(".file .changed td:nth-child(4)").text()).contains("@action(");
    assertThat(page.select(".file .rules code")).isNotEmpty();
  }

  @Test
  void filtersByStatusAndWords() throws IOException {
    Document ready = open("#status=ready");
    assertThat(ready.select(".action:not([hidden]) td:first-child").eachText())
        .containsExactly("default/search");
    assertThat(ready.select(".cause:not([hidden])")).isEmpty();

    Document unknown = open("#words=unknown-api");
    assertThat(unknown.select(".action:not([hidden]) td:first-child").eachText())
        .containsExactly("default/strange");
    assertThat(unknown.select(".finding:not([hidden])")).hasSize(1);
  }

  private Document open(String fragment) throws IOException {
    Optional<Path> chromium =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(
                bin -> List.of(Path.of(bin, "chromium"), Path.of(bin, "google-chrome")).stream())
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(chromium.isPresent(), "Chromium is not installed");
    Process browser =
        new ProcessBuilder(
                chromium.orElseThrow().toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("report.html").toUri() + fragment)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String dom = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(browser.onExit().join().exitValue()).isZero();
    return Jsoup.parse(dom);
  }
}
