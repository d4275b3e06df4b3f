package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Return;

/**
 * Reports {@code request} or {@code response} where it goes, whole, to code that we cannot follow.
 */
public final class BareObject implements CodeRule<Name> {
  @Override
  public Class<Name> nodeType() {
    return Name.class;
  }

  @Override
  public @Nullable String rewrite(Name node, RuleContext context) {
    String name = node.id();
    if (!(name.equals("request") || name.equals("response"))
        || Variable.of(node) != null
        || isFollowed(node, context)) {
      return null;
    }
    context.report(
        "request-object-passed",
        node,
        "py4web's " + name + " has other attributes than the code here may expect");
    return context.use(name);
  }

  private static boolean isFollowed(Name node, RuleContext context) {
    if (node.parent() instanceof Argument argument && argument.parent() instanceof Call call) {
      boolean goesToView =
          argument.label().equals(node.id())
              && call.parent() instanceof Return
              && context.meaning(call.function()).equals("dict")
              && hasView(context.app().actionOf(node), context);
      return goesToView
          || context
              .meaning(call.function())
              .matches("(form|response|session|auth|SQLFORM|URL)\\b.*")
          || context.app().uses(node.id()).stream()
              .map(Variable::of)
              .anyMatch(variable -> variable != null && variable.values().isEmpty());
    }
    return node.parent() instanceof Attribute || Assignments.targetOf(node) != null;
  }

  private static boolean hasView(@Nullable Action action, RuleContext context) {
    return action != null && !context.app().views(action).isEmpty();
  }
}
