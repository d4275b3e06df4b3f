package org.web2py4web.rewrite.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Global;

/** {@code global} for a name that is now an attribute of the page. */
public final class GlobalStatement implements CodeRule<Global> {
  @Override
  public Class<Global> nodeType() {
    return Global.class;
  }

  @Override
  public @Nullable String rewrite(Global statement, RuleContext context) {
    Scope scope = Scope.of(statement);
    List<String> kept =
        statement.names().stream()
            .filter(
                name -> {
                  Variable variable = scope.find(name);
                  return variable != null && !context.app().split().isOnPage(variable);
                })
            .toList();
    if (statement.isNonlocal()
        || context.file().kind() == CodeFile.Kind.VIEW
        || kept.size() == statement.names().size()) {
      return null;
    }
    return kept.isEmpty() ? "" : "global " + String.join(", ", kept);
  }
}
