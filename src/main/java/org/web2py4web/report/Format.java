package org.web2py4web.report;

import java.io.IOException;
import java.io.Writer;
import org.web2py4web.report.formats.GithubFormat;
import org.web2py4web.report.formats.GitlabFormat;
import org.web2py4web.report.formats.HtmlFormat;
import org.web2py4web.report.formats.JsonFormat;
import org.web2py4web.report.formats.JunitFormat;
import org.web2py4web.report.formats.MarkdownFormat;
import org.web2py4web.report.formats.SarifFormat;
import org.web2py4web.report.formats.TextFormat;

/** The forms that a report can take. */
public enum Format {
  TEXT,
  MARKDOWN,
  JSON,
  SARIF,
  JUNIT,
  GITHUB,
  GITLAB,
  HTML;

  /**
   * Renders a report.
   *
   * @param all whether a long report for people lists every finding; those for machines always do
   */
  public void write(Report report, Palette palette, boolean all, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextFormat(palette, all, out).write(report);
      case MARKDOWN -> MarkdownFormat.write(report, all, out);
      case JSON -> JsonFormat.write(report, out);
      case SARIF -> SarifFormat.write(report, out);
      case JUNIT -> JunitFormat.write(report, out);
      case GITHUB -> GithubFormat.write(report, out);
      case GITLAB -> GitlabFormat.write(report, out);
      case HTML -> HtmlFormat.write(report, all, out);
    }
  }
}
