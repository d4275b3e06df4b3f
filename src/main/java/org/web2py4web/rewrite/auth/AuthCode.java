package org.web2py4web.rewrite.auth;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Small pieces of text and judgement that the rules for Auth share. */
final class AuthCode {
  private AuthCode() {}

  /** The values of a call's arguments by parameter, or null if one of them cannot be placed. */
  static @Nullable Map<String, Expr> values(Call call, RuleContext context) {
    Arguments arguments = Arguments.of(call, context.meaning(call.function()));
    Map<String, Expr> values = new LinkedHashMap<>();
    arguments.named().forEach((name, argument) -> values.put(name, argument.value()));
    return arguments.isExact() ? values : null;
  }

  /** The converted arguments as keywords, each after a comma. */
  static String keywords(Map<String, Expr> arguments, RuleContext context) {
    StringBuilder text = new StringBuilder();
    arguments.forEach(
        (name, value) -> text.append(", ").append(name).append('=').append(context.code(value)));
    return text.toString();
  }

  /** Whether a value switches its feature off. */
  static boolean isOff(@Nullable Expr value) {
    return value == null || Set.of("None", "False", "[]", "0").contains(value.text());
  }

  /** The converted object before the dot of a method call. */
  static String receiver(Call call, RuleContext context) {
    return context.operand(
        call.function() instanceof Attribute method ? method.value() : call.function());
  }

  static String className(RuleContext context) {
    return context.use(context.options().groups() == Options.Groups.TAGS ? "TaggedAuth" : "Auth");
  }
}
