package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.FunctionDef;

/** In an app that sets {@code response._caller}, each action lets that function run it. */
public final class ActionCaller implements CodeRule<FunctionDef> {
  @Override
  public Class<FunctionDef> nodeType() {
    return FunctionDef.class;
  }

  @Override
  public @Nullable String rewrite(FunctionDef function, RuleContext context) {
    Action action = context.app().actionOf(function);
    if (action != null
        && action.definition() == function
        && !context.app().uses("response._caller").isEmpty()) {
      context.insertBefore(function, "@" + context.use("through_caller"));
    }
    return null;
  }
}
