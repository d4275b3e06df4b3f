package org.web2py4web.rewrite.models;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;

/** A decorator of the app's own that looks at the request while it is applied. */
public final class RequestDecorator implements CodeRule<Decorator> {
  @Override
  public Class<Decorator> nodeType() {
    return Decorator.class;
  }

  @Override
  public @Nullable String rewrite(Decorator decorator, RuleContext context) {
    Application app = context.app();
    Expr given = decorator.expression();
    boolean own = context.meaning(given instanceof Call call ? call.function() : given).isEmpty();
    if (!own
        || !(decorator.parent() instanceof FunctionDef function)
        || !app.runsOnce(function)
        || !app.split().dependsOnRequest(decorator)) {
      return null;
    }
    return "@"
        + context.use("per_request")
        + "(lambda: "
        + context.code(decorator.expression())
        + ")";
  }
}
