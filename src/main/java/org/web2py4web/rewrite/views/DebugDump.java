package org.web2py4web.rewrite.views;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** Drops the views of web2py's own request and response objects, which no longer exist. */
public final class DebugDump implements CodeRule<Call> {
  private static final Set<String> DUMPED = Set.of("request", "response", "session");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call node, RuleContext context) {
    String function = context.meaning(node.function());
    if (function.equals("response.toolbar")) {
      context.dropped("the debugging toolbar (response.toolbar)");
      return "\"\"";
    }
    if (!function.equals("BEAUTIFY") || node.positional().size() != 1) {
      return null;
    }
    String dumped = context.meaning(node.positional().get(0));
    if (DUMPED.contains(dumped) && ViewPaths.isGeneric(context.file().path())) {
      context.dropped("the generic view's dump of the request, response and session");
    } else if (DUMPED.contains(dumped) && !dumped.equals("session")) {
      context.report("debug-dump-shown", node, "the page no longer shows web2py's " + dumped);
    } else {
      return null;
    }
    return "\"\"";
  }
}
