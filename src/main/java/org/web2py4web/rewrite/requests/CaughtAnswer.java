package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Try;
import org.web2py4web.syntax.ast.TupleExpr;

/** {@code except Exception} around a redirect or {@code HTTP}: on web2py it caught those too. */
public final class CaughtAnswer implements CodeRule<Name> {
  @Override
  public Class<Name> nodeType() {
    return Name.class;
  }

  @Override
  public @Nullable String rewrite(Name type, RuleContext context) {
    Node user = type.parent() instanceof TupleExpr several ? several.parent() : type.parent();
    if (user instanceof Handler && context.meaning(type).equals("HTTP")) {
      return context.use("HTTP"); // a variable may hold the adapter, which catches less
    }
    if (!type.id().equals("Exception")
        || !(user instanceof Handler handler)
        || !(handler.parent() instanceof Try attempt)
        || attempt.handlers().stream()
            .map(Handler::type)
            .anyMatch(other -> other != null && context.meaning(other).equals("HTTP"))) {
      return null;
    }
    if (!context.app().split().mayRefuse(attempt.body())) {
      return null;
    }
    return user == type.parent() ? "(Exception, " + context.use("HTTP") + ")" : "BaseException";
  }
}
