package org.web2py4web.rewrite.forms;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Return;

/** An action that answers with the outcome of a {@code validate_and_...} call. */
public final class ReturnedOutcome implements CodeRule<Return> {
  @Override
  public Class<Return> nodeType() {
    return Return.class;
  }

  @Override
  public @Nullable String rewrite(Return statement, RuleContext context) {
    if (!(statement.value() instanceof Call call
        && call.function() instanceof Attribute method
        && method.name().startsWith("validate_and_"))) {
      return null;
    }
    Action action = context.app().actionOf(statement);
    if (action == null
        || !action.results().contains(call)
        || !context.app().views(action).isEmpty()) {
      return null;
    }
    context.report("validate-outcome-returned", call, "The action now answers with JSON.");
    return "return " + context.use("json_response") + "(" + context.code(call) + ")";
  }
}
