package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.Item;
import org.web2py4web.report.Json;
import org.web2py4web.report.Report;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/** GitLab's code quality report. */
public final class GitlabFormat {
  private GitlabFormat() {}

  public static void write(Report report, Writer out) throws IOException {
    Json.write(report.items().stream().map(GitlabFormat::issue).toList(), out);
  }

  private static Json issue(Item item) {
    Finding finding = item.finding();
    return Json.of("description", Words.visible(finding.message() + " " + finding.remedy()))
        .with("check_name", finding.rule())
        .with("fingerprint", item.fingerprint())
        .with("severity", severity(finding))
        .with(
            "location", Json.of("path", item.path()).with("lines", Json.of("begin", item.line())));
  }

  private static String severity(Finding finding) {
    if (finding.category() != Category.BEHAVIOUR) {
      return "critical";
    }
    return finding.level() == Level.MANUAL ? "major" : "minor";
  }
}
