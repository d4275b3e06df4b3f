package org.web2py4web.rewrite.requests;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;

/**
 * {@code request.vars}, {@code get_vars} and {@code post_vars}. The page fixture gives py4web's
 * dictionaries web2py's members, so the values may be handed on as they are.
 */
public final class RequestVars implements CodeRule<Expr> {
  private static final Map<String, String> SOURCES =
      Map.of("vars", "params", "get_vars", "query", "post_vars", "forms");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Attribute.class || type == Subscript.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Attribute member && isSource(member.value(), context)) {
      boolean isMethod = member.parent() instanceof Call call && call.function() == member;
      return isMethod || member.name().startsWith("__")
          ? null
          : entry(member, member.value(), PythonText.quote(member.name()), context);
    }
    if (node instanceof Subscript item && isSource(item.value(), context)) {
      return entry(item, item.value(), context.code(item.index()), context);
    }
    return node instanceof Attribute whole && isSource(whole, context) && !whole.isTarget()
        ? dictionary(whole, context)
        : null;
  }

  private static boolean isSource(Expr value, RuleContext context) {
    return value instanceof Attribute member
        && SOURCES.containsKey(member.name())
        && context.meaning(member.value()).equals("request");
  }

  private static String entry(Expr node, Expr values, String key, RuleContext context) {
    return context.code(values) + (node.isTarget() ? "[" + key + "]" : ".get(" + key + ")");
  }

  private static String dictionary(Attribute values, RuleContext context) {
    boolean isQuery =
        values.name().equals("vars")
            && switch (context.options().vars()) {
              case QUERY -> true;
              case PARAMS -> false;
              case AUTO -> QueryActions.of(context.app()).holds(values);
            };
    return context.use("request") + "." + (isQuery ? "query" : SOURCES.get(values.name()));
  }
}
