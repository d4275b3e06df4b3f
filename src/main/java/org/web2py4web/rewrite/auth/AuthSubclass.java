package org.web2py4web.rewrite.auth;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;

/** The class {@code Auth} itself, where the app subclasses it or passes it around. */
public final class AuthSubclass implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (context.meaning(node).equals("Auth.__init__")) {
      return context.use("AuthWithPages") + ".__init__";
    }
    if (node instanceof Call || node.isTarget() || !context.meaning(node).equals("Auth")) {
      return null;
    }
    if (node.parent() instanceof Argument base && base.parent() instanceof ClassDef subclass) {
      context.report("auth-subclass", subclass, subclass.name() + " extends Auth.");
    } else if (node.parent() instanceof Argument test
        && test.parent() instanceof Call call
        && call.function().text().equals("isinstance")) {
      return context.use("Auth");
    }
    return context.use("AuthWithPages");
  }
}
