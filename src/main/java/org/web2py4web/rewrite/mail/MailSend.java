package org.web2py4web.rewrite.mail;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Node;

/** The arguments of {@code mail.send}. */
public final class MailSend implements CodeRule<Call> {
  private static final List<String> PARAMETERS =
      List.of(
          "to subject message attachments cc bcc reply_to sender encoding raw headers from_address"
              .split(" ", -1));

  /** Up to here the two frameworks agree on the order. */
  private static final int COMMON = 3;

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("mail.send")) {
      return null;
    }
    Map<Node, String> changed = new HashMap<>();
    for (int index = 0; index < call.arguments().size(); index++) {
      Argument argument = call.arguments().get(index);
      String name = argument.keyword();
      if (name == null && argument.stars() == 0 && index >= COMMON && index < PARAMETERS.size()) {
        name = PARAMETERS.get(index);
      }
      if ("message".equals(name)) {
        changed.put(argument, "body=" + context.code(argument.value()));
      } else if ("attachments".equals(name)) {
        String parts = context.code(argument.value());
        changed.put(argument, "attachments=" + context.use("one_part") + "(" + parts + ")");
      } else if (name != null && argument.keyword() == null) {
        changed.put(argument, name + "=" + context.code(argument.value()));
      }
    }
    return changed.isEmpty() ? null : context.splice(call, changed);
  }
}
