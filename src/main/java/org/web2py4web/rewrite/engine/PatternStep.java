package org.web2py4web.rewrite.engine;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Node;

/**
 * One entry of a rule's {@code rewrites}.
 *
 * @param where regular expressions that the text of metavariables must match
 * @param targets whether the pattern also matches what is assigned to or deleted
 * @param requirement the PyPI package that the replacement needs
 */
public record PatternStep(
    RuleInfo rule,
    String message,
    CodePattern pattern,
    Map<String, Pattern> where,
    boolean targets,
    @Nullable Replacement replacement,
    @Nullable String requirement,
    boolean ofTeam)
    implements RuleStep {

  @Override
  public String ruleId() {
    return rule.id();
  }

  @Override
  public boolean accepts(Class<? extends Node> type) {
    if (ofTeam && pattern.isExpression() && replacement != null && replacement.isStatement()) {
      return type == ExprStmt.class;
    }
    if (type == Decorator.class) {
      return ofTeam && pattern.isExpression();
    }
    return !pattern.isDecorator()
        && (pattern.accepts(type) || (type == ExprStmt.class && removesExpression()));
  }

  @Override
  public @Nullable String anchor() {
    return removesExpression() ? null : pattern.anchor();
  }

  @Override
  public @Nullable String keeps() {
    return ofTeam && replacement == null && rule.level() != Level.MANUAL ? pattern.anchor() : null;
  }

  /** Removing an expression removes the statement that it makes up, and leaves None elsewhere. */
  private boolean removesExpression() {
    return replacement != null && replacement.isEmpty() && pattern.isExpression();
  }

  /** What each metavariable stands for; null where the node does not match. */
  @Nullable Map<String, Object> match(Node node, Application app) {
    if (node instanceof Expr expression && expression.isTarget() && !targets) {
      return null;
    }
    Node subject = node instanceof ExprStmt plain && pattern.isExpression() ? plain.value() : node;
    Map<String, Object> bound =
        pattern.match(node instanceof Decorator at ? at.expression() : subject, app);
    return bound != null && isAllowed(bound) ? bound : null;
  }

  String message(Map<String, Object> bound) {
    return Replacement.fillText(message, bound, UnaryOperator.identity());
  }

  @Override
  public @Nullable String apply(Node node, FileRewriter context) {
    Map<String, Object> bound = match(node, context.app());
    if (bound == null) {
      return null;
    }
    if (replacement == null && rule.level() == Level.MANUAL) {
      return context.notPorted(rule.id(), node, message(bound));
    }
    if (requirement != null) {
      context.require(requirement);
    }
    if (rule.level() != Level.READY) {
      context.report(rule.id(), node, message(bound));
    }
    if (replacement == null) {
      return context.splice(node, Map.of());
    }
    return replacement.isEmpty() && node instanceof Expr
        ? "None"
        : replacement.fill(bound, context::code, (dotted, after) -> imported(dotted, context));
  }

  private static String imported(String dotted, FileRewriter context) {
    for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
      String key = dotted.substring(0, end);
      if (Symbol.isRole(key) || context.rules().symbol(key) != null) {
        return context.use(key) + dotted.substring(end);
      }
    }
    return dotted;
  }

  private boolean isAllowed(Map<String, Object> bound) {
    return where.entrySet().stream()
        .allMatch(
            condition ->
                condition
                    .getValue()
                    .matcher(Replacement.textOf(bound.getOrDefault(condition.getKey(), "")))
                    .matches());
  }
}
