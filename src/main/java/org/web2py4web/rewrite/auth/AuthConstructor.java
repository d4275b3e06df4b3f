package org.web2py4web.rewrite.auth;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;

/** {@code Auth(db, ...)}, in each of its historic forms. */
public final class AuthConstructor implements CodeRule<Call> {
  private static final String[] PARAMETERS = {
    "environment",
    "db",
    "mailer",
    "hmac_key",
    "controller",
    "function",
    "cas_provider",
    "signature",
    "secure",
    "csrf_prevention",
    "propagate_extension",
    "url_index",
    "jwt",
    "host_names"
  };
  private static final String ALL_CLOSED =
      ", unported_pages=[\"login\", \"register\", \"request_reset_password\", \"reset_password\"]";

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("Auth")) {
      return null;
    }
    Map<String, Expr> arguments = Arguments.bind(call, PARAMETERS);
    if (arguments == null) {
      context.report(
          "auth-feature", call, "The arguments of Auth cannot be read, so nobody can log in.");
      return start(context, context.use("db")) + ALL_CLOSED + ")";
    }
    Expr environment = arguments.remove("environment");
    Expr named = arguments.remove("db");
    Expr db = named != null ? named : environment;
    String text = start(context, db == null ? "None" : context.code(db));
    Expr mailer = arguments.remove("mailer");
    if (mailer != null && !(mailer instanceof Constant)) {
      text += ", sender=" + context.code(mailer);
    }
    // Forms always carry a token, and the signature is built when it is first asked for.
    arguments.keySet().removeAll(Set.of("signature", "csrf_prevention", "propagate_extension"));
    if (!Arguments.isOff(arguments.remove("cas_provider"))) {
      context.report(
          "auth-feature", call, "Logging in through CAS is not converted, so nobody can log in.");
      text += ALL_CLOSED;
    }
    if (!Arguments.isOff(arguments.remove("jwt"))) {
      context.report("auth-feature", call, "JSON web tokens are neither issued nor accepted.");
    }
    if (!Arguments.isOff(arguments.remove("secure"))) {
      context.report("auth-feature", call, "secure=True no longer redirects to HTTPS.");
    }
    return text + Arguments.keywords(arguments, context) + ")";
  }

  private static String start(RuleContext context, String db) {
    boolean tags = context.options().groups() == Options.Groups.TAGS;
    return context.use(tags ? "TaggedAuth" : "Auth") + "(" + context.use("session") + ", " + db;
  }
}
