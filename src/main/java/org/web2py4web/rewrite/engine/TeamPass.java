package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.BrokenFile;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Delimiters;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.input.InputException;
import org.web2py4web.input.Progress;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.rewrite.engine.TeamEdits.Edit;
import org.web2py4web.rewrite.engine.TeamEdits.Match;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Comment;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * Applies a team's rules to one file, from web2py source to web2py source. The app is then analysed
 * again, so that a replacement counts as if the author had written it.
 */
final class TeamPass {
  private final Application app;
  private final RuleSet rules;
  private final StandIns standIns;
  private final CodeFile file;
  private final String source;
  private final Set<String> imports = new LinkedHashSet<>();

  /** Those inside the edit that is being made. */
  private final List<Match> matches = new ArrayList<>();

  private TeamPass(Application app, RuleSet rules, StandIns standIns, CodeFile file) {
    this.app = app;
    this.rules = rules;
    this.standIns = standIns;
    this.file = file;
    source = file.source().text();
  }

  /** Notes the edits, and gives the app as they leave it. */
  static Application run(Application app, RuleSet rules, Delimiters delimiters, TeamEdits done) {
    Map<String, SourceFile> changed = new HashMap<>();
    for (CodeFile file : rules.teamSteps().isEmpty() ? List.<CodeFile>of() : app.files()) {
      List<Edit> edits = new TeamPass(app, rules, done.standIns, file).edits();
      if (!edits.isEmpty()) {
        TeamEdits.File edited = TeamEdits.File.of(file.source(), edits);
        done.files.put(file.path(), edited);
        changed.put(file.path(), edited.edited());
      }
    }
    if (changed.isEmpty()) {
      return app;
    }
    Application edited =
        Application.analyse(app.source().withTexts(changed), delimiters, Progress.NONE);
    edited.brokenFiles().forEach(broken -> blameRules(broken, done));
    return edited;
  }

  private static void blameRules(BrokenFile broken, TeamEdits done) {
    TeamEdits.File file = done.files.get(broken.path());
    if (file == null) {
      return;
    }
    int line = done.original(broken.path(), broken.line(), broken.column()).line();
    Match nearest =
        file.edits().stream()
            .flatMap(placed -> placed.edit().matches().stream())
            .reduce((first, next) -> file.place(next.offset()).line() <= line ? next : first)
            .orElseThrow();
    throw new InputException(
        "%s:%d: the replacement of the rule '%s' is not valid Python here: %s"
            .formatted(
                broken.path(),
                file.place(nearest.offset()).line(),
                nearest.step().ruleId(),
                broken.message()));
  }

