package org.web2py4web.rewrite.auth;

import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.StringLiteral;

/** Moves a key that is written out in the code to the settings that git ignores. */
public final class SecretKey implements CodeRule<StringLiteral> {
  @Override
  public Class<StringLiteral> nodeType() {
    return StringLiteral.class;
  }

  @Override
  public @Nullable String rewrite(StringLiteral key, RuleContext context) {
    if (key.isFormatted() || key.value().isEmpty()) {
      return null;
    }
    String name = settingName(key, context);
    return name == null ? null : context.setting(name, key.text(), true);
  }

  private static @Nullable String settingName(StringLiteral key, RuleContext context) {
    if (key.parent() instanceof Assign assign
        && context.meaning(assign.targets().get(0)).equals("auth.settings.hmac_key")) {
      return "PASSWORD_KEY";
    }
    if (!(key.parent() instanceof Argument argument && argument.parent() instanceof Call call)) {
      return null;
    }
    String function = context.meaning(call.function());
    return switch (function + " " + Arguments.of(call, function).nameOf(argument)) {
      case "CRYPT key", "Auth hmac_key", "Auth.__init__ hmac_key" -> "PASSWORD_KEY";
      case "URL hmac_key", "URL.verify hmac_key" -> "LINK_KEY";
      case "gluon.tools.AuthJWT secret_key" -> "TOKEN_KEY";
      default -> null;
    };
  }
}
