package org.web2py4web.rewrite.cache;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.TupleExpr;

/** {@code cache.ram} and {@code cache.disk}: called, passed on, cleared or counted in. */
public final class CacheModel implements CodeRule<Expr> {
  private static final Map<String, String> METHODS =
      Map.of("clear", "clear_cache", "increment", "increment_cached");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call call && isModel(call.function(), context)) {
      return plainCall(call, context);
    }
    if (!(node instanceof Attribute attribute)) {
      return null;
    }
    if (METHODS.containsKey(attribute.name()) && isModel(attribute.value(), context)) {
      return context.use(METHODS.get(attribute.name()));
    } else if (attribute.isTarget() || !isModel(attribute, context)) {
      return null;
    }
    noteDisk(attribute, context);
    boolean withSeconds =
        node.parent() instanceof TupleExpr pair
            && pair.elements().size() == 2
            && isNumber(pair.elements().get(1), context);
    return withSeconds ? context.use("cache") + ".get" : context.use("cached");
  }

  static boolean isModel(Expr expression, RuleContext context) {
    String meaning = expression instanceof Attribute ? context.meaning(expression) : "";
    return meaning.equals("cache.ram") || meaning.equals("cache.disk");
  }

  /** py4web's own method, where neither the function nor the time can be None. */
  private static @Nullable String plainCall(Call call, RuleContext context) {
    Expr seconds =
        call.positional().size() == 3 ? call.positional().get(2) : call.keyword("time_expire");
    if (call.arguments().size() != 3
        || call.positional().size() < 2
        || !(call.positional().get(1) instanceof Lambda)
        || seconds == null
        || !isNumber(seconds, context)) {
      return null;
    }
    noteDisk(call.function(), context);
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

  private static void noteDisk(Expr model, RuleContext context) {
    if (context.meaning(model).equals("cache.disk")) {
      context.report(
          "cache-disk", model, "This value is now cached in memory, and lost on a restart.");
    }
  }
}
