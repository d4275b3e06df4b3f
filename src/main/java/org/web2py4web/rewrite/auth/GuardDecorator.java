package org.web2py4web.rewrite.auth;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;

/** An access check as a decorator. On an action it becomes a fixture. */
public final class GuardDecorator implements CodeRule<Decorator> {
  @Override
  public Class<Decorator> nodeType() {
    return Decorator.class;
  }

  @Override
  public @Nullable String rewrite(Decorator decorator, RuleContext context) {
    if (!(decorator.expression() instanceof Call call) || !GuardText.isCheck(call, context)) {
      return null;
    }
    GuardText text = new GuardText(call, context);
    String guard = text.write();
    if (text.mayAnswer() || !isOutermostOnAction(decorator, context)) {
      return "@" + guard;
    }
    return context.guard(decorator, guard.replaceFirst("\\.requires_login\\(\\)$", ".user"));
  }

  /** Below one of the app's own decorators a check stays where it is, to keep their order. */
  private static boolean isOutermostOnAction(Decorator decorator, RuleContext context) {
    Action action = context.app().actionOf(decorator);
    if (action == null
        || action.isCalledDirectly()
        || !action.definition().equals(decorator.parent())) {
      return false;
    }
    return action.definition().decorators().stream()
        .takeWhile(outer -> !outer.equals(decorator))
        .allMatch(
            outer ->
                outer.expression() instanceof Call check
                    && GuardText.isCheck(check, context)
                    && !new GuardText(check, context).mayAnswer());
  }
}
