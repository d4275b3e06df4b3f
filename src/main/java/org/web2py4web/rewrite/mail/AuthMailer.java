package org.web2py4web.rewrite.mail;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;

/** {@code auth.settings.mailer}, which always exists in web2py and starts as None in py4web. */
public final class AuthMailer implements CodeRule<Attribute> {
  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute mailer, RuleContext context) {
    if (!mailer.name().equals("mailer") || !context.meaning(mailer).equals(MailSetup.AUTH_MAILER)) {
      return null;
    }
    String auth = authOf(mailer, context);
    boolean assigned =
        mailer.isTarget()
            || context.app().assignments(MailSetup.AUTH_MAILER).stream()
                .anyMatch(assign -> comesFirst(assign, mailer, context.app()));
    return assigned ? auth + ".sender" : context.use("mailer_of") + "(" + auth + ")";
  }

  private static boolean comesFirst(Assign assign, Attribute mailer, Application app) {
    return app.runsOnce(assign)
        && app.fileOf(assign).kind() == CodeFile.Kind.MODEL
        && Unit.of(assign).index() < Unit.of(mailer).index();
  }

  /** Whether it is written in full, rather than through a variable that holds the settings. */
  static boolean isSpelledOut(Expr mailer) {
    return mailer instanceof Attribute attribute && attribute.value() instanceof Attribute;
  }

  static String authOf(Expr mailer, RuleContext context) {
    return mailer instanceof Attribute attribute && attribute.value() instanceof Attribute settings
        ? context.code(settings.value())
        : context.use("auth");
  }
}
