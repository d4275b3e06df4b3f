package org.web2py4web.rewrite.cache;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;

/** {@code @cache(...)} and {@code @cache.action(...)} with an argument that may vary. */
public final class CacheDecorator implements CodeRule<Decorator> {
  private static final Set<String> DECORATORS = Set.of("cache", "cache.action");
  private static final Set<String> STORES = Set.of("cache.ram", "cache.disk");

  @Override
  public Class<Decorator> nodeType() {
    return Decorator.class;
  }

  @Override
  public @Nullable String rewrite(Decorator decorator, RuleContext context) {
    if (!(decorator.expression() instanceof Call call)
        || !DECORATORS.contains(context.meaning(call.function()))
        || call.arguments().stream().allMatch(argument -> isFixed(argument.value(), context))) {
      return null;
    }
    return "@" + context.use("per_request") + "(lambda: " + context.code(call) + ")";
  }

  private static boolean isFixed(Expr value, RuleContext context) {
    String meaning = context.meaning(value);
    if (STORES.contains(meaning)) {
      return context.app().assignments(meaning).isEmpty();
    }
    return value instanceof Constant
        || (!(value instanceof Name) && value.findAll(Name.class).isEmpty());
  }
}
