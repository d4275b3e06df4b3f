package org.web2py4web.rewrite.auth;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.FormStyles;
import org.web2py4web.syntax.ast.Assign;

/** The style of the login pages' forms, which becomes a function as that of any other form does. */
public final class LoginFormStyle implements CodeRule<Assign> {
  @Override
  public Class<Assign> nodeType() {
    return Assign.class;
  }

  @Override
  public @Nullable String rewrite(Assign assign, RuleContext context) {
    if (!context.meaning(assign.targets().get(0)).equals("auth.settings.formstyle")) {
      return null;
    }
    return context.splice(assign, Map.of(assign.value(), FormStyles.code(assign.value(), context)));
  }
}
