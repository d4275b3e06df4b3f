package org.web2py4web.rewrite.models;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Name;

/** An action's {@code define_table} that needs nothing of the request, and can run at start-up. */
public final class TableDefinition implements CodeRule<ExprStmt> {
  @Override
  public Class<ExprStmt> nodeType() {
    return ExprStmt.class;
  }

  @Override
  public @Nullable String rewrite(ExprStmt statement, RuleContext context) {
    if (!(statement.value() instanceof Call call) || !canMove(call, context)) {
      return null;
    }
    context.atStartUp(
        PythonText.reindent(
            context.code(call), PythonText.indentationAt(call.file().text(), call.start()), ""));
    return "";
  }

  static boolean canMove(Call call, RuleContext context) {
    return context.file().kind() == CodeFile.Kind.CONTROLLER
        && call.parent() instanceof ExprStmt
        && context.meaning(call.function()).equals("db.define_table")
        && TableRedefinition.runsAgain(call, context)
        && !TableRedefinition.isDefinedElsewhereToo(call, context)
        && needsOnlyModels(call, context.app());
  }

  private static boolean needsOnlyModels(Call call, Application app) {
    return !app.dependsOnRequest(call)
        && call.findAll(Name.class).stream()
            .map(Variable::of)
            .allMatch(
                variable -> variable == null || variable.isInModels() || variable.isFromGluon());
  }
}
