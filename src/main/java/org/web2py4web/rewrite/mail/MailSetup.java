package org.web2py4web.rewrite.mail;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.StringLiteral;

/** The statements that make and configure a mailer. */
public final class MailSetup implements CodeRule<Assign> {
  static final String AUTH_MAILER = "auth.settings.mailer";

  private static final List<String> SENDING_PAGES =
      List.of(
          "auth",
          "auth.register",
          "auth.login",
          "auth.retrieve_password",
          "auth.retrieve_username",
          "auth.request_reset_password",
          "auth.email_reset_password");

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
    if (makesAuthMailer(assign, context.app())) {
      String auth = AuthMailer.authOf(value, context);
      return context.splice(
          assign, Map.of(value, auth + ".sender = " + context.use("Mailer") + "()"));
    }
    return null;
  }

  /** Whether it is the scaffold's one {@code mail = auth.settings.mailer}, with none other made. */
  private static boolean makesAuthMailer(Assign assign, Application app) {
    return assign.targets().get(0) instanceof Name
        && AuthMailer.isSpelledOut(assign.value())
        && app.uses(AUTH_MAILER).equals(List.of(assign.value()))
        && app.fileOf(assign).kind() == CodeFile.Kind.MODEL
        && app.runsOnce(assign)
        && app.calls("Auth").stream().allMatch(auth -> auth.keyword("mailer") == null);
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

  private static boolean canSend(Application app) {
    return SENDING_PAGES.stream().anyMatch(page -> !app.calls(page).isEmpty())
        || Stream.concat(app.uses("mail").stream(), app.uses(AUTH_MAILER).stream())
            .anyMatch(use -> !isSetup(use.findAncestor(Assign.class), app));
  }
}
