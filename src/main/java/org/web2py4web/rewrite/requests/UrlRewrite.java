package org.web2py4web.rewrite.requests;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.addresses.UrlCall;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

/** {@code URL(...)}: py4web's own where it gives the same address, and {@code link} elsewhere. */
public final class UrlRewrite implements CodeRule<Call> {
  private static final List<String> SIGNING =
      List.of("user_signature", "hmac_key", "salt", "hash_vars");
  private static final List<String> ABSOLUTE = List.of("scheme", "host", "port");
  private static final Set<String> PLAIN =
      Set.of("a", "c", "f", "r", "args", "vars", "anchor", "extension", "env");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("URL")) {
      return null;
    }
    if (call.hasStars()) {
      return context.notPorted("url-unclear", call, "URL gets its arguments from * or **");
    }
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      if (keyword != null
          && !PLAIN.contains(keyword)
          && !SIGNING.contains(keyword)
          && !ABSOLUTE.contains(keyword)) {
        context.report("url-option", argument, "URL's option " + keyword + " is left out");
      }
    }
    String url = new UrlWriter(UrlCall.of(call), context).write();
    if (call.keyword("user_signature") != null || call.keyword("hmac_key") != null) {
      url = wrapped(url, "sign_url", SIGNING, call, context);
    }
    return wrapped(url, "absolute", ABSOLUTE, call, context);
  }

  private static String wrapped(
      String url, String function, List<String> keywords, Call call, RuleContext context) {
    String options =
        call.arguments().stream()
            .filter(argument -> argument.keyword() != null && keywords.contains(argument.keyword()))
            .map(argument -> ", " + context.code(argument))
            .collect(Collectors.joining());
    return options.isEmpty() ? url : context.use(function) + "(" + url + options + ")";
  }
}
