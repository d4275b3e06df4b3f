package org.web2py4web.rewrite.requests;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * The members of {@code request.env}, and the attributes that the app itself puts on the request.
 */
public final class RequestAttribute implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Attribute.class || type == Call.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call call) {
      return lookUp(call, context);
    }
    return node instanceof Attribute attribute ? member(attribute, context) : null;
  }

  /** {@code request.get("tenant", "none")}. */
  private static @Nullable String lookUp(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("request.get")
        || call.positional().isEmpty()
        || !(call.positional().get(0) instanceof StringLiteral key)
        || !key.value().matches("\\w+")
        || Catalogue.listed("request", key.value()) != null) {
      return null;
    }
    String value = onPage(key.value(), context);
    return call.positional().size() == 1
        ? value
        : "%s if %s is None else %s"
            .formatted(context.operand(call.positional().get(1)), value, value);
  }

  private static String onPage(String attribute, RuleContext context) {
    return context.use("page") + ".request_" + attribute;
  }

  private static @Nullable String member(Attribute node, RuleContext context) {
    String owner = context.meaning(node.value());
    String name = node.name();
    if (owner.equals("request") && Catalogue.listed(owner, name) == null) {
      return onPage(name, context);
    }
    if (!owner.equals("request.env")
        || (node.parent() instanceof Call call && call.function() == node)) {
      return null;
    }
    Member listed = Catalogue.listed(owner, name);
    if (listed != null) {
      return listed.fate() == Fate.REPORTED ? null : context.use("request_env") + "()." + name;
    }
    String key =
        PythonText.quote(
            name.startsWith("wsgi_") ? name.replaceFirst("_", ".") : name.toUpperCase(Locale.ROOT));
    // An assignment to the request itself also makes it forget what it has parsed from that key.
    return context.use("request")
        + (node.isTarget() ? "[" + key + "]" : ".environ.get(" + key + ")");
  }
}
