package org.web2py4web.rewrite.auth;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/**
 * Members that are spelled differently now. A pattern would lose the object before the dot, which
 * in a module is often {@code self.auth}.
 */
public final class RenamedMembers implements CodeRule<Expr> {
  private static final Pattern TABLE =
      Pattern.compile("auth\\.settings\\.table_(user|group|membership|permission|event)");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call call && call.function() instanceof Attribute method) {
      return call(call, method, context);
    }
    return node instanceof Attribute member && !member.isTarget() ? read(member, context) : null;
  }

  private static @Nullable String call(Call call, Attribute method, RuleContext context) {
    return switch (context.meaning(method)) {
      case "auth.is_logged_in" -> context.operand(method.value()) + ".is_logged_in";
      case "auth.update_groups" -> context.operand(method.value()) + ".roles_by_id()";
      case "auth.register_bare", "auth.get_or_create_user" -> {
        StringJoiner arguments = new StringJoiner(", ", context.use(method.name()) + "(", ")");
        arguments.add(context.code(method.value()));
        call.arguments().forEach(argument -> arguments.add(context.code(argument)));
        yield arguments.toString();
      }
      default -> null;
    };
  }

  private static @Nullable String read(Attribute member, RuleContext context) {
    String meaning = context.meaning(member);
    if (meaning.startsWith("auth.settings.table_") && TABLE.matcher(meaning).matches()) {
      String auth =
          member.value() instanceof Attribute settings
              ? context.operand(settings.value())
              : context.use("auth");
      return auth + "." + member.name() + "()";
    }
    return switch (meaning) {
      case "auth.signature" ->
          context.use("audit_fields") + "(" + context.code(member.value()) + ")";
      case "auth.user_groups" -> context.operand(member.value()) + ".roles_by_id()";
      case "auth.is_logged_in" -> "lambda: " + context.operand(member.value()) + ".is_logged_in";
      default -> null;
    };
  }
}
