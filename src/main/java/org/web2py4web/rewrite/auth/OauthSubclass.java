package org.web2py4web.rewrite.auth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** Uses of {@code OAuthAccount} that the check of the state, or the lack of a user, upsets. */
public final class OauthSubclass implements CodeRule<Expr> {
  private static final String BASE = "gluon.contrib.login_methods.oauth20_account.OAuthAccount";
  private static final Set<String> BEGINNINGS = Set.of("login_url", "_OAuthAccount__oauth_login");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call call && context.meaning(call.function()).equals(BASE)) {
      context.report(
          "login-oauth-subclass",
          call,
          "Without a get_user of the app's own this login answers 501; web2py let everybody in as"
              + " one made-up user.");
      return context.splice(call, Map.of());
    }
    if (!(node.parent() instanceof Argument base && base.parent() instanceof ClassDef subclass)
        || !context.meaning(node).equals(BASE)) {
      return null;
    }
    List<String> differences = differences(subclass);
    if (differences.isEmpty()) {
      return null;
    }
    context.report("login-oauth-subclass", subclass, String.join(" ", differences));
    return context.use("OAuthAccount");
  }

  private static List<String> differences(ClassDef subclass) {
    List<String> found = new ArrayList<>();
    List<String> texts =
        subclass.findAll(StringLiteral.class).stream().map(StringLiteral::value).toList();
    if (texts.contains("state")
        || subclass.findAll(Argument.class).stream().anyMatch(a -> "state".equals(a.keyword()))) {
      found.add("The app's own state comes back with a dot and a random part after it.");
    }
    List<String> used = subclass.findAll(Attribute.class).stream().map(Attribute::name).toList();
    Set<String> defined = Subclasses.definedBy(subclass);
    boolean beginsItself =
        !Collections.disjoint(defined, BEGINNINGS) && Collections.disjoint(used, BEGINNINGS);
    if (beginsItself || texts.stream().anyMatch(text -> text.contains("response_type"))) {
      found.add("accessToken takes a code only for a login that the base's login_url began.");
    }
    if (used.contains("_OAuthAccount__build_url_opener")
        || defined.contains("_OAuthAccount__build_url_opener")) {
      found.add("The base has no __build_url_opener.");
    }
    return found;
  }
}
