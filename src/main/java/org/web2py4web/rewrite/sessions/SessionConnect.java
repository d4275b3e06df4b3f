package org.web2py4web.rewrite.sessions;

import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** {@code session.connect(request, response, ...)}, which needs neither of the two now. */
public final class SessionConnect implements CodeRule<Call> {
  private static final Set<String> NEEDLESS =
      Set.of("request", "response", "separate", "compression_level", "pickle_allowed_classes");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("session.connect")) {
      return null;
    }
    Arguments arguments = Arguments.of(call, "session.connect");
    if (!arguments.isExact()) {
      return null;
    }
    StringJoiner text = new StringJoiner(", ", context.code(call.function()) + "(", ")");
    for (Argument argument : call.arguments()) {
      String name = arguments.nameOf(argument);
      if (name.equals("safe_unpickle")) {
        context.report("session-option", call, "Stored sessions are unpickled without limits.");
      } else if (!NEEDLESS.contains(name)) {
        text.add(name + "=" + value(name, argument.value(), context));
      }
    }
    return text.toString();
  }

  private static String value(String name, Expr value, RuleContext context) {
    if (name.equals("masterapp")
        && context.app().constant(value) instanceof String master
        && !master.equals(context.app().name())) {
      context.report("session-option", value, "Sessions are shared with the app " + master + ".");
    }
    return name.equals("cookie_key") && value instanceof StringLiteral key && !key.isFormatted()
        ? context.setting("SESSION_COOKIE_KEY", key.text(), true)
        : context.code(value);
  }
}
