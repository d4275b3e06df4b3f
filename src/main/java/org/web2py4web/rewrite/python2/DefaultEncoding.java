package org.web2py4web.rewrite.python2;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ExprStmt;

/** Removes the two statements with which Python 2 programs changed the implicit encoding. */
public final class DefaultEncoding implements CodeRule<ExprStmt> {
  @Override
  public Class<ExprStmt> nodeType() {
    return ExprStmt.class;
  }

  @Override
  public @Nullable String rewrite(ExprStmt statement, RuleContext context) {
    if (!(statement.value() instanceof Call call) || call.arguments().size() != 1) {
      return null;
    }
    boolean reloadsSys =
        Code.calleeName(call).equals("reload")
            && context.meaning(call.arguments().get(0).value()).equals("sys");
    return reloadsSys || context.meaning(call.function()).equals("sys.setdefaultencoding")
        ? ""
        : null;
  }
}
