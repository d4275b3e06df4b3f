package org.web2py4web.rewrite.auth;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** Settings that add a check which py4web lacks. The pages that relied on the check are closed. */
public final class UnportedSetting implements CodeRule<Stmt> {
  private static final String PREFIX = "auth.settings.";
  private static final List<String> LOGIN =
      List.of("login", "register", "request_reset_password", "reset_password");
  private static final Map<String, List<String>> CLOSES =
      Map.ofEntries(
          Map.entry("login_form", LOGIN),
          Map.entry("login_methods", LOGIN),
          Map.entry("cas_provider", LOGIN),
          Map.entry("auth_two_factor_enabled", LOGIN),
          Map.entry("two_factor_authentication_group", LOGIN),
          Map.entry(
              "captcha",
              List.of("login", "register", "request_reset_password", "retrieve_username")),
          Map.entry("login_captcha", List.of("login")),
          Map.entry("register_captcha", List.of("register")),
          Map.entry("retrieve_password_captcha", List.of("request_reset_password")),
          Map.entry("retrieve_username_captcha", List.of("retrieve_username")),
          Map.entry("pre_registration_div", List.of()),
          Map.entry("bulk_register_enabled", List.of()),
          Map.entry("two_factor_methods", List.of()),
          Map.entry("two_factor_onvalidation", List.of()));

  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    if (statement instanceof Assign assign) {
      return assignment(assign, context);
    }
    if (statement instanceof ExprStmt line && line.value() instanceof Call call) {
      return addedMethod(call, context);
    }
    return null;
  }

  private static @Nullable String assignment(Assign assign, RuleContext context) {
    Expr target = assign.targets().get(0);
    String meaning = context.meaning(target);
    String name = meaning.startsWith(PREFIX) ? meaning.substring(PREFIX.length()) : "";
    List<String> pages = CLOSES.get(name);
    if (pages == null || !(target instanceof Attribute setting)) {
      return null;
    }
    Expr value = assign.value();
    List<Expr> methods = value instanceof ListExpr list ? list.elements() : List.of(value);
    long local = methods.stream().filter(method -> context.meaning(method).equals("auth")).count();
    if ((Arguments.isOff(value) && !name.equals("login_methods"))
        || (local > 0 && local == methods.size())) {
      return "";
    }
    if (pages.isEmpty() || local > 0) {
      context.report("auth-feature", assign, meaning + " is not converted.");
      return "";
    }
    String settings =
        setting.value() instanceof Attribute owned
            ? context.operand(owned.value()) + "." + owned.name()
            : context.operand(setting.value());
    return close(assign, settings, meaning, pages, context);
  }

  private static @Nullable String addedMethod(Call call, RuleContext context) {
    String meaning = context.meaning(call.function());
    if (meaning.startsWith(PREFIX + "login_methods.")) {
      context.report(
          "auth-feature",
          call,
          "This login method is not converted; only the app's own passwords log in.");
      return "";
    }
    if (!meaning.endsWith(".rpx_account.use_janrain")) {
      return null;
    }
    Expr file = call.keyword("filename");
    String keyFile = file instanceof StringLiteral path ? path.value() : "private/janrain.key";
    if (context.app().source().has(keyFile)) {
      return close(call, context.use("auth") + ".settings", "Janrain", LOGIN, context);
    }
    context.dropped("use_janrain(), which does nothing without its key file");
    return "";
  }

  private static String close(
      Node node, String settings, String feature, List<String> pages, RuleContext context) {
    context.report(
        "auth-page-closed",
        node,
        feature
            + " is not converted, so these pages answer 501: "
            + String.join(", ", pages)
            + ".");
    return pages.stream()
        .map(page -> '"' + page + '"')
        .collect(Collectors.joining(", ", settings + ".unported_pages += [", "]"));
  }
}
