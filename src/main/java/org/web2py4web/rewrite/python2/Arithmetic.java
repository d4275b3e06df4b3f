package org.web2py4web.rewrite.python2;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;

/** Keeps Python 2's division of integers and its rounding. */
public final class Arithmetic implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == BinaryOp.class || type == AugAssign.class || type == Name.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof BinaryOp operation
        && operation.operator().equals("/")
        && mayRoundDown(operation.left(), operation.right(), context)) {
      return quotient(operation, context);
    }
    if (node instanceof AugAssign update
        && update.operator().equals("/=")
        && mayRoundDown(update.target(), update.value(), context)) {
      return update(update, context);
    }
    if (node instanceof Name name
        && name.id().equals("round")
        && name.parent() instanceof Call
        && context.app().isPython2()
        && context.meaning(name).equals("round")) {
      return context.use("round_half_up");
    }
    return null;
  }

  private static boolean mayRoundDown(Expr left, Expr right, RuleContext context) {
    return context.app().isPython2()
        && !context.file().hasFuture("division")
        && mayBeInteger(left, context)
        && mayBeInteger(right, context);
  }

  private static boolean mayBeInteger(Expr operand, RuleContext context) {
    Kind kind = Kind.of(operand, context);
    return (kind == Kind.INTEGER || kind == Kind.UNKNOWN)
        && !context.meaning(operand).startsWith("db.");
  }

  private static boolean areIntegers(Expr left, Expr right, RuleContext context) {
    return Kind.of(left, context) == Kind.INTEGER && Kind.of(right, context) == Kind.INTEGER;
  }

  private static String quotient(BinaryOp operation, RuleContext context) {
    if (areIntegers(operation.left(), operation.right(), context)) {
      return doubleSlash(operation.left(), operation.right(), context);
    }
    return divide(operation.left(), operation.right(), context);
  }

  private static @Nullable String update(AugAssign update, RuleContext context) {
    if (areIntegers(update.target(), update.value(), context)) {
      return doubleSlash(update.target(), update.value(), context);
    }
    if (!update.target().findAll(Call.class).isEmpty()) {
      context.report(
          "python2-division-in-place",
          update,
          "Python 2 rounded down here if both sides were integers.");
      return null;
    }
    return context.code(update.target()) + " = " + divide(update.target(), update.value(), context);
  }

  private static String doubleSlash(Expr left, Expr right, RuleContext context) {
    return context.code(left)
        + left.file().text().substring(left.end(), right.start()).replaceFirst("/", "//")
        + context.code(right);
  }

  private static String divide(Expr left, Expr right, RuleContext context) {
    return context.use("divide") + "(" + bare(left, context) + ", " + bare(right, context) + ")";
  }

  private static String bare(Expr operand, RuleContext context) {
    return context.code(
        operand instanceof Paren paren && paren.inner() instanceof BinaryOp inner
            ? inner
            : operand);
  }
}
