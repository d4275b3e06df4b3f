package org.web2py4web.rewrite.python2;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.UnaryOp;

/** Rewrites {@code has_key}, the {@code iter} and {@code view} methods, and {@code next()}. */
public final class DictMethods implements CodeRule<Expr> {
  private static final Map<String, String> RENAMED =
      Map.of(
          "iteritems",
          "items",
          "iterkeys",
          "keys",
          "itervalues",
          "values",
          "viewitems",
          "items",
          "viewkeys",
          "keys",
          "viewvalues",
          "values");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == UnaryOp.class || type == Call.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof UnaryOp negation
        && negation.operator().equals("not")
        && negation.operand() instanceof Call call) {
      return membership(call, " not in ", context);
    }
    if (!(node instanceof Call call) || !(call.function() instanceof Attribute method)) {
      return null;
    }
    if (!call.arguments().isEmpty()) {
      return membership(call, " in ", context);
    }
    String renamed = RENAMED.get(method.name());
    if (renamed != null && !isOwnMethod(method)) {
      String view = context.code(method.value()) + "." + renamed + "()";
      return isStepped(call) ? "iter(" + view + ")" : view;
    }
    if (method.name().equals("next") && context.app().isPython2() && !isOwnMethod(method)) {
      return Builtins.spell("next", call, context) + "(" + context.code(method.value()) + ")";
    }
    return null;
  }

  private static @Nullable String membership(Call call, String operator, RuleContext context) {
    if (call.function() instanceof Attribute method
        && method.name().equals("has_key")
        && call.arguments().size() == 1
        && call.positional().size() == 1
        && !isOwnMethod(method)) {
      return context.operand(call.positional().get(0)) + operator + context.operand(method.value());
    }
    return null;
  }

  /** Whether the result is used as an iterator, and not just looped over. */
  private static boolean isStepped(Call call) {
    for (Expr use : Code.usesOf(call)) {
      Call taker = Code.callTaking(use);
      FunctionDef returner =
          use.parent() instanceof Return ? use.findAncestor(FunctionDef.class) : null;
      if (Code.attributeOn(use).equals("next")
          || (taker != null && Code.calleeName(taker).equals("next"))
          || (returner != null && returner.name().equals("__iter__"))) {
        return true;
      }
    }
    return false;
  }

  /** A class's call of its own method, which its new method may well be built on. */
  private static boolean isOwnMethod(Attribute method) {
    ClassDef owner =
        method.value() instanceof Name name && name.id().equals("self")
            ? method.findAncestor(ClassDef.class)
            : null;
    return owner != null && Code.method(owner, method.name()) != null;
  }
}
