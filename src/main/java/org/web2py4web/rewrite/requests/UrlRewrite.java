package org.web2py4web.rewrite.requests;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.addresses.UrlCall;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.routes.AddressMap;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** {@code URL(...)}: py4web's own where it gives the same address, and {@code link} elsewhere. */
public final class UrlRewrite implements CodeRule<Call> {
  private static final List<String> SIGNING =
      List.of("user_signature", "hmac_key", "salt", "hash_vars", "hash_extension");
  private static final List<String> ABSOLUTE = List.of("scheme", "host", "port");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("URL")) {
      return null;
    }
    UrlCall url = UrlCall.of(call);
    Application app = context.app();
    Expr language = url.option("language");
    if (language != null && (app.source().has("routes.py") || app.source().siteRoutes() != null)) {
      context.report("url-option", language, "URL's option language is left out");
    }
    if (!url.given().isExact() || hasUnclearParts(url, app)) {
      return context.splice(call, Map.of(call.function(), WholeObject.adapt(call, "URL", context)));
    }
    String text = new UrlWriter(url, context).write();
    if (url.option("user_signature") != null || url.option("hmac_key") != null) {
      text = wrapped(text, "sign_url", SIGNING, url.given(), context);
    }
    if (AddressMap.shortensLinks(app)) {
      text = context.use("short") + "(" + text + ")";
    }
    return wrapped(text, "absolute", ABSOLUTE, url.given(), context);
  }

  /** Which part is the function depends on which of them are empty when the code runs. */
  private static boolean hasUnclearParts(UrlCall url, Application app) {
    Expr request = url.option("r");
    if (request != null && !app.meaning(request).equals("request")) {
      return true;
    }
    Expr first = url.option("a");
    Expr last = url.function();
    return request == null
        && first != null
        && last != null
        && first != last
        && !Texts.isNeverEmpty(first, app)
        && !Texts.isNeverEmpty(last, app);
  }

  private static String wrapped(
      String url, String function, List<String> keywords, Arguments given, RuleContext context) {
    String options =
        given.named().entrySet().stream()
            .filter(option -> keywords.contains(option.getKey()))
            .map(option -> ", " + option.getKey() + "=" + context.code(option.getValue().value()))
            .collect(Collectors.joining());
    return options.isEmpty() ? url : context.use(function) + "(" + url + options + ")";
  }
}
