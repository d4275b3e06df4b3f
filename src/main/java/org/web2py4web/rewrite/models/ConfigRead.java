package org.web2py4web.rewrite.models;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.AppConfig;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Secrets;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** A value of {@code appconfig}, read by a fixed key: it becomes a constant in the settings. */
public final class ConfigRead implements CodeRule<Call> {
  private static final Set<String> OUR_NAMES =
      Set.of(
          "APP_FOLDER",
          "APP_NAME",
          "DB_FOLDER",
          "T_FOLDER",
          "SESSION_SECRET",
          "ALLOWED_HOSTS",
          "TRUSTED_PROXIES",
          "PROXY_HEADERS",
          "PROXY_PATH_PREFIX",
          "POSTED_AS_QUERY",
          "ASCII_SEGMENTS");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  public static Rewriting.Setting setting(String key, Application app) {
    AppConfig config = app.config();
    String name = key.toUpperCase(Locale.ROOT).replaceAll("\\W", "_");
    if (OUR_NAMES.contains(name) || !PythonText.isIdentifier(name)) {
      name = "CONFIG_" + name;
    }
    return new Rewriting.Setting(
        name,
        PythonText.literal(config.get(key)),
        Secrets.of(app).isSecretSetting(key, config.texts().getOrDefault(key, "")));
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    Application app = context.app();
    String function = context.meaning(call.function());
    if (function.equals("AppConfig")
        && call.positional().isEmpty()
        && app.config().path() == null) {
      context.report("config-missing", call, "The app has no readable private/appconfig.ini");
    }
    if (!app.hasFixedConfig()
        || !function.startsWith("config.")
        || !(app.constant(call.positional().get(0)) instanceof String key)) {
      return null;
    }
    Expr second = call.arguments().size() > 1 ? call.arguments().get(1).value() : null;
    boolean takes = function.equals("config.take");
    String text = app.config().texts().get(key);
    if (text == null && (takes || second != null)) {
      String rule = Scope.of(call).isOutermost() ? "config-missing" : "config-key-missing";
      return takes || second == null
          ? context.notPorted(rule, call, "appconfig has no value for " + key)
          : context.code(second);
    }
    Rewriting.Setting setting = setting(key, app);
    Object typed = app.config().get(key);
    boolean sameAsTyped =
        !takes
            || (second == null
                ? typed instanceof String
                : typed instanceof Long && second.text().equals("int"));
    if (sameAsTyped || text == null) {
      return context.setting(setting.name(), setting.value(), setting.secret());
    }
    String asText =
        context.setting(setting.name() + "_TEXT", PythonText.quote(text), setting.secret());
    return second == null ? asText : context.operand(second) + "(" + asText + ")";
  }
}
