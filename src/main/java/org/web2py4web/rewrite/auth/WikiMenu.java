package org.web2py4web.rewrite.auth;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.If;
import org.web2py4web.syntax.ast.Stmt;

/** Leaves out {@code auth.wikimenu()}, with the {@code if} that the scaffold puts round it. */
public final class WikiMenu implements CodeRule<Stmt> {
  private static final Pattern HAS_AUTH =
      Pattern.compile("['\"]auth['\"] in (locals|globals)\\(\\)");

  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    Stmt inner = statement;
    if (statement instanceof If choice && choice.branches().size() == 1) {
      Branch only = choice.branches().get(0);
      Expr test = only.test();
      if (test != null
          && HAS_AUTH.matcher(test.text()).matches()
          && only.body().statements().size() == 1) {
        inner = only.body().statements().get(0);
      }
    }
    boolean isMenu =
        inner instanceof ExprStmt line
            && line.value() instanceof Call call
            && context.meaning(call.function()).equals("auth.wikimenu");
    return isMenu ? "" : null;
  }
}
