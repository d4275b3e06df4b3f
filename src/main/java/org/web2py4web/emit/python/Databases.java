package org.web2py4web.emit.python;

import java.util.List;
import java.util.Objects;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.analysis.placement.DefiniteAssignment;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/**
 * Tells the databases that are fixtures by name from those that {@code connections} looks after.
 */
final class Databases {
  private Databases() {}

  /** The variables that always hold a database of their own. */
  static List<Variable> in(Scope scope, Application app) {
    return scope.variables().stream()
        .filter(variable -> app.flow().mayMean(app.flow().values(variable), "db"))
        .filter(variable -> app.split().chosen().contains(variable) || isFixed(variable, app))
        .toList();
  }

  /** Whether the app may open one that no such variable holds: in a function, a list, an object. */
  static boolean areOpenedElsewhere(Application app) {
    return app.derived(
        Databases.class,
        () ->
            !app.split().chosen().isEmpty()
                || app.uses("db").stream()
                    .filter(Call.class::isInstance)
                    .anyMatch(made -> !isHeldByFixture(made, app)));
  }

  private static boolean isHeldByFixture(Expr made, Application app) {
    Variable holder = Variable.of(Objects.requireNonNull(made.parent()).children().get(0));
    return holder != null && holder.values().contains(made) && isFixed(holder, app);
  }

  private static boolean isFixed(Variable variable, Application app) {
    return variable.scope().isOutermost()
        && !app.split().isPerRequest(variable)
        && app.meaning(variable).equals("db")
        && !app.flow().values(variable).contains(Value.NONE)
        && variable.values().stream().anyMatch(Call.class::isInstance)
        && variable.bindings().stream()
            .noneMatch(binding -> CodeFile.of(binding).kind() == CodeFile.Kind.MODULE)
        && DefiniteAssignment.isAlwaysSet(variable);
  }
}
