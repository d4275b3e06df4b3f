package org.web2py4web.report.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.web2py4web.emit.guide.Cause;
import org.web2py4web.emit.guide.Ranking;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.AppReport;
import org.web2py4web.report.Palette;
import org.web2py4web.report.Report;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/** The report for a terminal: each cause with its source lines and its remedy. */
public final class TextFormat {
  /** A checklist of up to this many findings is shown in full. */
  private static final int SHORT = 50;

  private static final int MESSAGES_OF_A_RULE = 3;
  private static final int FURTHER_PLACES = 2;

  private final Palette palette;
  private final boolean all;
  private final Writer out;

  public TextFormat(Palette palette, boolean all, Writer out) {
    this.palette = palette;
    this.all = all;
    this.out = out;
  }

  public void write(Report report) throws IOException {
    for (AppReport app : report.apps()) {
      Section section = new Section(app, report.prefix(app));
      boolean complete = all || app.findings().size() <= SHORT;
      String verdict = app.ranking().verdict();
      String opening = report.apps().size() > 1 ? Words.visible(app.name()) + ": " : "";
      line(opening + (app.ranking().starts() ? verdict : palette.bold(palette.red(verdict))));
      line("");
      for (Ranking.Section part : Ranking.sections(app.findings())) {
        line(palette.bold("== " + part.title()));
        line("");
        for (Cause cause : part.causes()) {
          section.cause(cause, complete);
        }
      }
      if (!complete) {
        line("This list is cut short. --all shows every item, and --select one rule's.");
      }
      line(palette.bold(Words.visible(app.name()) + ": ") + app.summary());
    }
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  private String byLevel(Level level, String text) {
    return level == Level.MANUAL ? palette.red(text) : palette.yellow(text);
  }

  /** The part of the report that is about one app. */
  private final class Section {
    private final AppReport app;
    private final String prefix;

    Section(AppReport app, String prefix) {
      this.app = app;
      this.prefix = prefix;
    }

    void cause(Cause cause, boolean complete) throws IOException {
      String rule = palette.bold(byLevel(cause.level(), Words.visible(cause.first().rule())));
      line(rule + " (" + app.ranking().weight(cause) + ")");
      List<Cause> messages = cause.byMessage();
      int shown = complete ? messages.size() : Math.min(messages.size(), MESSAGES_OF_A_RULE);
      for (Cause message : messages.subList(0, shown)) {
        // A line never opens with the app's text, which a CI runner could take for a command.
        line("  * " + palette.bold(Words.visible(message.first().message())));
        places(message.findings(), complete);
      }
      int rest = messages.stream().skip(shown).mapToInt(more -> more.findings().size()).sum();
      if (rest > 0) {
        line("  * And " + Words.count(rest, "more place") + " with other messages.");
      }
      line("  " + palette.cyan("help:") + " " + Words.visible(cause.first().remedy().strip()));
      line("");
    }

    private void places(List<Finding> findings, boolean complete) throws IOException {
      int withSource = complete ? findings.size() : 1;
      for (Finding finding : findings.subList(0, withSource)) {
        line("    " + palette.cyan("-->") + " " + place(finding));
        source(finding);
      }
      List<Finding> rest = findings.subList(withSource, findings.size());
      if (!rest.isEmpty()) {
        List<String> next = rest.stream().limit(FURTHER_PLACES).map(this::place).toList();
        int more = rest.size() - next.size();
        line("    also " + String.join(", ", next) + (more > 0 ? " and " + more + " more" : ""));
      }
    }

    private String place(Finding finding) {
      String path = Words.visible(Report.path(prefix, finding));
      return finding.line() < 1
          ? path
          : path + ":" + finding.line() + ":" + Math.max(1, finding.column());
    }

    private void source(Finding finding) throws IOException {
      Excerpt excerpt = Excerpt.of(finding, app.sources());
      if (excerpt.isEmpty()) {
        return;
      }
      String number =
          " ".repeat(Math.max(0, 6 - Integer.toString(finding.line()).length())) + finding.line();
      String marker = "^".repeat(Math.max(1, width(excerpt.marked())));
      line(palette.cyan(number + " | ") + excerpt.before() + excerpt.marked() + excerpt.after());
      line(
          palette.cyan(" ".repeat(number.length()) + " | ")
              + " ".repeat(width(excerpt.before()))
              + byLevel(finding.level(), marker));
    }
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
