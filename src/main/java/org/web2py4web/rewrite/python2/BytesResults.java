package org.web2py4web.rewrite.python2;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Makes text of the results that were strings in Python 2 and are bytes in Python 3. */
public final class BytesResults implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.app().isPython2()) {
      return null;
    }
    String function = context.meaning(call.function());
    if (Binary.ENCODERS.contains(function)) {
      return Binary.isUsedAsBytes(call, context) ? null : Code.own(call, context) + ".decode()";
    }
    if (Binary.DECODERS.contains(function) || readsWebReply(call, context)) {
      return Binary.isUsedAsBytes(call, context)
          ? null
          : context.use("text_if_valid") + "(" + Code.own(call, context) + ")";
    }
    if (function.equals("hmac.new")
        && call.positional().size() < 3
        && call.keyword("digestmod") == null
        && !call.hasStars()) {
      return context.code(call.function())
          + "("
          + Code.arguments(call, context)
          + ", digestmod=\"md5\")";
    }
    return call.arguments().size() == 1 && call.positional().size() == 1
        ? pickle(call, call.positional().get(0), context)
        : null;
  }

  /** Python 2 pickled to text, which apps keep in text fields. */
  private static @Nullable String pickle(Call call, Expr value, RuleContext context) {
    if (Binary.isPickle(call, "dumps", context) && !Binary.isUsedAsBytes(call, context)) {
      return context.code(call.function()) + "(" + context.code(value) + ", 0).decode(\"latin-1\")";
    }
    if (Binary.isPickle(call, "loads", context)) {
      return context.code(call.function())
          + "("
          + context.use("to_bytes")
          + "("
          + context.code(value)
          + ", \"latin-1\"), encoding=\"utf-8\")";
    }
    return null;
  }

  private static boolean readsWebReply(Call call, RuleContext context) {
    return call.function() instanceof Attribute method
        && method.name().equals("read")
        && Binary.isWebReply(method.value(), context);
  }
}
