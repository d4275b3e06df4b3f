package org.web2py4web.rewrite.python2;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ViewOutput;

/** Keeps computed floats short where they are printed: 0.3, and not 0.30000000000000004. */
public final class PrintedFloats implements CodeRule<Argument> {
  private static final Set<String> PRINTERS = Set.of("str", "TD", "TH", "SPAN", "B", "LI", "P");
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/");
  private static final int MOST_STEPS = 200;

  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument argument, RuleContext context) {
    if (!context.app().isPython2() || !argument.label().isEmpty()) {
      return null;
    }
    boolean isPrinted =
        argument.parent() instanceof ViewOutput
            || (argument.parent() instanceof Call call
                && PRINTERS.contains(context.meaning(call.function())));
    return isPrinted && new Trace(context).hasFloat(argument.value(), false)
        ? context.use("short_float") + "(" + context.code(argument.value()) + ")"
        : null;
  }

  /** Follows a value back through its variables, to a float that has been computed with. */
  private static final class Trace {
    private final RuleContext context;
    private int steps;

    Trace(RuleContext context) {
      this.context = context;
    }

    boolean hasFloat(Expr outer, boolean isOperand) {
      Expr value = outer.withoutParens();
      if (++steps > MOST_STEPS) {
        return false;
      }
      if (value instanceof BinaryOp operation) {
        return ARITHMETIC.contains(operation.operator())
            && (hasFloat(operation.left(), true) || hasFloat(operation.right(), true));
      }
      if (value instanceof Call call && context.meaning(call.function()).equals("sum")) {
        return call.findAll(Expr.class).stream().anyMatch(this::isFloat);
      }
      Variable variable = Variable.of(value);
      return variable == null ? isOperand && isFloat(value) : holdsFloat(variable, isOperand);
    }

    private boolean holdsFloat(Variable variable, boolean isOperand) {
      Variable source = variable.source();
      return source.values().stream().anyMatch(value -> hasFloat(value, isOperand))
          || source.bindings().stream()
              .anyMatch(
                  binding ->
                      binding.parent() instanceof AugAssign step && hasFloat(step.value(), true));
    }

    private boolean isFloat(Expr value) {
      return Columns.holdsFloats(value, context) || Kind.of(value, context) == Kind.FRACTION;
    }
  }
}
