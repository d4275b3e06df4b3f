package org.web2py4web.rewrite.auth;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;

/** Hooks HTTP Basic into the guards, so that only the apps that allow it carry its code. */
public final class BasicLogin implements CodeRule<Assign> {
  @Override
  public Class<Assign> nodeType() {
    return Assign.class;
  }

  @Override
  public @Nullable String rewrite(Assign assign, RuleContext context) {
    if (!(assign.targets().get(0) instanceof Attribute setting)
        || !context.meaning(setting).equals("auth.settings.allow_basic_login")
        || Arguments.isOff(assign.value())) {
      return null;
    }
    String settings = context.operand(setting.value());
    return "%s.allow_basic_login = %s\n%s.login_from_request = %s"
        .formatted(
            settings, context.code(assign.value()), settings, context.use("require_basic_login"));
  }
}
