package org.web2py4web.rewrite.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.NamespaceUse;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.rewrite.requests.WholeObject;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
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
    if (node instanceof Assign assign) {
      return isNeedless(assign, context) ? "" : null;
    }
    Expr expression = (Expr) node;
    String meaning = context.meaning(node);
    if (context.app().flow().isBorrowed(expression)) {
      return borrowed(expression, meaning, context);
    }
    if (!(node instanceof Attribute held) || !isOwn(held, context)) {
      return null;
    }
    if (held.name().equals("globalenv")) {
      return SharedNamespace.namespace(held, context);
    }
    Variable fixture = held.isTarget() ? null : inCommon(meaning, context);
    return fixture == null
        ? context.use("page") + ".current_" + held.name()
        : context.use(new Symbol(Symbol.MODELS, fixture.name()));
  }

  private static @Nullable String borrowed(Expr node, String meaning, RuleContext context) {
    if (!KnownNames.isRequestObject(meaning) && !meaning.matches("URL|HTTP|redirect")) {
      return null;
    }
    return context.app().isFollowed(node)
        ? context.use(meaning)
        : WholeObject.adapt(node, meaning, context);
  }

  private static boolean isNeedless(Assign assign, RuleContext context) {
    if (assign.targets().size() != 1
        || !(assign.targets().get(0) instanceof Attribute target)
        || !context.meaning(target.value()).equals("current")) {
      return false;
    }
    if (target.name().equals("globalenv")) {
      return assign.value() instanceof Call names
          && NamespaceUse.isNamespace(names, context.meaning(names.function()));
    }
    String value = context.meaning(assign.value());
    if (KnownNames.isRequestObject(target.name())) {
      return value.equals(target.name());
    }
    return assign.value() instanceof Name
        && inCommon(context.app().flow().meaningOnCurrent(target.name()), context) != null
        && WholeObject.unitsHandingOn("current", context.app()).isEmpty();
  }

  private static boolean isOwn(Attribute held, RuleContext context) {
    return context.meaning(held.value()).equals("current")
        && !KnownNames.isRequestObject(held.name());
  }

  /** A module can import what is in common.py; importing the models would make a circle. */
  private static @Nullable Variable inCommon(String meaning, RuleContext context) {
    List<Variable> holders = Symbol.isRole(meaning) ? context.app().holders(meaning) : List.of();
    return holders.size() == 1 && context.app().split().isInCommon(holders.get(0))
        ? holders.get(0)
        : null;
  }
}
