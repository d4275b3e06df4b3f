package org.web2py4web.rewrite.models;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/**
 * {@code db = DAL(...)} where the request decides: the fixture of that name gets the new object.
 */
public final class ChosenTool implements CodeRule<Stmt> {
  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Assign.class || type == AnnAssign.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    Expr target = (Expr) statement.children().get(0);
    Variable variable = Variable.of(target);
    Expr value = Assignments.valueOf(target);
    if (variable == null || value == null || !context.app().split().chosen().contains(variable)) {
      return null;
    }
    String fixture = context.use(new Symbol(Symbol.MODELS, variable.name()));
    return context.use("choose") + "(" + fixture + ", " + context.code(value) + ")";
  }
}
