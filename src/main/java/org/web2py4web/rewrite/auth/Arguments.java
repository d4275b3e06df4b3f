package org.web2py4web.rewrite.auth;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Reads a call's arguments by the names of web2py's parameters. */
final class Arguments {
  private Arguments() {}

  /** The arguments in source order, or null if one is starred or fits no parameter. */
  static @Nullable Map<String, Expr> bind(Call call, String... parameters) {
    List<String> names = List.of(parameters);
    Map<String, Expr> bound = new LinkedHashMap<>();
    for (Argument argument : call.arguments()) {
      String name = argument.keyword();
      if (name == null && bound.size() < names.size()) {
        name = names.get(bound.size());
      }
      if (argument.stars() > 0 || name == null || !names.contains(name)) {
        return null;
      }
      bound.put(name, argument.value());
    }
    return bound;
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
}
