package org.web2py4web.rewrite.auth;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** {@code auth.navbar(...)}: each mode has a function of its own. */
public final class Navbar implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("auth.navbar")) {
      return null;
    }
    Map<String, Expr> arguments =
        Arguments.bind(
            call, "prefix", "action", "separators", "user_identifier", "referrer_actions", "mode");
    if (arguments == null) {
      return null;
    }
    Expr chosen = arguments.remove("mode");
    if (!((chosen == null ? "default" : context.app().constant(chosen)) instanceof String mode)) {
      return null;
    }
    String function = "navbar";
    if (Set.of("dropdown", "asmenu", "bare").contains(mode)) {
      function += "_" + mode;
      arguments.remove("separators");
    }
    if (mode.equals("asmenu")) {
      arguments.keySet().retainAll(Set.of("action", "referrer_actions"));
    }
    String start = context.use(function) + "(" + Arguments.receiver(call, context);
    return start + Arguments.keywords(arguments, context) + ")";
  }
}
