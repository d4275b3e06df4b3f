package org.web2py4web.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.web2py4web.emit.ActionReport;
import org.web2py4web.emit.guide.Markdown;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;
import org.xml.sax.InputSource;

/** Holds each format to the rules that its readers publish, on text that tries to break out. */
class FormatsTest {
  private static final String HOSTILE =
      "<script>alert(1)</script> ]]> | `x` [a](b) {0} 100%\n::error::x \033[2J \0 \u202e é";
  private static final String FILE = "views/a b,c:<i>#.html";

  @TempDir Path folder;

  private static Finding finding(String rule, Level level, int line, String message) {
    return new Finding(
        rule,
        level,
        Category.BEHAVIOUR,
        FILE,
        line,
        1,
        message,
        "Mend it.",
        null,
        0,
        List.of("default/index"));
  }

  private String render(Format format, boolean all, List<Finding> findings) throws IOException {
    Files.createDirectories(folder.resolve("views"));
    Files.writeString(folder.resolve(FILE), HOSTILE);
    List<ActionReport> actions =
        List.of(
            new ActionReport("default/index", Level.MANUAL, FILE, 1),
            new ActionReport("<b>/about", Level.READY, FILE, 2));
    StringWriter out = new StringWriter();
    format.write(
        Report.of(AppReport.of("shop", folder, actions, findings)), Palette.PLAIN, all, out);
    return out.toString();
  }

  private String render(Format format) throws IOException {
    return render(
        format,
        false,
        List.of(
            finding("one", Level.MANUAL, 1, HOSTILE),
            finding("one", Level.MANUAL, 2, "::error::" + HOSTILE),
            finding("two", Level.REVIEW, 0, "About the whole file.")));
  }

  private JsonNode json(Format format) throws IOException {
    return new ObjectMapper().readTree(render(format));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void noFormatCarriesAControlCodeOrAWorkflowCommand(Format format) throws IOException {
    String report = render(format);

    assertThat(report).doesNotContain("\033", "\0", "\u202e").endsWith("\n");
    assertThat(report.lines()).noneMatch(line -> line.strip().startsWith("::error::"));
  }

  @Test
  void jsonKeepsTheTextExactly() throws IOException {
    assertThat(json(Format.JSON).at("/findings/1/message").asText()).isEqualTo(HOSTILE);
  }

  @Test
  void sarifHasWhatTheStandardRequires() throws IOException {
    JsonNode log = json(Format.SARIF);
    JsonNode driver = log.at("/runs/0/tool/driver");

    assertThat(log.path("version").asText()).isEqualTo("2.1.0");
    assertThat(driver.path("name").asText()).isEqualTo("web2py4web");
    assertThat(driver.path("rules").findValuesAsText("id")).containsExactly("one", "two");
    assertThat(log.at("/runs/0/results/1/message/text").asText()).contains("{{0}}", "\\[a\\](b)");
    assertThat(log.at("/runs/0/results"))
        .hasSize(3)
        .allSatisfy(
            result -> {
              JsonNode place = result.at("/locations/0/physicalLocation");
              assertThat(driver.path("rules").path(result.path("ruleIndex").asInt()).path("id"))
                  .isEqualTo(result.path("ruleId"));
              assertThat(result.path("level").asText()).isIn("error", "warning");
              assertThat(URI.create(place.at("/artifactLocation/uri").asText())).hasPath(FILE);
              assertThat(place.at("/region/startLine").asInt()).isPositive();
              assertThat(place.at("/region/startColumn").asInt()).isPositive();
            });
  }

  @Test
  void gitlabHasEveryRequiredField() throws IOException {
    JsonNode issues = json(Format.GITLAB);

    assertThat(issues.findValuesAsText("fingerprint")).hasSize(3).doesNotHaveDuplicates();
    assertThat(issues)
        .allSatisfy(
            issue -> {
              assertThat(issue.path("description").asText()).endsWith("Mend it.");
              assertThat(issue.path("check_name").asText()).isIn("one", "two");
              assertThat(issue.path("severity").asText())
                  .isIn("info", "minor", "major", "critical", "blocker");
              assertThat(issue.at("/location/path").asText()).isEqualTo(FILE);
              assertThat(issue.at("/location/lines/begin").intValue()).isPositive();
            });
  }

  @Test
  void githubGetsOneEscapedCommandForEachFinding() throws IOException {
    List<String> lines = render(Format.GITHUB).lines().toList();

    assertThat(lines)
        .hasSize(3)
        .allMatch(
            line ->
                line.matches("::(error|warning) file=[^,:]+,line=[1-9],col=1,title=[^,:]+::.+"));
    assertThat(lines.get(0)).contains("file=views/a b%2Cc%3A<i>#.html,", "100%25%0A::error");
  }

  @Test
  void junitIsWellFormedAndItsCountsAddUp() throws Exception {
    Element suites =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(render(Format.JUNIT))))
            .getDocumentElement();
    Element suite = (Element) suites.getElementsByTagName("testsuite").item(0);

    assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(4);
    assertThat(suite.getElementsByTagName("failure").getLength()).isEqualTo(3);
    assertThat(List.of(suites, suite))
        .allMatch(
            each ->
                each.getAttribute("tests").equals("4")
                    && each.getAttribute("failures").equals("3"));
    assertThat(suite.getTextContent()).contains("<script>alert(1)</script> ]]> |");
  }

  @Test
  void markdownEscapesEveryMark() throws IOException {
    assertThat(render(Format.MARKDOWN))
        .contains("&lt;script&gt;alert(1)&lt;/script&gt; \\]\\]&gt; \\| \\`x\\` \\[a\\](b)")
        .doesNotContain("<script", "<i>");
    assertThat(Markdown.plain(Markdown.text("a_b <c> &lt; `*`"))).isEqualTo("a_b <c> &lt; `*`");
  }

  @Test
  void htmlShowsTheTextAsTextAndLoadsNothing() throws IOException {
    var page = Jsoup.parse(render(Format.HTML));

    assertThat(page.select("script")).hasSize(1);
    assertThat(page.select("b, i, link, [src]")).isEmpty();
    assertThat(page.select(".finding").text()).contains("<script>alert(1)</script>");
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "MARKDOWN"})
  void aLongReportForPeopleIsCutShortUnlessAllIsAskedFor(Format format) throws IOException {
    List<Finding> many =
        IntStream.range(0, 2000)
            .mapToObj(n -> finding("one", Level.MANUAL, n, "Case " + n % 500))
            .toList();

    assertThat(render(format, false, many)).contains("2000 places", "--all").hasSizeLessThan(5000);
    assertThat(render(format, true, many)).contains("Case 499");
  }
}
