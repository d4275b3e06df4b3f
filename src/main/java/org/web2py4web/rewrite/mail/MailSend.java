package org.web2py4web.rewrite.mail;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

/** The {@code message} of {@code mail.send}. */
public final class MailSend implements CodeRule<Argument> {
  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument argument, RuleContext context) {
    return "message".equals(argument.keyword())
            && argument.parent() instanceof Call call
            && context.meaning(call.function()).equals("mail.send")
            && hasOnlyStockMailers(context.app())
        ? "body=" + context.code(argument.value())
        : null;
  }

  /** A class of the app's own would not know the new name. */
  private static boolean hasOnlyStockMailers(Application app) {
    return app.uses("Mail").stream().noneMatch(type -> type.parent() instanceof Argument)
        && app.assignments(MailSetup.AUTH_MAILER).stream()
            .allMatch(assign -> app.meaning(assign.value()).equals("mail"));
  }
}
