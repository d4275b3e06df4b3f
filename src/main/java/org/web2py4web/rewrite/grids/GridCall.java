package org.web2py4web.rewrite.grids;

import org.jspecify.annotations.Nullable;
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
    return switch (context.meaning(call.function())) {
      case "SQLFORM.grid" -> new GridArguments(call, false, context).write();
      case "SQLFORM.smartgrid" -> new GridArguments(call, true, context).write();
      default -> null;
    };
  }
}
