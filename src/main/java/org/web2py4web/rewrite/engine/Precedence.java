package org.web2py4web.rewrite.engine;

import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.IfClause;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Starred;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;
import org.web2py4web.syntax.ast.UnaryOp;

/** Decides when a replacement needs brackets to keep its meaning. */
final class Precedence {
  private static final int TUPLE = 0;
  private static final int LAMBDA = 1;
  private static final int CONDITIONAL = 2;
  private static final int OR = 3;
  private static final int AND = 4;
  private static final int NOT = 5;
  private static final int COMPARISON = 6;
  private static final int ARITHMETIC = 7;
  private static final int PRIMARY = 8;

  private Precedence() {}

  /** The text, in brackets if it binds more loosely than the place of the node allows. */
  static String fitted(String text, Expr replaced) {
    int level = of(text);
    boolean sameOperator =
        replaced instanceof BinaryOp
            && level == ARITHMETIC
            && of(replaced.text()) == ARITHMETIC
            && !(replaced.parent() instanceof BinaryOp || replaced.parent() instanceof UnaryOp);
    boolean loose =
        level < demandedAt(replaced)
            && !sameOperator
            && !(level == TUPLE && replaced instanceof TupleExpr);
    return loose || PythonText.hasSeveralLines(text) ? "(" + text + ")" : text;
  }

  static String asOperand(String text) {
    return of(text) < PRIMARY || PythonText.hasSeveralLines(text) ? "(" + text + ")" : text;
  }

  private static int demandedAt(Expr node) {
    Node parent = node.parent();
    if (parent instanceof BinaryOp operation) {
      return switch (operation.operator()) {
        case "or" -> OR;
        case "and" -> AND;
        default -> PRIMARY;
      };
    }
    if (parent instanceof UnaryOp operation) {
      return operation.operator().equals("not") ? NOT : PRIMARY;
    }
    if (parent instanceof Compare) {
      return ARITHMETIC;
    }
    if (parent instanceof Conditional
        || parent instanceof ForClause
        || parent instanceof IfClause
        || parent instanceof StringLiteral) {
      return node.isTarget() ? TUPLE : OR;
    }
    boolean leads =
        parent != null
            && parent.start() == node.start()
            && (parent instanceof Attribute
                || parent instanceof Call
                || parent instanceof Subscript);
    if (leads || parent instanceof Starred) {
      return PRIMARY;
    }
    return parent instanceof Stmt || parent instanceof Paren || parent instanceof Subscript
        ? TUPLE
        : LAMBDA;
  }

  private static int of(String text) {
    int level = PRIMARY;
    int depth = 0;
    int at = 0;
    while (at < text.length()) {
      int end = PythonText.tokenEnd(text, at);
      depth += PythonText.nesting(text.charAt(at));
      if (depth == 0 && end - at <= "lambda".length()) {
        String token = text.substring(at, end);
        if (token.equals("lambda")) {
          return Math.min(level, LAMBDA);
        }
        level = Math.min(level, ofToken(token));
      }
      at = end;
    }
    return level;
  }

  private static int ofToken(String token) {
    return switch (token) {
      case "," -> TUPLE;
      case "if", "for" -> CONDITIONAL;
      case "or" -> OR;
      case "and" -> AND;
      case "not" -> NOT;
      case "in", "is", "<", ">", "=" -> COMPARISON;
      case "+", "-", "*", "/", "%", "@", "&", "|", "^", "~", "await" -> ARITHMETIC;
      default -> PRIMARY;
    };
  }
}
