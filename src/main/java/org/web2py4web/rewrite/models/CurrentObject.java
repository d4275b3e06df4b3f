package org.web2py4web.rewrite.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;

/** What the app put on {@code current}, or in {@code globals()}, to hand it to its modules. */
public final class CurrentObject implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Assign.class || type == Attribute.class || type == Subscript.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Assign assign
        && assign.targets().size() == 1
        && assign.targets().get(0) instanceof Attribute target) {
      boolean isAlreadyThere =
          context.meaning(target.value()).equals("current")
              && KnownNames.isRequestObject(target.name())
              && context.meaning(assign.value()).equals(target.name());
      return isAlreadyThere || (isOwn(target, context) && inCommon(target, context) != null)
          ? ""
          : null;
    }
    if (node instanceof Subscript && KnownNames.isRequestObject(context.meaning(node))) {
      return context.use(context.meaning(node));
    }
    if (!(node instanceof Attribute held) || !isOwn(held, context)) {
      return null;
    }
    if (held.name().equals("globalenv")) {
      return context.notPorted(
          "unknown-api", held, "py4web has no shared namespace like current.globalenv");
    }
    Variable fixture = held.isTarget() ? null : inCommon(held, context);
    return fixture == null
        ? context.use("page") + ".current_" + held.name()
        : context.use(new Symbol(Symbol.MODELS, fixture.name()));
  }

  private static boolean isOwn(Attribute held, RuleContext context) {
    return context.meaning(held.value()).equals("current")
        && !KnownNames.isRequestObject(held.name());
  }

  /** A module can import what is in common.py; importing the models would make a circle. */
  private static @Nullable Variable inCommon(Attribute held, RuleContext context) {
    List<Variable> holders =
        Symbol.isRole(context.meaning(held))
            ? context.app().holders(context.meaning(held))
            : List.of();
    return holders.size() == 1 && context.app().split().isInCommon(holders.get(0))
        ? holders.get(0)
        : null;
  }
}
