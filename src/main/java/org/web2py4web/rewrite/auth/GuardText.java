package org.web2py4web.rewrite.auth;

import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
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

  GuardText(Call call, RuleContext context) {
    this.call = call;
    this.context = context;
  }

  private String auth() {
    return AuthCode.receiver(call, context);
  }

  static boolean isCheck(Expr expression, RuleContext context) {
    if (!(expression instanceof Call call)) {
      return false;
    }
    String meaning = context.meaning(call.function());
    // What a subclass's own requires() makes is a decorator, and no fixture.
    return meaning.startsWith("auth.requires") && !Subclasses.define(context.app(), "requires");
  }

  /** The guard, whose arguments are evaluated on each request. */
  String write() {
    String text =
        switch (context.meaning(call.function())) {
          case "auth.requires_login" -> login("requires_login");
          case "auth.requires_login_or_token" -> login("requires_login_or_token");
          case "auth.requires_membership" -> question("membership");
          case "auth.requires_permission" -> question("permission");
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
    return auth() + ".requires(False)";
  }

  /** Whether a function of the app may answer in the action's place, perhaps with a view. */
  boolean mayAnswer() {
    Expr value = Arguments.of(call, context.meaning(call.function())).value("otherwise");
    Expr result = value instanceof Lambda lambda ? lambda.body() : value;
    return result != null
        && !isLiteral(result)
        && !(result instanceof Call away
            && Set.of("URL", "redirect").contains(context.meaning(away.function())));
  }

  private @Nullable String login(String method) {
    Map<String, Expr> arguments = AuthCode.values(call, context);
    if (arguments == null) {
      return null;
    }
    return auth() + "." + method + "(" + otherwise(arguments).replaceFirst(", ", "") + ")";
  }

  private @Nullable String question(String subject) {
    Map<String, Expr> arguments = AuthCode.values(call, context);
    if (arguments == null) {
      return null;
    }
    String otherwise = otherwise(arguments);
    if (arguments.values().stream().allMatch(GuardText::isLiteral)) {
      StringJoiner given = new StringJoiner(", ");
      call.arguments().stream()
          .filter(argument -> arguments.containsValue(argument.value()))
          .forEach(argument -> given.add(context.code(argument)));
      return auth() + ".requires_" + subject + "(" + given + otherwise + ")";
    }
    String keywords = AuthCode.keywords(arguments, context).substring(", ".length());
    return auth()
        + ".requires(lambda: "
        + auth()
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
    Map<String, Expr> arguments = AuthCode.values(call, context);
    if (arguments == null) {
      return null;
    }
    String login = AuthCode.isOff(arguments.remove("otherwise")) ? ", requires_login=False" : "";
    String check =
        context.use("verify_url") + "(user_signature=True" + AuthCode.keywords(arguments, context);
    return auth() + ".requires(lambda: " + check + ")" + login + ")";
  }

  private @Nullable String condition() {
    Map<String, Expr> arguments = AuthCode.values(call, context);
    Expr condition = arguments == null ? null : arguments.get("condition");
    if (arguments == null || condition == null) {
      return null;
    }
    Expr login = arguments.get("requires_login");
    String rest = (login == null ? "" : ", requires_login=" + lazy(login)) + otherwise(arguments);
    return auth() + ".requires(" + lazy(condition) + rest + ")";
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
