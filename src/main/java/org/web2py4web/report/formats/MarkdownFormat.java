package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import org.web2py4web.emit.guide.Checklist;
import org.web2py4web.emit.guide.Markdown;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Report;

/** The checklist of MIGRATION.md, for a pull request or a job summary. */
public final class MarkdownFormat {
  private MarkdownFormat() {}

  public static void write(Report report, boolean all, Writer out) throws IOException {
    for (AppReport app : report.apps()) {
      out.write("## " + Markdown.code(app.name()) + "\n\n");
      String verdict = app.ranking().verdict();
      out.write(
          (app.ranking().starts() ? verdict : "**" + verdict + "**")
              + "\n\n"
              + app.summary()
              + "\n\n");
      out.write(Checklist.markdown(app.findings(), app.ranking(), all));
    }
  }
}
