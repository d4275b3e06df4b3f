package org.web2py4web.rewrite.auth;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** What the app's own subclass of Auth defines is the app's, and is used as it was. */
public final class OwnMembers implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    Expr member = node instanceof Call call ? call.function() : node;
    if (!(member instanceof Attribute attribute)
        || !context.meaning(attribute.value()).equals("auth")
        || !Subclasses.define(context.app(), attribute.name())) {
      return null;
    }
    String text = context.operand(attribute.value()) + "." + attribute.name();
    return node instanceof Call ? context.splice(node, Map.of(member, text)) : text;
  }
}
