package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Chooses between text and bytes for in-memory files, and for files of CSV and pickles. */
public final class Streams implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (Binary.isBinaryStream(call, context)) {
      return context.splice(call, Map.of(call.function(), context.use("io") + ".BytesIO"));
    }
    String callee = Code.calleeName(call);
    if (callee.equals("BytesIO")
        && call.arguments().isEmpty()
        && context.app().isPython2()
        && Binary.isForCsv(call, context)) {
      return context.use("io") + ".StringIO()";
    }
    if (!(callee.equals("open") || callee.equals("file"))
        || !context.app().isPython2()
        || !Binary.isOpen(call, context)) {
      return null;
    }
    List<Expr> values = call.positional();
    String mode = values.size() == 1 ? "r" : Code.literalArgument(call, 1);
    if (mode == null || values.size() > 2 || values.size() != call.arguments().size()) {
      return null;
    }
    String modern = mode.replace("U", mode.contains("r") ? "" : "r");
    if (Binary.isForCsv(call, context)) {
      return open(call, modern.replace("b", ""), ", encoding=\"utf-8\", newline=\"\"", context);
    }
    if (!mode.contains("b") && holdsBinary(call, context)) {
      return open(call, modern.replace("t", "") + "b", "", context);
    }
    return modern.equals(mode) ? null : open(call, modern, "", context);
  }

  private static boolean holdsBinary(Call call, RuleContext context) {
    return Code.usesOf(call).stream()
        .map(Code::callTaking)
        .anyMatch(
            taker ->
                taker != null
                    && (Binary.isPickle(taker, "dump", context)
                        || Binary.isPickle(taker, "load", context)
                        || Code.calleeName(taker).equals("store")));
  }

  private static String open(Call call, String mode, String more, RuleContext context) {
    return context.code(call.function())
        + "("
        + context.code(call.positional().get(0))
        + ", \""
        + mode
        + "\""
        + more
        + ")";
  }
}
