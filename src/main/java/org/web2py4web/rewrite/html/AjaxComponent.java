package org.web2py4web.rewrite.html;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;

/** Leaves out the support for in-line components in an app that loads all of them by Ajax. */
public final class AjaxComponent implements CodeRule<Name> {
  @Override
  public Class<Name> nodeType() {
    return Name.class;
  }

  @Override
  public @Nullable String rewrite(Name node, RuleContext context) {
    boolean isAlwaysAjax =
        context.meaning(node).equals("LOAD")
            && context.app().uses("LOAD").stream().allMatch(AjaxComponent::usesAjax);
    return isAlwaysAjax ? context.use("ajax.LOAD") : null;
  }

  private static boolean usesAjax(Expr use) {
    if (!(use instanceof Name
        && use.parent() instanceof Call call
        && call.function().equals(use))) {
      return false;
    }
    Expr ajax = call.keyword("ajax");
    return call.keyword("url") != null || (ajax != null && ajax.text().equals("True"));
  }
}
