package org.web2py4web.analysis.addresses;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Arguments;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.StringLiteral;

/** A call of web2py's {@code URL}, whose first arguments change their meaning with their number. */
public record UrlCall(
    Call call,
    Arguments given,
    @Nullable Expr application,
    @Nullable Expr controller,
    @Nullable Expr function) {

  public static UrlCall of(Call call) {
    Arguments given = Arguments.of(call, "URL");
    Expr first = option(given, "a");
    Expr second = option(given, "c");
    Expr third = option(given, "f");
    boolean shifts = option(given, "r") == null && first != null && third == null;
    return shifts
        ? new UrlCall(
            call, given, null, second == null ? null : first, second == null ? first : second)
        : new UrlCall(call, given, first, second, third);
  }

  public @Nullable Expr args() {
    return option("args");
  }

  public @Nullable Expr vars() {
    return option("vars");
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
  public @Nullable Expr option(String parameter) {
    return option(given, parameter);
  }

  private static @Nullable Expr option(Arguments given, String parameter) {
    Expr value = given.value(parameter);
    return value == null || value.text().matches("None|''|\"\"|\\[]|\\(\\)|\\{}") ? null : value;
  }
}
