package org.web2py4web.rewrite.requests;

import java.util.List;
import java.util.stream.Collectors;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;

/** Lists the actions that read {@code request.query} in place of {@code request.vars}. */
public final class QuerySetting implements AppPart {
  @Override
  public void addTo(NewApp plan) {
    List<String> routes =
        plan.options().vars() == Options.Vars.AUTO
            ? QueryActions.of(plan.app()).routes()
            : List.of();
    if (!routes.isEmpty()) {
      String list =
          routes.stream()
              .map(route -> PythonText.INDENT + PythonText.quote(route) + ",\n")
              .collect(Collectors.joining("", "[\n", "]"));
      plan.run().define(new Rewriting.Setting("POSTED_AS_QUERY", list, false));
    }
  }
}
