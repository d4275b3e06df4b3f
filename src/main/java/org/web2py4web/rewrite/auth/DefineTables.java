package org.web2py4web.rewrite.auth;

import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** {@code auth.define_tables(...)}. */
public final class DefineTables implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals("auth.define_tables")) {
      return null;
    }
    Map<String, Expr> arguments =
        Arguments.bind(call, "username", "signature", "enable_tokens", "migrate", "fake_migrate");
    if (arguments == null) {
      return null;
    }
    String auth = Arguments.receiver(call, context);
    if (!Arguments.isOff(arguments.remove("enable_tokens"))) {
      context.report(
          "auth-feature", call, "Login tokens are not accepted; their table is left alone.");
    }
    StringJoiner text = new StringJoiner(", ", auth + ".define_tables(", ")");
    arguments.forEach(
        (name, value) -> {
          if (name.equals("signature") && value.text().equals("True")) {
            text.add("signature=" + context.use("audit_fields") + "(" + auth + ")");
          } else if (!value.text().equals("None")) {
            text.add(name + "=" + context.code(value));
          }
        });
    return text.toString();
  }
}
