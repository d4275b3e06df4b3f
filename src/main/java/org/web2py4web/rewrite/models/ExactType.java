package org.web2py4web.rewrite.models;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;

/** {@code type(value) == list}: a sealed value has a subclass, which {@code __class__} hides. */
public final class ExactType implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!(call.parent() instanceof Compare test)
        || !context.meaning(call.function()).equals("type")
        || call.arguments().size() != 1
        || call.positional().size() != 1
        || test.operands().stream().anyMatch(other -> isNeverSealed(other, context))) {
      return null;
    }
    return context.operand(call.positional().get(0)) + ".__class__";
  }

  private static boolean isNeverSealed(Expr type, RuleContext context) {
    return context
        .meaning(type)
        .matches("str|unicode|bytes|int|long|float|bool|tuple|type|datetime\\..*");
  }
}
