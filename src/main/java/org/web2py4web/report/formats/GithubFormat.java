package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import org.web2py4web.emit.guide.Cause;
import org.web2py4web.emit.guide.Ranking;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Item;
import org.web2py4web.report.Product;
import org.web2py4web.report.Report;
import org.web2py4web.rewrite.Finding;

/** Workflow commands, which GitHub Actions shows as annotations. */
public final class GithubFormat {
  private GithubFormat() {}

  /** The most urgent come first, since GitHub shows only the first few of a step. */
  public static void write(Report report, Writer out) throws IOException {
    for (AppReport app : report.apps()) {
      String prefix = report.prefix(app);
      for (Cause cause :
          Ranking.sections(app.findings()).stream()
              .flatMap(part -> part.causes().stream())
              .toList()) {
        for (Finding finding : cause.findings()) {
          out.write(annotation(new Item(app.name(), finding, Report.path(prefix, finding), "")));
        }
      }
    }
  }

  private static String annotation(Item item) {
    Finding finding = item.finding();
    return "::"
        + item.severity()
        + (" file=" + property(item.path()) + ",line=" + item.line() + ",col=" + item.column())
        + (",title=" + property(Product.NAME + " (" + finding.rule() + ")"))
        + ("::" + data(finding.message()) + "%0A" + data(finding.remedy()) + "\n");
  }

  private static String data(String text) {
    return Words.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
