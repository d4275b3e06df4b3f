package org.web2py4web.rewrite.auth;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;

/** What the app's own subclass of Auth defines is the app's, and is used as it was. */
public final class OwnMembers implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    Expr member = node instanceof Call call ? call.function() : node;
    if (!context.meaning(member).startsWith("auth")) {
      return null;
    }
    Application app = context.app();
    Set<String> own = app.derived(OwnMembers.class, () -> definedBySubclasses(app));
    if (node instanceof Call && !own.isEmpty() && context.meaning(member).equals("auth")) {
      return context.splice(node, Map.of());
    }
    if (!(member instanceof Attribute attribute)
        || !context.meaning(attribute.value()).equals("auth")
        || !own.contains(attribute.name())) {
      return null;
    }
    String text = context.operand(attribute.value()) + "." + attribute.name();
    return node instanceof Call ? context.splice(node, Map.of(member, text)) : text;
  }

  private static Set<String> definedBySubclasses(Application app) {
    Set<String> names = new HashSet<>();
    for (Expr use : app.uses("Auth")) {
      if (use.parent() instanceof Argument base && base.parent() instanceof ClassDef subclass) {
        names.add("__call__");
        subclass.findAll(FunctionDef.class).forEach(method -> names.add(method.name()));
        subclass.findAll(Attribute.class).stream()
            .filter(field -> field.isTarget() && field.value().text().equals("self"))
            .forEach(field -> names.add(field.name()));
      }
    }
    // These must be converted whoever sets them: auth.user is the fixture at start-up.
    names.removeAll(Set.of("user", "user_groups", "settings", "signature"));
    return names;
  }
}
