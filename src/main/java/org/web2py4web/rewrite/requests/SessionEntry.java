package org.web2py4web.rewrite.requests;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Delete;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** The session's entries, where py4web's session reads or names them in another way. */
public final class SessionEntry implements CodeRule<Expr> {
  private static final Set<String> TAKEN =
      Set.of(
          "user",
          "uuid",
          "timestamp",
          "secure",
          "cookie_name",
          "params",
          "load",
          "save",
          "local",
          "items",
          "keys",
          "is_valid",
          "recent_activity",
          "recent_timestamp");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Attribute member && context.meaning(member.value()).equals("session")) {
      return member(member, context);
    }
    if (node instanceof Subscript item
        && !item.isTarget()
        && context.meaning(item.value()).equals("session")) {
      return context.code(item.value()) + ".get(" + context.code(item.index()) + ")";
    }
    if (node instanceof StringLiteral key && isKey(key, context) && isTaken(key.value())) {
      return PythonText.quote(renamed(key.value()));
    }
    return null;
  }

  private static @Nullable String member(Attribute member, RuleContext context) {
    String name = member.name();
    if (member.parent() instanceof Call call && call.function() == member) {
      return name.matches("get|keys|items|clear")
          ? null
          : context.notPorted("unknown-api", member, "py4web's session has no method " + name);
    }
    String key = isTaken(name) ? renamed(name) : name;
    if (member.parent() instanceof Delete) {
      return context.code(member.value()) + "[" + PythonText.quote(key) + "]";
    }
    return key.equals(name) ? null : context.code(member.value()) + "." + key;
  }

  private static boolean isKey(StringLiteral text, RuleContext context) {
    Node parent = text.parent();
    if (parent instanceof Argument argument && argument.parent() instanceof Call call) {
      return call.arguments().get(0) == argument
          && context.meaning(call.function()).startsWith("session.")
          && context.meaning(call.function()).matches("session\\.(get|pop|has_key|setdefault)");
    }
    return (parent instanceof Subscript item && context.meaning(item.value()).equals("session"))
        || (parent instanceof Compare test
            && context.meaning(test.operands().get(1)).equals("session"));
  }

  private static boolean isTaken(String key) {
    return TAKEN.contains(key) || key.startsWith("_");
  }

  private static String renamed(String key) {
    return "own_" + key;
  }
}