  private List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    collect(file.tree(), edits, true);
    if (!imports.isEmpty() && file.kind() != CodeFile.Kind.VIEW) {
      int top = PythonText.preambleEnd(source);
      edits.add(0, new Edit(top, top, String.join("\n", imports) + "\n", List.of(), List.of()));
    }
    return edits;
  }

  private void collect(Node node, List<Edit> edits, boolean outermost) {
    if (file.isDead(node)) {
      return;
    }
    String text = rewrite(node);
    if (outermost && !matches.isEmpty()) {
      edits.add(
          text == null
              ? new Edit(node.start(), node.start(), "", List.copyOf(matches), List.of())
              : new Edit(
                  node.start(), endOf(node, text), text, List.copyOf(matches), lost(node, text)));
      matches.clear();
    } else if (text != null) {
      edits.add(new Edit(node.start(), node.end(), text, List.of(), List.of()));
    }
    if (text == null) {
      node.children().forEach(child -> collect(child, edits, outermost));
    }
  }

  /** The text of a part of a match, in which the rules are at work too. */
  private String code(Node node) {
    if (node.file() != file.source()) {
      return node.text();
    }
    List<Edit> edits = new ArrayList<>();
    collect(node, edits, false);
    StringBuilder text = new StringBuilder();
    int copied = node.start();
    for (Edit edit : edits) {
      text.append(source, copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    return text.append(source, copied, node.end()).toString();
  }

  /** The node's new text; null where no rule matches it, or the one that does keeps it. */
  private @Nullable String rewrite(Node node) {
    for (PatternStep step : rules.teamSteps()) {
      Map<String, Object> bound = step.accepts(node.getClass()) ? step.match(node, app) : null;
      if (bound != null) {
        return apply(step, node, bound);
      }
    }
    return null;
  }

  private @Nullable String apply(PatternStep step, Node node, Map<String, Object> bound) {
    String message =
        step.rule().level() == Level.READY ? null : Secrets.of(app).mask(step.message(bound));
    Replacement replacement = step.replacement();
    if (replacement == null && message != null && step.rule().level() == Level.MANUAL) {
      matches.add(new Match(step, node.start(), null));
      return fitted(refusal(step, node, message), node);
    }
    matches.add(new Match(step, node.start(), message));
    if (replacement == null) {
      return null;
    }
    if (replacement.isEmpty()) {
      return node instanceof Decorator ? "" : node instanceof Stmt ? StandIns.NOTHING : "None";
    }
    TeamNames names = new TeamNames(app, rules, standIns, step, node, imports);
    return fitted(replacement.fill(bound, this::code, names::spell), node);
  }

  private String refusal(PatternStep step, Node node, String message) {
    String name =
        standIns.of(
            List.of(step.ruleId(), message),
            (standIn, context) -> context.notPorted(step.ruleId(), standIn, message));
    if (node instanceof Decorator || node.findAncestor(Decorator.class) != null) {
      // A decorator runs while the app loads; this one must refuse each call instead.
      return standIns.of(
          List.of(name),
          (standIn, context) ->
              "%s(lambda: %s)"
                  .formatted(
                      context.use("per_request"),
                      context.notPorted(step.ruleId(), standIn, message)));
    }
    boolean assigned = node instanceof Expr expression && expression.isTarget();
    return assigned || app.dependsOnRequest(node) ? StandIns.perRequest(name) : name;
  }

  private String fitted(String replacement, Node node) {
    String text = replacement;
    String indentation = PythonText.indentationAt(source, node.start());
    if (node instanceof Expr expression) {
      text = Precedence.fitted(text, expression);
    } else if (node instanceof Decorator) {
      text = PythonText.indentFollowing(text.startsWith("@") ? text : "@" + text, indentation);
    } else if (node.parent() instanceof Block block && block.isInline()) {
      text = PythonText.hasSeveralLines(text) ? String.join("; ", text.split("\n")) : text;
    } else {
      text = PythonText.indentFollowing(text, indentation);
    }
    StringLiteral quotes = node.findAncestor(StringLiteral.class);
    if (quotes != null) {
      return Composer.insideQuotes(text, quotes);
    }
    return file.kind() == CodeFile.Kind.VIEW ? insideTag(text) : text;
  }

  /** Two closing braces would end the tag. */
  private static String insideTag(String code) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < code.length(); at = PythonText.tokenEnd(code, at)) {
      text.append(code, at, PythonText.tokenEnd(code, at));
      if (code.startsWith("}}", at) || (code.charAt(at) == '}' && at == code.length() - 1)) {
        text.append(' ');
      }
    }
    return text.toString();
  }

  /** A decorator that goes takes its line with it. */
  private int endOf(Node node, String text) {
    int end = node.end();
    while (text.isEmpty() && end < source.length() && Character.isWhitespace(source.charAt(end))) {
      end++;
    }
    return end;
  }

  private List<String> lost(Node node, String text) {
    return file.tree().comments().stream()
        .filter(comment -> node.start() <= comment.start() && comment.start() < node.end())
        .map(Comment::text)
        .map(String::strip)
        .filter(comment -> !text.contains(comment))
        .toList();
  }
}
