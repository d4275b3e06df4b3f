package org.web2py4web.rewrite.auth;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.FunctionDef;

/** An access check that is no decorator, as in {@code auth.requires_login()(lambda: None)()}. */
public final class GuardCall implements CodeRule<Call> {
  private static final Set<String> METHODS =
      Set.of(
          "auth.requires",
          "auth.requires_login",
          "auth.requires_membership",
          "auth.requires_permission");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!GuardText.isCheck(call, context)) {
      return null;
    }
    // Inside a function the arguments may change later, so they are taken now, as they were.
    boolean isEager =
        METHODS.contains(context.meaning(call.function()))
            && call.findAncestor(FunctionDef.class) != null;
    return isEager ? context.splice(call, Map.of()) : new GuardText(call, context).write();
  }
}
