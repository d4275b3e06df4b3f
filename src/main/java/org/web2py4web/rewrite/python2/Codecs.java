package org.web2py4web.rewrite.python2;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/**
 * Rewrites {@code encode}, {@code decode} and {@code unicode(x, charset)} now that strings are
 * text.
 */
public final class Codecs implements CodeRule<Call> {
  private static final Set<String> TRANSFORMS =
      Set.of(
          "hex",
          "base64",
          "zlib",
          "zip",
          "bz2",
          "quopri",
          "rot13",
          "stringescape",
          "unicodeescape");
  private static final Pattern CHARSET =
      Pattern.compile(
          "utf\\d+.*|latin\\d*|ascii|iso\\d+|cp\\d+|windows\\d+|gb.*|big5|koi8.|shiftjis|euc..");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String callee = Code.calleeName(call);
    if (callee.equals("unicode")
        && call.arguments().size() > 1
        && context.meaning(call.function()).equals("unicode")) {
      return context.use("to_text") + "(" + Code.arguments(call, context) + ")";
    }
    if (!(callee.equals("encode") || callee.equals("decode"))
        || !(call.function() instanceof Attribute method)) {
      return null;
    }
    if (isTransform(call)) {
      return transform(call, method, context);
    }
    if (!context.app().isPython2() || !CHARSET.matcher(codec(call)).matches()) {
      return null;
    }
    return callee.equals("encode")
        ? encode(call, method.value(), context)
        : decode(call, method.value(), context);
  }

  /** Whether a call names a codec that is no character set. */
  static boolean isTransform(Call call) {
    return TRANSFORMS.contains(codec(call));
  }

  private static String codec(Call call) {
    String name =
        call.keyword("encoding") instanceof StringLiteral named
            ? named.value()
            : Code.literalArgument(call, 0);
    return name == null ? "" : name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]|codec", "");
  }

  private static @Nullable String encode(Call call, Expr text, RuleContext context) {
    if (Binary.isUsedAsBytes(call, context) || Code.attributeOn(call).equals("decode")) {
      return null;
    }
    if (codec(call).equals("utf8")) {
      return context.code(text);
    }
    if (codec(call).equals("ascii")) {
      return Code.own(call, context) + ".decode()";
    }
    context.report("python2-charset", call, "This gives bytes, which no longer mix with text.");
    return null;
  }

  private static @Nullable String decode(Call call, Expr value, RuleContext context) {
    Kind kind = Kind.of(value, context);
    if (kind == Kind.BYTES
        || (value instanceof Call inner
            && Code.calleeName(inner).equals("encode")
            && !isTransform(inner))) {
      return null;
    }
    if (kind == Kind.TEXT) {
      return context.code(value);
    }
    boolean plain = codec(call).equals("utf8") && call.arguments().size() == 1;
    return context.use("to_text")
        + "("
        + context.code(value)
        + (plain ? "" : ", " + Code.arguments(call, context))
        + ")";
  }

  private static @Nullable String transform(Call call, Attribute method, RuleContext context) {
    String codec = codec(call);
    if (codec.equals("unicodeescape")
        && (!context.app().isPython2()
            || (method.value() instanceof Call inner && Code.calleeName(inner).equals("encode")))) {
      return null;
    }
    String function = context.use("codecs") + "." + method.name();
    if (codec.equals("rot13")) {
      return function + "(" + context.code(method.value()) + ", \"rot13\")";
    }
    boolean escapes = codec.endsWith("escape");
    String value = context.code(method.value());
    String input =
        escapes && method.name().equals("encode")
            ? value
            : context.use("to_bytes") + "(" + value + ")";
    String result =
        codec.equals("stringescape") && method.name().equals("decode")
            ? context.use("codecs") + ".escape_decode(" + input + ")[0]"
            : function + "(" + input + ", \"" + (escapes ? "unicode_escape" : codec) + "\")";
    return context.use("text_if_valid") + "(" + result + ")";
  }
}
