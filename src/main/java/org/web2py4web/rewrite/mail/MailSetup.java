package org.web2py4web.rewrite.mail;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.api.Catalogue;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.StringLiteral;

/** The statements that make and configure a mailer. */
public final class MailSetup implements CodeRule<Assign> {
  static final String AUTH_MAILER = "auth.settings.mailer";

  @Override
  public Class<Assign> nodeType() {
    return Assign.class;
  }

  @Override
  public @Nullable String rewrite(Assign assign, RuleContext context) {
    if (!isSetup(assign, context.app())) {
      return null;
    }
    if (!canSend(context.app())) {
      context.dropped("the mail settings, since nothing sends mail");
      return "";
    }
    Expr value = assign.value();
    String target = context.meaning(assign.targets().get(0));
    if (target.equals("mail.settings.login") && value instanceof StringLiteral login) {
      // One that looks like a real secret is moved by the rule for all secrets.
      return login.isFormatted() || Secrets.of(context.app()).settingName(login) != null
          ? null
          : withSecretLogin(assign, context);
    }
    if (target.equals("mail.settings.cipher_type") && !value.text().equals("None")) {
      context.report("mail-encryption", assign, "Mail is signed or encrypted.");
    }
    return null;
  }

  private static String withSecretLogin(Assign assign, RuleContext context) {
    String login = context.setting("SMTP_LOGIN", assign.value().text(), true);
    return context.splice(assign, Map.of(assign.value(), login));
  }

  private static boolean isSetup(@Nullable Assign assign, Application app) {
    if (assign == null || assign.targets().size() != 1) {
      return false;
    }
    Expr target = assign.targets().get(0);
    String meaning = app.meaning(target);
    return meaning.startsWith("mail.settings.")
        || meaning.equals(AUTH_MAILER)
        || (target instanceof Name && meaning.equals("mail"));
  }

  /** Whether Auth serves a page or mails a link here, or goes where it cannot be followed. */
  private static boolean maySend(Expr auth) {
    if (auth.parent() instanceof Attribute member) {
      return Catalogue.listed("auth_pages", member.name()) != null
          || member.name().startsWith("email_");
    }
    return !auth.isTarget() && !(auth instanceof Call && auth.parent() instanceof Assign);
  }

  private static boolean canSend(Application app) {
    return app.uses("auth").stream().anyMatch(auth -> maySend(auth))
        || app.uses("Auth").stream().anyMatch(type -> !(type.parent() instanceof Call))
        || Stream.concat(app.uses("mail").stream(), app.uses(AUTH_MAILER).stream())
            .anyMatch(use -> !isSetup(use.findAncestor(Assign.class), app));
  }
}
