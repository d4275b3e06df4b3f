package org.web2py4web.rewrite.python2;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Backtick;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** Rewrites backticks, {@code <>}, old numbers and bare tuples in comprehensions. */
public final class OldExpressions implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == NumberLiteral.class
        || type == Backtick.class
        || type == Compare.class
        || type == TupleExpr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof NumberLiteral) {
      return number(node.text());
    }
    if (node instanceof Backtick quoted) {
      String value = context.code(quoted.value());
      return Builtins.spell("repr", node, context)
          + "("
          + (isBareTuple(quoted.value()) ? "(" + value + ")" : value)
          + ")";
    }
    if (node instanceof Compare compare && compare.operators().contains("<>")) {
      return unequal(compare, context);
    }
    if (isBareTuple(node)
        && node.parent() instanceof ForClause clause
        && clause.iterable() == node) {
      return "(" + Code.own(node, context) + ")";
    }
    return null;
  }

  private static boolean isBareTuple(Expr node) {
    return node instanceof TupleExpr tuple && !tuple.isBracketed();
  }

  private static @Nullable String number(String text) {
    String digits =
        text.endsWith("L") || text.endsWith("l") ? text.substring(0, text.length() - 1) : text;
    if (digits.length() > 1
        && digits.charAt(0) == '0'
        && digits.chars().allMatch(Character::isDigit)) {
      String significant = digits.replaceFirst("^0+", "");
      // A single digit, as in date(2010, 01, 05), means the same in every base.
      return significant.isEmpty()
          ? "0"
          : significant.length() == 1 ? significant : "0o" + significant;
    }
    return digits.length() == text.length() ? null : digits;
  }

  private static String unequal(Compare compare, RuleContext context) {
    List<Expr> operands = compare.operands();
    StringBuilder text = new StringBuilder(context.code(operands.get(0)));
    for (int i = 1; i < operands.size(); i++) {
      text.append(
          compare
              .file()
              .text()
              .substring(operands.get(i - 1).end(), operands.get(i).start())
              .replace("<>", "!="));
      text.append(context.code(operands.get(i)));
    }
    return text.toString();
  }
}
