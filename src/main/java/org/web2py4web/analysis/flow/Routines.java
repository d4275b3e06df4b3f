package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Return;

/** What functions and lambdas have in common. */
public final class Routines {
  private Routines() {}

  public static Node body(Node function) {
    return function instanceof FunctionDef named ? named.body() : ((Lambda) function).body();
  }

  static List<Parameter> parameters(Node function) {
    return function instanceof FunctionDef named
        ? named.parameters()
        : ((Lambda) function).parameters();
  }

  /** Whether its first parameter is {@code self} or {@code cls}. */
  static boolean isMethod(Node function) {
    List<Parameter> parameters = parameters(function);
    return !parameters.isEmpty()
        && parameters.get(0).stars() == 0
        && Classes.ownerOf(function) != null
        && !Classes.isDecorated(function, "staticmethod");
  }

  /** The parameters that callers fill. */
  static List<Parameter> givenParameters(Node function) {
    List<Parameter> all = parameters(function);
    return isMethod(function) ? all.subList(1, all.size()) : all;
  }

  static @Nullable Variable variable(Node function, Parameter parameter) {
    return function.note() instanceof Scope scope ? scope.own(parameter.name()) : null;
  }

  /** The values of a function's own {@code return} statements. */
  public static List<Expr> results(FunctionDef function) {
    List<Expr> values = new ArrayList<>();
    for (Return statement : function.body().findAll(Return.class)) {
      Expr value = statement.value();
      if (value != null && statement.findAncestor(FunctionDef.class) == function) {
        values.add(value.withoutParens());
      }
    }
    return values;
  }
}
