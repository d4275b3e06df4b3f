package org.web2py4web.rewrite.models;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Table;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.If;

/** {@code define_table} where it would now run twice: in an action, or under two conditions. */
public final class TableRedefinition implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!Table.looksLikeDefinition(call)
        || call.arguments().isEmpty()
        || !runsAgain(call, context)
        || TableDefinition.canMove(call, context)) {
      return null;
    }
    context.report(
        "table-redefined", call, "This table is defined anew while other requests may be using it");
    return context.splice(call, Map.of()).replaceFirst("(?s),?(\\s*)\\)$", ", redefine=True$1)");
  }

  static boolean runsAgain(Call call, RuleContext context) {
    if (call.keyword("redefine") != null || isOnItsOwnDatabase(call)) {
      return false;
    }
    return Scope.of(call).isOutermost()
        ? isDefinedElsewhereToo(call, context) && isConditional(call, context.app())
        : !isOnlyRunAtStartUp(call, context.app());
  }

  static boolean isDefinedElsewhereToo(Call call, RuleContext context) {
    String table = context.meaning(call);
    return !table.isEmpty()
        && context.app().uses(table).stream().filter(Call.class::isInstance).count() > 1;
  }

  private static boolean isOnItsOwnDatabase(Call call) {
    Variable database = Variable.of(Assignments.chainStart(call));
    return database != null
        && !database.scope().isOutermost()
        && database.values().stream().anyMatch(Call.class::isInstance);
  }

  private static boolean isConditional(Call call, Application app) {
    If choice = call.findAncestor(If.class);
    return CodeFile.of(call).innerPath().contains("/")
        || CodeFile.of(call).kind() == CodeFile.Kind.CONTROLLER
        || (choice != null
            && choice.branches().stream()
                .map(Branch::test)
                .anyMatch(test -> test != null && app.dependsOnRequest(test)));
  }

  private static boolean isOnlyRunAtStartUp(Call call, Application app) {
    if (call.findAncestor(If.class) != null) {
      return true;
    }
    boolean isMethod = call.findAncestor(ClassDef.class) != null;
    if (isMethod || CodeFile.of(call).kind() == CodeFile.Kind.MODULE) {
      return app.split().startUp().calls(call) || !app.reach().runsInRequests(Unit.of(call));
    }
    FunctionDef function = call.findAncestor(FunctionDef.class);
    Variable variable = function == null ? null : Scope.of(function).find(function.name());
    return variable != null
        && app.actionOf(call) == null
        && variable.reads().stream().allMatch(app::runsOnce);
  }
}
