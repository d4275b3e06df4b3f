package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.placement.ModelSplit;
import org.web2py4web.analysis.placement.Placement;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.LiveBranch;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.Category;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.PageSlots;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** Converts one top-level statement. An {@code if} may leave a copy of itself in several places. */
final class StatementSplitter {
  private final FileRewriter rewriter;
  private final Rewriting run;
  private final ModelHomes homes;
  private final ModelSplit split;
  private final CodeFile file;

  StatementSplitter(FileRewriter rewriter, Rewriting run, ModelHomes homes) {
    this.rewriter = rewriter;
    this.run = run;
    this.homes = homes;
    split = run.app().split();
    file = rewriter.file();
  }

  /** The lines for each place, at the left margin. */
  Map<Placement, String> split(Stmt statement) {
    Map<Placement, String> parts = new EnumMap<>(Placement.class);
    if (file.isDead(statement)) {
      return parts;
    }
    Placement placement = split.placement(statement);
    List<LiveBranch> branches = LiveBranch.of(statement, file);
    if (placement != null || branches == null) {
      Placement place = placement == null ? Placement.ONCE : placement;
      parts.put(place, single(statement, place));
      return parts;
    }
    List<Map<Placement, String>> bodies = new ArrayList<>();
    int from = statement.start();
    for (LiveBranch branch : branches) {
      Expr test = branch.test();
      Node header = Objects.requireNonNull(branch.body().parent());
      bodies.add(block(branch.body(), test == null ? Math.max(from, header.start()) : test.end()));
      from = branch.body().end();
    }
    for (Placement place : Placement.values()) {
      parts.put(
          place,
          conditional(
              statement,
              branches,
              bodies.stream().map(body -> body.getOrDefault(place, "")).toList(),
              place));
    }
    return parts;
  }

  private String single(Stmt statement, Placement place) {
    String code = rewriter.code(statement);
    if (!ImportedName.in(statement).isEmpty() && !code.equals(statement.text())) {
      homes.noteRewritten(statement);
    }
    String source = file.source().text();
    int lineEnd = source.indexOf('\n', statement.end());
    String rest =
        source.substring(statement.end(), lineEnd < 0 ? source.length() : lineEnd).stripTrailing();
    String comment = rest.matches("[\\s;]*#.*") ? rest.replaceFirst("^\\s*;", "") : "";
    String lines =
        PythonText.reindent((code + comment).stripLeading(), rewriter.indentation(statement), "");
    if (lines.isEmpty()) {
      return "";
    }
    lines += "\n" + copiesToPage(statement);
    if (!mayBeSkipped(statement, lines)) {
      return lines;
    } else if (place == Placement.PER_REQUEST) {
      return skippable(statement, lines);
    }
    // At start-up not_ported() gives a placeholder, on which other code may fail.
    return split.setBy(statement).isEmpty() && !(statement instanceof Assign)
        ? "with " + rewriter.useFor(statement, "skipped_on_error") + "():\n" + indented(lines)
        : lines;
  }

  /** {@code def} and {@code import} cannot assign to an attribute, so a line after them does. */
  private String copiesToPage(Stmt statement) {
    StringBuilder lines = new StringBuilder();
    for (Variable variable : split.setBy(statement)) {
      boolean named =
          variable.bindings().stream()
              .anyMatch(
                  binding ->
                      !(binding instanceof Name)
                          && (binding == statement || binding.parent() == statement));
      if (named && split.isOnPage(variable)) {
        lines
            .append(onPage(statement, variable))
            .append(" = ")
            .append(variable.name())
            .append('\n');
      }
    }
    return lines.toString();
  }

  private String onPage(Stmt statement, Variable variable) {
    return rewriter.useFor(statement, "page") + "." + PageSlots.of(variable, run.app());
  }

  /**
   * One statement that waits for a person must not stop every action, unless it guards them or
   * opens their database.
   */
  private boolean mayBeSkipped(Stmt statement, String lines) {
    return lines.contains("not_ported(")
        && !(statement instanceof FunctionDef || statement instanceof ClassDef)
        && !split.mayRefuse(statement)
        && split.setBy(statement).stream().noneMatch(split.chosen()::contains)
        && run.effects(Unit.of(statement)).findings().stream()
            .noneMatch(finding -> finding.category() == Category.ACCESS);
  }

  private String skippable(Stmt statement, String lines) {
    StringBuilder fallback = new StringBuilder();
    for (Variable variable : split.setBy(statement)) {
      fallback
          .append(split.isOnPage(variable) ? onPage(statement, variable) : variable.name())
          .append(" = ");
    }
    String handler =
        fallback.isEmpty()
            ? ":\n" + indented("pass\n")
            : " as missing:\n" + indented(fallback + "missing.placeholder\n");
    return "try:\n"
        + indented(lines)
        + "except "
        + rewriter.useFor(statement, "NotPorted")
        + handler;
  }

  private Map<Placement, String> block(Block body, int start) {
    Map<Placement, String> parts = new EnumMap<>(Placement.class);
    int from = start;
    for (Stmt statement : body.statements()) {
      String comments = commentsBetween(from, statement.start());
      for (Map.Entry<Placement, String> part : split(statement).entrySet()) {
        if (!part.getValue().isEmpty()) {
          parts.merge(part.getKey(), comments + part.getValue(), String::concat);
          comments = "";
        }
      }
      parts.merge(Placement.ONCE, comments, String::concat);
      int lineEnd = file.source().text().indexOf('\n', statement.end());
      from = lineEnd < 0 ? statement.end() : lineEnd;
    }
    return parts;
  }

  private String commentsBetween(int start, int end) {
    return file.tree().comments().stream()
        .filter(comment -> comment.start() >= start && comment.start() < end)
        .map(comment -> comment.text() + "\n")
        .collect(Collectors.joining());
  }

  private String conditional(
      Stmt statement, List<LiveBranch> branches, List<String> bodies, Placement place) {
    int last = bodies.size() - 1;
    while (last >= 0 && !PythonText.hasCode(bodies.get(last))) {
      last--;
    }
    // Only plain imports and definitions stay at start-up under a test of the request.
    boolean untestable =
        place != Placement.PER_REQUEST
            && branches.stream()
                .limit(last + 1L)
                .map(LiveBranch::test)
                .anyMatch(test -> test != null && split.isPerRequestCode(test));
    if (last < 0 || untestable || branches.get(0).test() == null) {
      return String.join("", bodies);
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= last; i++) {
      Expr test = branches.get(i).test();
      text.append(test == null ? "else" : (i == 0 ? "if " : "elif ") + rewriter.code(test))
          .append(":\n");
      text.append(indented(bodies.get(i) + (PythonText.hasCode(bodies.get(i)) ? "" : "pass\n")));
    }
    bodies.subList(last + 1, bodies.size()).forEach(text::append);
    return rewriter.takeAbove(statement).stream()
            .map(line -> line + "\n")
            .collect(Collectors.joining())
        + text;
  }

  /** Whole lines, one level further in. */
  static String indented(String lines) {
    return PythonText.reindent("\n" + lines, "", PythonText.INDENT).substring(1);
  }
}
