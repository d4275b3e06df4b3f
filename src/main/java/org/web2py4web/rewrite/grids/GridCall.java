package org.web2py4web.rewrite.grids;

import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** {@code SQLFORM.grid} and {@code SQLFORM.smartgrid} become {@code Grid} and {@code SmartGrid}. */
public final class GridCall implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String function = context.meaning(call.function());
    // With a starred list, the call goes to the class that has web2py's order of parameters.
    if (!Catalogue.result(function).equals("grid")
        || call.arguments().stream().anyMatch(argument -> argument.stars() == 1)) {
      return null;
    }
    return new GridArguments(call, function, context).write();
  }
}
