package org.web2py4web.rewrite.mail;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** {@code auth.settings.mailer}, which py4web calls {@code auth.sender}. */
public final class AuthMailer implements CodeRule<Attribute> {
  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute mailer, RuleContext context) {
    return mailer.name().equals("mailer")
            && mailer.value() instanceof Attribute settings
            && context.meaning(settings.value()).equals("auth")
            && context.meaning(settings).equals("auth.settings")
        ? context.operand(settings.value()) + ".sender"
        : null;
  }
}
