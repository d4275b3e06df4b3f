package org.web2py4web.rewrite.auth;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Branch;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.UnaryOp;

/** {@code auth.is_logged_in}, which is a method in web2py and a property in py4web. */
public final class LoggedIn implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (!((node instanceof Call call ? call.function() : node) instanceof Attribute member)
        || member.isTarget()
        || !context.meaning(member).equals("auth.is_logged_in")) {
      return null;
    }
    String property = context.operand(member.value()) + ".is_logged_in";
    if (node instanceof Call) {
      return isOnlyTested(node) ? property : property + "()";
    }
    return "lambda: " + property + "()";
  }

  private static boolean isOnlyTested(Expr value) {
    Node parent = value.parent();
    return parent instanceof Branch
        || (parent instanceof UnaryOp negation && negation.operator().strip().equals("not"))
        || (parent instanceof Conditional choice && choice.test() == value)
        || (parent instanceof BinaryOp either
            && Set.of("and", "or").contains(either.operator())
            && isOnlyTested(either));
  }
}
