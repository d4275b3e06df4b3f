package org.web2py4web.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.web2py4web.report.Format;
import org.web2py4web.report.Palette;
import org.web2py4web.verify.Verification.ActionResult;
import org.web2py4web.verify.Verification.Failure;
import org.web2py4web.verify.servers.FileTrees;

class VerificationReportTest {
  private static final Failure CHANGE =
      new Failure(
          Verdict.DIFFERENT,
          "a visitor opens default/index",
          List.of("text added: <script>\033[2J"),
          "<p>Good morning</p>",
          "<p onclick=go()>Good evening</p><script>go()</script><img src=//example.com/a.png>",
          "");
  private static final Failure CRASH =
      new Failure(
          Verdict.BROKEN,
          "a visitor opens default/sum",
          List.of("status 500"),
          "<p>Six</p>",
          "",
          "Traceback (most recent call last):\n  File \"x.py\", line 3\nKeyError: total");

  @TempDir Path app;

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyFormatNamesTheFaultsAndKeepsTheAppsTextText(Format format) throws IOException {
    assertThat(render(format))
        .contains("default/index", "default/sum", "KeyError")
        .doesNotContain("\033");
  }

  @Test
  void htmlShowsBothPagesAndRunsNeither() throws IOException {
    Document report = Jsoup.parse(render(Format.HTML));
    assertThat(report.select("script")).isEmpty();
    assertThat(report.select("section:has(.different) iframe[sandbox]").eachAttr("srcdoc"))
        .satisfiesExactly(
            before -> assertThat(before).contains("Good morning"),
            after -> assertThat(after).contains("Good evening").doesNotContain("go()", "example"));
  }

  private String render(Format format) throws IOException {
    String file = "controllers/default.py";
    FileTrees.write(app.resolve(file), "def index(): pass\ndef sum(): pass\n");
    List<ActionResult> actions =
        List.of(
            new ActionResult("default/index", file, 1, Verdict.DIFFERENT, "", List.of(CHANGE)),
            new ActionResult("default/sum", file, 2, Verdict.BROKEN, "", List.of(CRASH)));
    StringWriter out = new StringWriter();
    Verification result = new Verification("shop", app, true, 2, actions, List.of());
    VerificationReport.write(result, format, Palette.PLAIN, false, out);
    return out.toString();
  }
}
