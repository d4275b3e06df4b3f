package org.web2py4web.rewrite.i18n;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** Calls of {@code T} and {@code T.M} that need more than a plain lazy message. */
public final class MessageCall implements CodeRule<Call> {
  private static final Set<String> KEPT = Set.of("symbols", "language");
  private static final Pattern LINK = Pattern.compile("\\[\\[[^\\[\\]]+ [^\\s\\[\\]]+]]");
  private static final Pattern MARKUP =
      Pattern.compile("\\*\\*|''|``|~~|\\$\\$|\\[\\[|@[{/]|\\n|^\\s*[#+-]");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call node, RuleContext context) {
    String function = context.meaning(node.function());
    if (!(function.equals("T") || function.equals("T.M")) || node.arguments().isEmpty()) {
      return null;
    }
    for (Argument argument : node.arguments()) {
      String keyword = argument.keyword();
      if (keyword != null && !KEPT.contains(keyword) && !keyword.matches("lazy|message")) {
        return context.notPorted("message-option", node, function + " is given " + keyword + "=");
      }
    }
    String kind = kindOf(node, function, context);
    Expr lazy = node.keyword("lazy");
    if (kind == null && lazy == null && node.keyword("message") == null) {
      return null;
    }
    String call = context.use("T") + "(" + String.join(", ", arguments(node, context)) + ")";
    String message = kind == null ? call : context.use(kind) + ".of(" + call + ")";
    return lazy != null && lazy.text().equals("False") ? "str(" + message + ")" : message;
  }

  private static @Nullable String kindOf(Call call, String function, RuleContext context) {
    Object constant = context.app().constant(call.arguments().get(0).value());
    String text = constant instanceof String known ? known : null;
    boolean hasPlurals = text != null && text.contains("%%{");
    if (function.equals("T")) {
      return hasPlurals ? "PluralMessage" : null;
    }
    if (hasPlurals) {
      context.report("message-plural-markup", call, "T.M no longer chooses plural forms");
    }
    // Most such messages hold only a link, for which no app should need the whole library.
    if (text != null && !MARKUP.matcher(LINK.matcher(text).replaceAll("link")).find()) {
      return "LinkedMessage";
    }
    context.require("markmin");
    return "MarkminMessage";
  }

  private static List<String> arguments(Call call, RuleContext context) {
    return call.arguments().stream()
        .filter(argument -> !"lazy".equals(argument.keyword()))
        .map(argument -> "message".equals(argument.keyword()) ? argument.value() : argument)
        .map(context::code)
        .toList();
  }
}
