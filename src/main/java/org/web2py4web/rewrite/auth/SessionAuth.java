package org.web2py4web.rewrite.auth;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Node;

/** Code that reads the login from {@code session.auth}, or assigns {@code auth.user}. */
public final class SessionAuth implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Attribute attribute) {
      String meaning = context.meaning(attribute);
      return meaning.startsWith("session.auth.") && hasAuth(context)
          ? read(meaning, context)
          : null;
    }
    if (!(node instanceof Assign assign) || assign.targets().size() != 1) {
      return null;
    }
    String target = context.meaning(assign.targets().get(0));
    if (target.equals("auth.user") && assign.targets().get(0) instanceof Attribute user) {
      return context.operand(user.value()) + ".act_as(" + context.code(assign.value()) + ")";
    }
    return null;
  }

  /** In an app without Auth, the key is the app's own. */
  private static boolean hasAuth(RuleContext context) {
    return !context.app().uses("Auth").isEmpty();
  }

  private static @Nullable String read(String meaning, RuleContext context) {
    String key = meaning.substring("session.auth.".length());
    return switch (key) {
      case "user" -> context.use("auth") + ".current_user";
      case "user_groups" -> context.use("auth") + ".roles_by_id()";
      default -> null;
    };
  }
}
