package org.web2py4web.analysis.addresses;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.StringLiteral;

/** A call of web2py's {@code URL}, whose first arguments change their meaning with their number. */
public record UrlCall(
    Call call, @Nullable Expr application, @Nullable Expr controller, @Nullable Expr function) {

  public static UrlCall of(Call call) {
    Expr first = argument(call, 0, "a");
    Expr second = argument(call, 1, "c");
    Expr third = argument(call, 2, "f");
    boolean shifts = argument(call, 3, "r") == null && first != null && third == null;
    return shifts
        ? new UrlCall(call, null, second == null ? null : first, second == null ? first : second)
        : new UrlCall(call, first, second, third);
  }

  public @Nullable Expr args() {
    return argument(call, 4, "args");
  }

  public @Nullable Expr vars() {
    return argument(call, 5, "vars");
  }

  /** The function's part of the address, where it is fixed or names a function of the app. */
  public @Nullable String functionText() {
    Variable variable = function == null ? null : Variable.of(function);
    if (variable != null
        && variable.bindings().size() == 1
        && variable.bindings().get(0) instanceof FunctionDef) {
      return variable.name();
    }
    return function instanceof StringLiteral text && !text.isFormatted() ? text.value() : null;
  }

  /** An argument by place or keyword; {@code None} and an empty value count as not given. */
  private static @Nullable Expr argument(Call call, int place, String keyword) {
    List<Expr> positional = call.positional();
    Expr value = place < positional.size() ? positional.get(place) : call.keyword(keyword);
    return value == null || value.text().matches("None|''|\"\"|\\[]|\\(\\)|\\{}") ? null : value;
  }
}
