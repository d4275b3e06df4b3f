package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Handler;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/** Rewrites {@code error.message} and {@code error[0]} on Python's own exceptions. */
public final class ExceptionParts implements CodeRule<Expr> {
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
    if (node instanceof Attribute attribute
        && attribute.name().equals("message")
        && !node.isTarget()
        && isPlainError(attribute.value(), context)) {
      return Builtins.spell("str", node, context) + "(" + context.code(attribute.value()) + ")";
    }
    if (node instanceof Subscript item && isPlainError(item.value(), context)) {
      return context.splice(item, Map.of(item.value(), context.code(item.value()) + ".args"));
    }
    return null;
  }

  private static boolean isPlainError(Expr value, RuleContext context) {
    Handler handler = value instanceof Name name ? ExceptClauses.caughtBy(name) : null;
    Expr type = handler == null ? null : handler.type();
    if (type == null) {
      return false;
    }
    List<Expr> types = type instanceof TupleExpr tuple ? tuple.elements() : List.of(type);
    return types.stream().allMatch(one -> hasNoMessage(one, context));
  }

  private static boolean hasNoMessage(Expr type, RuleContext context) {
    String meaning = context.meaning(type);
    Variable own = Variable.of(type);
    if (own != null
        && !own.source().bindings().isEmpty()
        && own.source().bindings().get(0) instanceof ClassDef definition) {
      return !definition.text().contains("message")
          && definition.arguments().stream()
              .allMatch(base -> KnownNames.isBuiltin(context.meaning(base.value())));
    }
    return KnownNames.isBuiltin(meaning) || KnownNames.isStandardModule(meaning);
  }
}
