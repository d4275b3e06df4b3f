package org.web2py4web.rewrite.auth;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** {@code auth()} in an app with login tokens, where web2py also served a grid of them. */
public final class TokenPage implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("auth")
        || context.app().calls("auth.define_tables").stream()
            .map(tables -> Arguments.of(tables, "auth.define_tables").value("enable_tokens"))
            .allMatch(AuthCode::isOff)) {
      return null;
    }
    context.report(
        "auth-pages", call, "manage_tokens, which showed every user all tokens, answers 404.");
    return context.splice(call, Map.of());
  }
}
