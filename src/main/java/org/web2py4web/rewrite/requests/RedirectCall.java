package org.web2py4web.rewrite.requests;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Try;

/** A {@code redirect} with options, or whose address may be empty, which web2py ignored. */
public final class RedirectCall implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("redirect")) {
      return null;
    }
    boolean plain =
        call.arguments().size() == 1
            && call.positional().size() == 1
            && isNeverEmpty(call.positional().get(0), context);
    // py4web's redirect sets its header at once, and keeps it even if the redirect is caught.
    boolean mayBeCaught = call.findAncestor(Try.class) != null;
    return plain && !mayBeCaught
        ? null
        : context.splice(call, Map.of(call.function(), context.use("redirect_to")));
  }

  private static boolean isNeverEmpty(Expr address, RuleContext context) {
    if (address instanceof BinaryOp operation) {
      return isNeverEmpty(operation.left(), context) || isNeverEmpty(operation.right(), context);
    }
    return (address instanceof StringLiteral text && !text.value().isEmpty())
        || (address instanceof Call call && context.meaning(call.function()).equals("URL"));
  }
}
