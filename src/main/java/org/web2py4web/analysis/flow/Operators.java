package org.web2py4web.analysis.flow;

import java.util.Locale;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.NumberLiteral;

/** The kinds of value that literals and operators give. */
final class Operators {
  private Operators() {}

  static Values ofNumber(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return !lower.startsWith("0x")
            && (lower.contains(".") || lower.contains("e") || lower.contains("j"))
        ? Values.FRACTION
        : Values.INTEGER;
  }

  static Values ofConstant(String text) {
    return switch (text) {
      case "None" -> Values.NONE;
      case "True", "False" -> Values.BOOLEAN;
      default -> Values.UNKNOWN;
    };
  }

  /** The operator is that of {@code a + b} or of {@code a += b}, without its equals sign. */
  static Values of(Values left, String operator, Values right, Expr rightSide) {
    return left.map(one -> right.map(other -> of(one, operator, other, rightSide)));
  }

  private static Values of(Value one, String operator, Value other, Expr rightSide) {
    String left = ApiValues.kindOf(one);
    String right = ApiValues.kindOf(other);
    if (left.equals("text") || left.equals("bytes")) {
      return Values.kind(left);
    }
    if (operator.equals("+") && right.equals("text")) {
      return Values.TEXT;
    }
    if (operator.equals("%") && !isNumber(left)) {
      return Values.UNKNOWN;
    }
    if (left.equals("fraction") || right.equals("fraction")) {
      return Values.FRACTION;
    }
    boolean mayBeNegativePower = operator.equals("**") && !(rightSide instanceof NumberLiteral);
    boolean trueDivision = operator.equals("/") && CodeFile.of(rightSide).hasFuture("division");
    return left.equals("integer") && left.equals(right) && !mayBeNegativePower && !trueDivision
        ? Values.INTEGER
        : Values.UNKNOWN;
  }

  static Values signed(Value value) {
    return isNumber(ApiValues.kindOf(value))
        ? Values.kind(ApiValues.kindOf(value))
        : Values.UNKNOWN;
  }

  private static boolean isNumber(String kind) {
    return kind.equals("integer") || kind.equals("fraction");
  }
}
