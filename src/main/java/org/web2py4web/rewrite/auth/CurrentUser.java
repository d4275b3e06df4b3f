package org.web2py4web.rewrite.auth;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;

/** {@code auth.user}, which in py4web names a fixture and is always true. */
public final class CurrentUser implements CodeRule<Attribute> {
  private static final Set<String> DEMAND_LOGIN =
      Set.of("auth.requires_login", "auth.requires_membership", "auth.requires_permission");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    String meaning = context.meaning(node);
    if (!meaning.startsWith("auth.user")) {
      return null;
    }
    if (node.name().equals("user") && meaning.equals("auth.user")) {
      boolean stays = node.isTarget() || Subclasses.define(context.app(), "current_user");
      return context.operand(node.value()) + (stays ? ".user" : ".current_user");
    }
    if (!context.meaning(node.value()).equals("auth.user")) {
      return null;
    }
    if (node.isTarget() && !isAlsoStored(node)) {
      context.report(
          "auth-user-changed", node, node.text() + " gives way to a later change of the row.");
    } else if (!node.isTarget()
        && node.name().equals("id")
        && node.value() instanceof Attribute user
        && context.meaning(user.value()).equals("auth")
        && followsLogin(node, context)) {
      return context.operand(user.value()) + ".user_id";
    }
    return context.operand(node.value()) + "." + node.name();
  }

  /** Whether the same block writes that column, so that later requests read the new value. */
  private static boolean isAlsoStored(Attribute field) {
    Block block = field.findAncestor(Block.class);
    return block != null
        && block.findAll(Call.class).stream()
            .anyMatch(
                call ->
                    call.function().label().startsWith("update")
                        && call.keyword(field.name()) != null);
  }

  /** Elsewhere a visitor made the code fail, and None must not slip into its queries instead. */
  private static boolean followsLogin(Node node, RuleContext context) {
    FunctionDef function = node.findAncestor(FunctionDef.class);
    return function != null
        && node.findAncestor(Decorator.class) == null
        && function.decorators().stream()
            .anyMatch(
                decorator ->
                    decorator.expression() instanceof Call call
                        && DEMAND_LOGIN.contains(context.meaning(call.function())));
  }
}
