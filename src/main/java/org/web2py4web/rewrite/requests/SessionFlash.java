package org.web2py4web.rewrite.requests;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** {@code session.flash = ...}, which shows on the next page whether or not a redirect follows. */
public final class SessionFlash implements CodeRule<Assign> {
  @Override
  public Class<Assign> nodeType() {
    return Assign.class;
  }

  @Override
  public @Nullable String rewrite(Assign assign, RuleContext context) {
    if (assign.targets().size() != 1
        || !context.meaning(assign.targets().get(0)).equals("session.flash")) {
      return null;
    }
    String method = isFollowedByRedirect(assign, context) ? ".set(" : ".set_next(";
    Expr value = assign.value();
    return context.use("flash")
        + method
        + (value instanceof TupleExpr ? context.operand(value) : context.code(value))
        + ")";
  }

  private static boolean isFollowedByRedirect(Assign assign, RuleContext context) {
    List<Node> siblings = Objects.requireNonNull(assign.parent()).children();
    int next = siblings.indexOf(assign) + 1;
    return next < siblings.size()
        && siblings.get(next).children().size() == 1
        && siblings.get(next).children().get(0) instanceof Call call
        && context.meaning(call.function()).equals("redirect")
        && call.arguments().size() == 1
        && (call.text().contains("URL(")
            || call.positional().stream().anyMatch(StringLiteral.class::isInstance));
  }
}
