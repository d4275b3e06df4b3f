package org.web2py4web.rewrite.auth;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Expr;

/** {@code cas_provider=URL}. The address brings the client along, so no other app ships it. */
public final class CasServer implements CodeRule<Argument> {
  static final String NAME = "cas_provider";

  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument argument, RuleContext context) {
    boolean isOn = NAME.equals(argument.keyword()) && !AuthCode.isOff(argument.value());
    return isOn ? keyword(argument.value(), context) : null;
  }

  static String keyword(Expr url, RuleContext context) {
    return NAME + "=" + address(url, context);
  }

  static String address(Expr url, RuleContext context) {
    context.report(
        "login-cas-provider",
        url,
        "Users log in at this CAS server, which must not be a converted app; retrieve_password"
            + " answers 404.");
    return context.use("cas_server") + "(" + context.code(url) + ")";
  }
}
