package org.web2py4web.rewrite.python2;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;

/** Encodes text that goes to a hash, an encoder or a binary file, and decodes CSV uploads. */
public final class BytesArguments implements CodeRule<Argument> {
  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument argument, RuleContext context) {
    Expr value = argument.value();
    if (!context.app().isPython2()) {
      return null;
    }
    if (isUploadForCsv(argument, context)) {
      return context.splice(
          argument,
          Map.of(
              value,
              context.use("codecs") + ".iterdecode(" + context.code(value) + ", \"utf-8\")"));
    }
    if (!Binary.wantsBytes(argument, context) || isBytes(value, context)) {
      return null;
    }
    String encoded =
        Kind.of(value, context) == Kind.TEXT
            ? context.operand(value) + ".encode()"
            : context.use("to_bytes") + "(" + context.code(value) + ")";
    return context.splice(argument, Map.of(value, encoded));
  }

  private static boolean isUploadForCsv(Argument argument, RuleContext context) {
    return argument.parent() instanceof Call call
        && call.arguments().get(0) == argument
        && Binary.readsOrWritesCsv(call, context)
        && Code.origin(argument.value()) instanceof Attribute upload
        && upload.name().equals("file")
        && context.meaning(upload).contains("vars.");
  }

  private static boolean isBytes(Expr value, RuleContext context) {
    if (value instanceof Call call
        && (Binary.ENCODERS.contains(context.meaning(call.function()))
            || Binary.DECODERS.contains(context.meaning(call.function())))) {
      return true;
    }
    return value instanceof Constant
        || Kind.of(value, context) == Kind.BYTES
        || (value instanceof Call call
            && Code.calleeName(call).equals("encode")
            && !Codecs.isTransform(call));
  }
}
