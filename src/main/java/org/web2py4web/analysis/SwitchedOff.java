package org.web2py4web.analysis;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.flow.Constants;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.If;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.UnaryOp;

/** Finds the branches that do not run: never, or not with today's configuration. */
final class SwitchedOff {
  private final Flow flow;
  private final Constants constants;
  private final AppConfig config;

  SwitchedOff(Flow flow, Constants constants, AppConfig config) {
    this.flow = flow;
    this.constants = constants;
    this.config = config;
  }

  boolean holds(Node node) {
    for (Node inner = node, outer = node.parent();
        outer != null;
        inner = outer, outer = outer.parent()) {
      if (outer instanceof Branch branch && inner == branch.body() && isOff(branch)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOff(Branch branch) {
    for (Branch earlier : ((If) Objects.requireNonNull(branch.parent())).branches()) {
      Expr test = earlier.test();
      Boolean taken = test == null ? null : truth(test);
      if (earlier == branch) {
        return Boolean.FALSE.equals(taken);
      }
      if (Boolean.TRUE.equals(taken)) {
        return true;
      }
    }
    return false;
  }

  /** Null where it cannot be told. */
  private @Nullable Boolean truth(Expr outer) {
    Expr test = outer.withoutParens();
    if (test instanceof UnaryOp negation && negation.operator().equals("not")) {
      Boolean inner = truth(negation.operand());
      return inner == null ? null : !inner;
    }
    if (test instanceof BinaryOp either && either.operator().matches("and|or")) {
      Boolean decisive = either.operator().equals("or");
      Boolean left = truth(either.left());
      Boolean right = truth(either.right());
      if (decisive.equals(left) || decisive.equals(right)) {
        return decisive;
      }
      return (left == null || right == null) ? null : !decisive;
    }
    if (test instanceof Compare comparison) {
      return compare(comparison);
    }
    if (flow.meaning(test).matches("typing.TYPE_CHECKING|request.*\\.web2py_runtime_gae")) {
      return false;
    }
    Object value = valueOf(test);
    return value == null ? null : !List.of(false, 0L, "", List.of(), Value.NONE).contains(value);
  }

  private @Nullable Boolean compare(Compare comparison) {
    String operator = comparison.operators().get(0);
    Object left = valueOf(comparison.operands().get(0));
    Object right = valueOf(comparison.operands().get(1));
    if (left == null || right == null || comparison.operands().size() > 2) {
      return null;
    }
    boolean comparable =
        left.getClass() == right.getClass() || List.of(left, right).contains(Value.NONE);
    if (comparable && operator.matches("==|!=|is|is not")) {
      return left.equals(right) == operator.matches("==|is");
    }
    return (right instanceof List<?> choices && operator.matches("in|not in"))
        ? choices.contains(left) == operator.equals("in")
        : null;
  }

  private @Nullable Object valueOf(Expr expression) {
    if (expression instanceof Name name && name.id().equals("__name__")) {
      return CodeFile.of(name).path();
    }
    boolean isMissingSetting =
        expression instanceof Call call
            && flow.meaning(call.function()).equals("config.get")
            && config.path() != null
            && call.arguments().size() == 1
            && constants.of(call.arguments().get(0).value()) instanceof String key
            && config.get(key) == null;
    if (isMissingSetting || (expression instanceof Constant && expression.text().equals("None"))) {
      return Value.NONE;
    }
    // An attribute may be set in places that are not seen.
    return expression instanceof Attribute ? null : constants.of(expression);
  }
}
