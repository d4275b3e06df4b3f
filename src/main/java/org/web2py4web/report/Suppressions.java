package org.web2py4web.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.SourceFile;
import org.web2py4web.report.checklist.Statements;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ast.SourceTree;

/** Applies {@code web2py4web: ignore[rule]} comments, and reports those that hide nothing. */
public final class Suppressions {
  private static final String MARK = Product.NAME + ":";
  private static final Pattern COMMENT =
      Pattern.compile("(?:#|<!--)[ \\t]*" + MARK + "[ \\t]*ignore(-file)?(?:\\[([^\\]\\n]*)\\])?");

  private record Suppression(
      SourceFile file, Statements statements, int offset, String rule, boolean wholeFile) {
    boolean covers(Finding finding) {
      return finding.rule().equals(rule)
          && finding.file().equals(file.path())
          && (wholeFile || statements.at(finding.line()) == statements.at(file.line(offset)));
    }
  }

  private Suppressions() {}

  /** The rules are loaded only if there is a stale comment to report. */
  public static AppReport apply(AppReport app, Supplier<RuleSet> rules) {
    List<Suppression> all = new ArrayList<>();
    for (String path : app.sources().code()) {
      SourceFile file = app.sources().file(path);
      if (file != null && file.text().contains(MARK)) {
        all.addAll(in(file));
      }
    }
    Set<Suppression> used = new HashSet<>();
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : app.findings()) {
      List<Suppression> covering = all.stream().filter(one -> one.covers(finding)).toList();
      used.addAll(covering);
      if (covering.isEmpty()) {
        kept.add(finding);
      }
    }
    AppReport result = app.keeping(kept);
    all.removeAll(used);
    all.forEach(unused -> kept.add(stale(unused, app.sources(), rules.get())));
    return result.withFindings(kept);
  }

  private static List<Suppression> in(SourceFile file) {
    SourceTree tree = parse(file);
    Statements statements = new Statements(file, tree);
    List<Suppression> found = new ArrayList<>();
    Matcher comment = COMMENT.matcher(file.text());
    while (comment.find()) {
      if (tree == null || isInComment(comment.start(), tree)) {
        boolean wholeFile = comment.group(1) != null;
        for (String rule : (comment.group(2) == null ? "" : comment.group(2)).split(",", -1)) {
          found.add(new Suppression(file, statements, comment.start(), rule.strip(), wholeFile));
        }
      }
    }
    return found;
  }

  private static boolean isInComment(int offset, SourceTree tree) {
    return tree.comments().stream().anyMatch(one -> one.start() <= offset && offset < one.end());
  }

  private static @Nullable SourceTree parse(SourceFile file) {
    try {
      return file.path().endsWith(".py") ? PythonSyntax.parse(file) : null;
    } catch (SyntaxException e) {
      return null;
    }
  }

  private static Finding stale(Suppression unused, Sources sources, RuleSet rules) {
    String message =
        unused.rule().isEmpty()
            ? "This comment names no rule, so it hides nothing. Write ignore[rule-id]."
            : "There is no " + sources.mask(unused.rule()) + " finding here to hide.";
    SourceFile file = unused.file();
    int at = unused.offset();
    return rules.finding(
        "unused-suppression", file.path(), file.line(at), file.column(at), message);
  }
}
