package org.web2py4web.rewrite.auth;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** {@code Auth(db, ...)}, in each of its historic forms. */
public final class AuthConstructor implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("Auth")) {
      return null;
    }
    Map<String, Expr> arguments = AuthCode.values(call, context);
    if (arguments == null) {
      return context.splice(call, Map.of(call.function(), AuthCode.className(context)));
    }
    Expr environment = arguments.remove("environment");
    Expr named = arguments.remove("db");
    Expr db = named != null ? named : environment;
    Expr cas =
        AuthCode.isOff(arguments.get(CasServer.NAME)) ? null : arguments.remove(CasServer.NAME);
    return "%s(%s, %s%s%s)"
        .formatted(
            AuthCode.className(context),
            context.use("session"),
            db == null ? "None" : context.code(db),
            AuthCode.keywords(arguments, context),
            cas == null ? "" : ", " + CasServer.keyword(cas, context));
  }
}
