package org.web2py4web.rewrite.auth;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Signature;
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

/** Settings that need a part of web2py. A page that relied on it for a check is closed. */
public final class UnportedSetting implements CodeRule<Stmt> {
  private static final String PREFIX = "auth.settings.";
  private static final String METHODS = "gluon.contrib.login_methods";
  private static final String CLOSE =
      ".unported_pages += [\"login\", \"register\", \"request_reset_password\", \"reset_password\"]";
  private static final Map<String, String> DIFFERENCES =
      Map.of(
          "bulk_register_enabled", "bulk_register answers 404.",
          "cas_domains", "The CAS provider under cas/ answers 404.");

  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    if (statement instanceof Assign assign && assign.targets().get(0) instanceof Attribute target) {
      return isSetting(target, context) ? assignment(assign, target, context) : null;
    }
    if (!(statement instanceof ExprStmt line && line.value() instanceof Call call)) {
      return null;
    }
    if (call.function() instanceof Attribute method
        && method.value() instanceof Attribute list
        && isSetting(list, context)) {
      return addition(line, method.name(), list, context);
    }
    return context.meaning(call.function()).endsWith(".use_janrain")
        ? janrain(call, context)
        : null;
  }

  private static boolean isSetting(Attribute setting, RuleContext context) {
    return context.meaning(setting).equals(PREFIX + setting.name());
  }

  private static @Nullable String assignment(Assign assign, Attribute target, RuleContext context) {
    String name = target.name();
    Expr value = assign.value();
    if (AuthCode.isOff(value)) {
      return name.equals("prevent_open_redirect_attacks")
          ? differs(assign, "_next never leads to another site.", context)
          : null;
    }
    if (name.equals(CasServer.NAME)) {
      return context.splice(assign, Map.of(value, CasServer.address(value, context)));
    }
    if (name.endsWith("captcha") && needsWeb2py(value, context)) {
      context.report(
          "auth-page-closed",
          assign,
          PREFIX + name + " is not converted, so the pages that it guards answer 501.");
      return context.operand(target.value()) + "." + name + " = True";
    }
    List<Expr> ways = value instanceof ListExpr list ? list.elements() : List.of(value);
    if (!name.matches("login_form|login_methods") || areConverted(ways, context)) {
      return differs(assign, DIFFERENCES.get(name), context);
    }
    // Only as the first method did Auth accept the app's own passwords.
    return context.meaning(ways.get(0)).equals("auth")
        ? leftOut(assign, context)
        : close(assign, context.operand(target.value()), PREFIX + name, context);
  }

  private static @Nullable String addition(
      ExprStmt line, String method, Attribute list, RuleContext context) {
    List<Expr> added = ((Call) line.value()).positional();
    if (!list.name().equals("login_methods") || areConverted(added, context)) {
      return differs(line, DIFFERENCES.get(list.name()), context);
    }
    return method.matches("append|extend")
        ? leftOut(line, context)
        : close(line, context.operand(list.value()), PREFIX + list.name(), context);
  }

  private static boolean needsWeb2py(Expr value, RuleContext context) {
    return value.findAll(Call.class).stream()
        .map(call -> context.meaning(call.function()))
        .anyMatch(maker -> maker.startsWith("gluon.") && !maker.equals("gluon.tools.Recaptcha2"));
  }

  /** Whether these ways to log in can owe nothing to one that is not converted. */
  private static boolean areConverted(List<Expr> ways, RuleContext context) {
    return ways.stream().allMatch(way -> standsAlone(way, context))
        || context.app().meaningsBelow(METHODS).stream()
            .allMatch(meaning -> isConverted(meaning) || meaning.endsWith(".use_janrain"));
  }

  private static boolean standsAlone(Expr way, RuleContext context) {
    String maker = way instanceof Call call ? context.meaning(call.function()) : "";
    return context.meaning(way).equals("auth")
        || (isConverted(maker) && !maker.endsWith(".ExtendedLoginForm"));
  }

  private static boolean isConverted(String meaning) {
    return Catalogue.membersOf(METHODS).stream()
        .filter(module -> module.fate() == Fate.REWRITTEN)
        .anyMatch(module -> (meaning + ".").startsWith(module.meaning() + "."));
  }

  private static @Nullable String differs(Stmt code, @Nullable String how, RuleContext context) {
    if (how == null) {
      return null;
    }
    context.report("auth-pages", code, how);
    return context.splice(code, Map.of());
  }

  private static String leftOut(Stmt statement, RuleContext context) {
    context.report(
        "auth-feature",
        statement,
        "This login method is not converted; only the app's own passwords log in.");
    return "";
  }

  private static String janrain(Call call, RuleContext context) {
    Expr file = Arguments.of(call, Signature.of("auth", "filename", "**")).value("filename");
    String keyFile = file instanceof StringLiteral path ? path.value() : "private/janrain.key";
    if (context.app().source().has(keyFile)) {
      return close(call, context.use("auth") + ".settings", "Janrain", context);
    }
    context.dropped("use_janrain(), which does nothing without its key file");
    return "";
  }

  private static String close(Node node, String settings, String feature, RuleContext context) {
    context.report(
        "auth-page-closed",
        node,
        feature + " is not converted, so the pages that log somebody in answer 501.");
    return settings + CLOSE;
  }
}
