package org.web2py4web.rewrite.auth;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** The options of {@code ldap_auth} that work otherwise now. */
public final class LdapOptions implements CodeRule<Call> {
  private static final String MAKER = "gluon.contrib.login_methods.ldap_auth.ldap_auth";
  private static final String RULE = "login-ldap-options";

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!context.meaning(call.function()).equals(MAKER)) {
      return null;
    }
    Arguments options = Arguments.of(call, MAKER);
    String differences = "";
    if (mayBeOn(options, "secure") || mayBeOn(options, "tls")) {
      differences +=
          " With secure or tls, the server's certificate is checked against cacert_file,"
              + " cacert_path or the system's authorities; ldap.conf is not read.";
    }
    if (context.options().groups() == Options.Groups.TAGS && mayBeOn(options, "manage_groups")) {
      differences += " manage_groups cannot change Tags, so with it LDAP refuses everybody.";
    }
    if (differences.isEmpty()) {
      return null;
    }
    context.report(RULE, call, differences.strip());
    return context.splice(call, Map.of());
  }

  private static boolean mayBeOn(Arguments options, String name) {
    Expr value = options.value(name);
    return value == null ? options.mayGive(name) : !AuthCode.isOff(value);
  }
}
