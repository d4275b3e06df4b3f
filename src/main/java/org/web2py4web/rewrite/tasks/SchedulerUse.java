package org.web2py4web.rewrite.tasks;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** Making a {@code Scheduler}: its worker has to be started in a new way. */
public final class SchedulerUse implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("Scheduler")) {
      return null;
    }
    context.report("scheduler", call, "Queued tasks wait until the new worker runs.");
    context.require("cronsim");
    return context.splice(call, Map.of());
  }
}
