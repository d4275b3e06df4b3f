package org.web2py4web.emit.python;

import java.util.List;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Call;

/** Finds the variables that hold a database of their own, each of which is a fixture. */
final class Databases {
  private Databases() {}

  static List<Variable> in(Scope scope, Application app) {
    return scope.variables().stream()
        .filter(
            variable ->
                app.flow().mayMean(app.flow().values(variable), "db")
                    && !app.split().isPerRequest(variable))
        .filter(
            variable ->
                app.split().chosen().contains(variable)
                    || variable.source().values().stream().anyMatch(Call.class::isInstance))
        .toList();
  }
}
