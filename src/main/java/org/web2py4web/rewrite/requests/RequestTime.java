package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** {@code request.now} in an app that sets it itself, most often to UTC. */
public final class RequestTime implements CodeRule<Attribute> {
  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    if (!context.meaning(node).equals("request.now")) {
      return null;
    }
    Application app = context.app();
    if (node.isTarget()) {
      return context.use("page") + ".request_now";
    }
    boolean setByApp =
        app.derived(RequestTime.class, () -> !app.assignments("request.now").isEmpty());
    return (setByApp ? context.use("page") + ".request_now or " : "")
        + context.use("datetime")
        + ".datetime.now()";
  }
}
