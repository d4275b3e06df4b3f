package org.web2py4web.verify.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.web2py4web.emit.guide.Markdown;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.report.Palette;
import org.web2py4web.verify.Verdict;
import org.web2py4web.verify.Verification;
import org.web2py4web.verify.Verification.ActionResult;
import org.web2py4web.verify.Verification.Failure;
import org.web2py4web.verify.VerificationReport;

/** A verification for people to read, on a terminal or as Markdown. */
public final class TextReport {
  private TextReport() {}

  public static String plain(Verification result, Palette palette, boolean all) {
    List<String> lines = new ArrayList<>();
    Set<String> tracebacksShown = new HashSet<>();
    for (ActionResult action : VerificationReport.byUrgency(result)) {
      lines.add(painted(action.verdict(), palette) + Words.visible(headline(action)));
      for (Failure failure : shown(action, all)) {
        lines.add("  when " + Words.visible(failure.visit()) + ":");
        failure.differences().forEach(line -> lines.add("    * " + Words.visible(line)));
        if (tracebacksShown.add(failure.traceback())) {
          failure.traceback().lines().forEach(line -> lines.add("    | " + Words.visible(line)));
        }
      }
    }
    result.notes().stream()
        .flatMap(String::lines)
        .forEach(line -> lines.add("note: " + Words.visible(line)));
    lines.add(Words.visible(VerificationReport.summary(result)));
    return String.join("\n", lines) + "\n";
  }

  public static String markdown(Verification result, boolean all) {
    List<String> lines = new ArrayList<>();
    lines.add("# Verification of " + Markdown.text(result.name()) + "\n");
    lines.add(Markdown.text(VerificationReport.summary(result)) + "\n");
    result.notes().forEach(note -> lines.add("> " + Markdown.text(note) + "\n"));
    for (ActionResult action : VerificationReport.byUrgency(result)) {
      lines.add("- **" + action.verdict().label() + "** " + Markdown.text(headline(action)));
      for (Failure failure : shown(action, all)) {
        lines.add("  - When " + Markdown.text(failure.visit()) + ":");
        Findings.linesOf(failure).forEach(line -> lines.add("    - " + Markdown.text(line)));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  private static String headline(ActionResult action) {
    if (action.verdict().isFailure()) {
      return action.route() + " (" + action.file() + ":" + action.line() + ")";
    }
    return action.reason().isEmpty() ? action.route() : action.route() + ": " + action.reason();
  }

  private static List<Failure> shown(ActionResult action, boolean all) {
    return all ? action.failures() : action.failures().stream().limit(1).toList();
  }

  private static String painted(Verdict verdict, Palette palette) {
    String label = "%-12s".formatted(verdict.label());
    String colour =
        switch (verdict) {
          case SAME, WORKS -> "32";
          case NOT_REACHED, DIFFERENT -> "33";
          case BROKEN, EXPOSED -> "31";
        };
    return palette == Palette.PLAIN ? label : "\033[" + colour + "m" + label + "\033[0m";
  }
}
