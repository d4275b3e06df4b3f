package org.web2py4web.rewrite.cache;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.TupleExpr;

/** {@code cache.ram}, where py4web's {@code cache.get} does the same. */
public final class CacheModel implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call call && isModel(call.function(), context)) {
      return plainCall(call, context);
    }
    boolean withSeconds =
        isModel(node, context)
            && !node.isTarget()
            && node.parent() instanceof TupleExpr pair
            && pair.parent() instanceof Argument argument
            && "cache".equals(argument.keyword())
            && pair.elements().size() == 2
            && isNumber(pair.elements().get(1), context);
    return withSeconds ? context.use("cache") + ".get" : null;
  }

  private static boolean isModel(Expr expression, RuleContext context) {
    return expression instanceof Attribute && context.meaning(expression).equals("cache.ram");
  }

  /** py4web's own method, where neither the function nor the time can be None. */
  private static @Nullable String plainCall(Call call, RuleContext context) {
    Arguments given = Arguments.of(call, "cache.ram");
    Expr seconds = given.value("time_expire");
    if (call.arguments().size() != 3
        || call.positional().size() < 2
        || !(given.value("f") instanceof Lambda)
        || seconds == null
        || !isNumber(seconds, context)) {
      return null;
    }
    return context.splice(
        call,
        Map.of(
            call.function(),
            context.use("cache") + ".get",
            call.arguments().get(2),
            context.code(seconds)));
  }

  private static boolean isNumber(Expr expression, RuleContext context) {
    return expression.text().matches("[\\d.*+ ]+")
        || context.app().constant(expression) instanceof Long;
  }
}
