package org.web2py4web.rewrite.models;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;

/** {@code db.post.author.default = auth.user_id}, in a function or loop that defines tables. */
public final class DefaultBesideDefinition implements CodeRule<Assign> {
  @Override
  public Class<Assign> nodeType() {
    return Assign.class;
  }

  @Override
  public @Nullable String rewrite(Assign assign, RuleContext context) {
    if (!context.app().fields().setsDefaultBesideDefinition(assign)
        || !(context.app().runsOnce(assign) || context.app().split().isCalledAtStartUp(assign))
        || !context.app().dependsOnRequest(assign.value())) {
      return null;
    }
    return context.splice(
        assign, Map.of(assign.value(), "lambda: " + context.code(assign.value())));
  }
}
