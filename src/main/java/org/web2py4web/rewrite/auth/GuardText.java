package org.web2py4web.rewrite.auth;

import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.UnaryOp;

/** Writes the guard that a call of {@code auth.requires} or one of its kin stands for. */
final class GuardText {
  private static final Set<String> QUESTIONS =
      Set.of("auth.has_membership", "auth.has_permission", "auth.is_logged_in", "URL.verify");

  private final Call call;
  private final RuleContext context;
  private final String auth;

  GuardText(Call call, RuleContext context) {
    this.call = call;
    this.context = context;
    this.auth = Arguments.receiver(call, context);
  }

  static boolean isCheck(Expr expression, RuleContext context) {
    if (!(expression instanceof Call call)) {
      return false;
    }
    String meaning = context.meaning(call.function());
    return meaning.startsWith("auth.requires") || meaning.equals("auth.allows_jwt");
  }

  /** The guard, whose arguments are evaluated on each request. */
  String write() {
    String text =
        switch (context.meaning(call.function())) {
          case "auth.requires_login" -> login();
          case "auth.requires_login_or_token" -> loginWithoutToken();
          case "auth.requires_membership" ->
              question("membership", "role", "group_id", "otherwise");
          case "auth.requires_permission" ->
              question("permission", "name", "table_name", "record_id", "otherwise");
          case "auth.requires_signature" -> signature();
          case "auth.requires" -> condition();
          default -> null;
        };
    if (text != null) {
      return text;
    }
    context.report(
        "auth-check-refuses",
        call,
        call.function().text() + " cannot be converted as it is called here.");
    return auth + ".requires(False)";
  }

  private @Nullable String login() {
    Map<String, Expr> arguments = Arguments.bind(call, "otherwise");
    if (arguments == null) {
      return null;
    }
    return auth + ".requires_login(" + otherwise(arguments).replaceFirst(", ", "") + ")";
  }

  private @Nullable String loginWithoutToken() {
    context.report("auth-feature", call, "Tokens are not accepted here; only a login is.");
    return login();
  }

  private @Nullable String question(String subject, String... parameters) {
    Map<String, Expr> arguments = Arguments.bind(call, parameters);
    if (arguments == null) {
      return null;
    }
    String otherwise = otherwise(arguments);
    if (arguments.values().stream().allMatch(GuardText::isLiteral)) {
      StringJoiner given = new StringJoiner(", ");
      call.arguments().stream()
          .filter(argument -> arguments.containsValue(argument.value()))
          .forEach(argument -> given.add(context.code(argument)));
      return auth + ".requires_" + subject + "(" + given + otherwise + ")";
    }
    String keywords = Arguments.keywords(arguments, context).substring(", ".length());
    return auth
        + ".requires(lambda: "
        + auth
        + ".has_"
        + subject
        + "("
        + keywords
        + ")"
        + otherwise
        + ")";
  }

  /** web2py demands no login here: a visitor has no key, and is told "not authorized". */
  private @Nullable String signature() {
    Map<String, Expr> arguments = Arguments.bind(call, "otherwise", "hash_vars", "hash_extension");
    if (arguments == null) {
      return null;
    }
    String login = Arguments.isOff(arguments.remove("otherwise")) ? ", requires_login=False" : "";
    String check =
        context.use("verify_url") + "(user_signature=True" + Arguments.keywords(arguments, context);
    return auth + ".requires(lambda: " + check + ")" + login + ")";
  }

  private @Nullable String condition() {
    Map<String, Expr> arguments = Arguments.bind(call, "condition", "requires_login", "otherwise");
    Expr condition = arguments == null ? null : arguments.get("condition");
    if (arguments == null || condition == null) {
      return null;
    }
    Expr login = arguments.get("requires_login");
    String rest = (login == null ? "" : ", requires_login=" + lazy(login)) + otherwise(arguments);
    return auth + ".requires(" + lazy(condition) + rest + ")";
  }

  /** Takes {@code otherwise} out of the arguments, and gives its text after a comma. */
  private String otherwise(Map<String, Expr> arguments) {
    Expr value = arguments.remove("otherwise");
    if (value == null || value.text().equals("None")) {
      return "";
    }
    if (isLiteral(value) || isPlainLambda(value)) {
      return ", otherwise=" + context.code(value);
    }
    boolean isAddress = value instanceof Call url && context.meaning(url.function()).equals("URL");
    String turnAway = context.use(isAddress ? "redirect" : "call_or_redirect");
    return ", otherwise=lambda: " + turnAway + "(" + context.code(value) + ")";
  }

  /** web2py calls a condition that is callable, and a function left uncalled would be true. */
  private String lazy(Expr value) {
    if (isLiteral(value) || isPlainLambda(value)) {
      return context.code(value);
    }
    String code = context.code(value);
    return "lambda: " + (isBoolean(value) ? code : context.use("evaluated") + "(" + code + ")");
  }

  private boolean isBoolean(Expr value) {
    Expr inner = value.withoutParens();
    if (inner instanceof BinaryOp either && Set.of("and", "or").contains(either.operator())) {
      boolean leftIsNoResult = either.operator().equals("and") || isBoolean(either.left());
      return leftIsNoResult && isBoolean(either.right());
    }
    return inner instanceof Compare
        || inner instanceof UnaryOp
        || (inner instanceof Call asked && QUESTIONS.contains(context.meaning(asked.function())));
  }

  private static boolean isPlainLambda(Expr value) {
    return value instanceof Lambda lambda && lambda.parameters().isEmpty();
  }

  private static boolean isLiteral(Expr value) {
    return value instanceof Constant
        || value instanceof NumberLiteral
        || (value instanceof StringLiteral text && !text.isFormatted());
  }
}
