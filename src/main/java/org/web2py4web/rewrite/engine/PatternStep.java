package org.web2py4web.rewrite.engine;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.Level;
import org.web2py4web.rewrite.RuleInfo;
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
record PatternStep(
    RuleInfo rule,
    String message,
    CodePattern pattern,
    Map<String, Pattern> where,
    boolean targets,
    @Nullable String replacement,
    @Nullable String requirement)
    implements RuleStep {

  @Override
  public String ruleId() {
    return rule.id();
  }

  @Override
  public boolean accepts(Class<? extends Node> type) {
    return pattern.accepts(type) || (type == ExprStmt.class && removesExpression());
  }

  @Override
  public @Nullable String anchor() {
    return removesExpression() ? null : pattern.anchor();
  }

  /** Removing an expression removes the statement that it makes up, and leaves None elsewhere. */
  private boolean removesExpression() {
    return "".equals(replacement) && pattern.isExpression();
  }

  @Override
  public @Nullable String apply(Node node, FileRewriter context) {
    if (node instanceof Expr expression && expression.isTarget() && !targets) {
      return null;
    }
    Node subject = node instanceof ExprStmt plain && pattern.isExpression() ? plain.value() : node;
    Map<String, Object> bound = pattern.match(subject, context.app());
    if (bound == null || !isAllowed(bound)) {
      return null;
    }
    String said =
        rule.level() == Level.READY
            ? ""
            : Replacement.fillText(message, bound, UnaryOperator.identity());
    if (replacement == null && rule.level() == Level.MANUAL) {
      return context.notPorted(rule.id(), node, said);
    }
    if (requirement != null) {
      context.require(requirement);
    }
    if (rule.level() != Level.READY) {
      context.report(rule.id(), node, said);
    }
    if (replacement == null) {
      return context.splice(node, Map.of());
    }
    return replacement.isEmpty() && node instanceof Expr
        ? "None"
        : Replacement.fill(replacement, bound, context);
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
