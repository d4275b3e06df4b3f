package org.web2py4web.rewrite.cache;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;

/** {@code @cache(...)} and {@code @cache.action(...)}. */
public final class CacheDecorator implements CodeRule<Decorator> {
  private static final List<String> MEMO_PARAMETERS = List.of("key", "time_expire", "cache_model");
  private static final List<String> ACTION_PARAMETERS =
      List.of(
          "time_expire cache_model prefix session vars lang user_agent public valid_statuses quick"
              .split(" ", -1));

  /** Pages are always told apart by language and browser, so these two need no reading. */
  private static final Set<String> IMPLIED = Set.of("lang", "user_agent");

  @Override
  public Class<Decorator> nodeType() {
    return Decorator.class;
  }

  @Override
  public @Nullable String rewrite(Decorator decorator, RuleContext context) {
    if (!(decorator.expression() instanceof Call call)) {
      return null;
    }
    String meaning = context.meaning(call.function());
    if (!meaning.equals("cache") && !meaning.equals("cache.action")) {
      return null;
    }
    boolean memo = meaning.equals("cache");
    Map<String, Expr> options = byName(call, memo ? MEMO_PARAMETERS : ACTION_PARAMETERS);
    if (call.hasStars() || !options.entrySet().stream().allMatch(o -> isFixed(o, context))) {
      context.report("cache-options", decorator, "This function is no longer cached.");
      return "";
    }
    return memo ? memoize(options, context) : action(options, context);
  }

  private static String memoize(Map<String, Expr> options, RuleContext context) {
    Expr key = options.get("key");
    String keyCode = key == null ? "None" : context.code(key);
    // web2py worked the key out anew for each request, when it ran the file.
    boolean varies = key != null && context.app().constant(key) == null && !keyCode.equals("None");
    return "@%s(%s%s, %s)"
        .formatted(
            context.use("memoize"), varies ? "lambda: " : "", keyCode, seconds(options, context));
  }

  private static String action(Map<String, Expr> options, RuleContext context) {
    boolean perVisitor = flag(options, "session", 'S', false, context);
    boolean isPublic = flag(options, "public", 'P', true, context) && !perVisitor;
    String seconds = seconds(options, context);
    String header =
        "@%s(%s%s)"
            .formatted(context.use("cache_control"), seconds, isPublic ? "" : ", public=False");
    Expr model = options.get("cache_model");
    if (model == null || model.text().equals("None")) {
      return header;
    }
    Expr prefix = options.get("prefix");
    return "%s\n@%s(%s%s%s%s)"
        .formatted(
            header,
            context.use("cache_page"),
            seconds,
            perVisitor ? ", per_visitor=True" : "",
            flag(options, "vars", 'V', true, context) ? "" : ", by_query=False",
            prefix == null ? "" : ", prefix=" + context.code(prefix));
  }

  private static String seconds(Map<String, Expr> options, RuleContext context) {
    Expr seconds = options.get("time_expire");
    return seconds == null ? "300" : context.code(seconds);
  }

  /** The letters of {@code quick} overrule the options of their own. */
  private static boolean flag(
      Map<String, Expr> options, String name, char letter, boolean usual, RuleContext context) {
    Expr quick = options.get("quick");
    if (quick != null && context.app().constant(quick) instanceof String set && !set.isEmpty()) {
      return set.indexOf(letter) >= 0;
    }
    Expr value = options.get(name);
    return value == null ? usual : Boolean.TRUE.equals(context.app().constant(value));
  }

  /** Whether an option can be settled now, once for all requests. */
  private static boolean isFixed(Map.Entry<String, Expr> option, RuleContext context) {
    Expr value = option.getValue();
    return value.text().equals("None")
        || switch (option.getKey()) {
          case "key" -> true;
          case "cache_model" ->
              CacheModel.isModel(value, context) || value.text().matches("['\"]\\w+['\"]");
          case "time_expire", "prefix" -> !context.app().dependsOnRequest(value);
          case "session", "vars", "public" -> context.app().constant(value) instanceof Boolean;
          case "quick" -> context.app().constant(value) instanceof String;
          default -> IMPLIED.contains(option.getKey());
        };
  }

  private static Map<String, Expr> byName(Call call, List<String> parameters) {
    Map<String, Expr> options = new HashMap<>();
    for (int index = 0; index < call.arguments().size(); index++) {
      Argument argument = call.arguments().get(index);
      String keyword = argument.keyword();
      String place = index < parameters.size() ? parameters.get(index) : "";
      options.put(keyword != null ? keyword : place, argument.value());
    }
    return options;
  }
}
