package org.web2py4web.rewrite.auth;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;

/** The class {@code Auth} itself, where the app subclasses it or passes it around. */
public final class AuthSubclass implements CodeRule<Expr> {
  /** What the support class relies on, under names that web2py left free. */
  private static final Set<String> TAKEN =
      Set.of(
          ("acting act_as checked_login current_user enrol expel find_group flash grants group_ids"
                  + " is_valid known_groups local log_change on_error on_request on_success"
                  + " roles_by_id sender")
              .split(" ", -1));

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call || node.isTarget() || !context.meaning(node).equals("Auth")) {
      return null;
    }
    if (node.parent() instanceof Argument base && base.parent() instanceof ClassDef subclass) {
      Set<String> troubled = troubled(subclass);
      if (!troubled.isEmpty()) {
        context.report(
            "auth-subclass",
            subclass,
            subclass.name() + " relies on web2py's way with: " + String.join(", ", troubled) + ".");
      }
    }
    return AuthCode.className(context);
  }

  private static Set<String> troubled(ClassDef subclass) {
    Set<String> defined = Subclasses.definedBy(subclass);
    Set<String> troubled = new TreeSet<>(defined);
    // The guards and pages ask for the user, not for this method.
    troubled.removeIf(
        name -> !TAKEN.contains(name) && !name.equals("is_logged_in") && !isLacking(name));
    Subclasses.onSelf(subclass)
        .map(Attribute::name)
        .filter(AuthSubclass::isLacking)
        .forEach(troubled::add);
    return troubled;
  }

  private static boolean isLacking(String name) {
    Member member = Catalogue.listed("auth", name);
    return member != null && member.fate() == Fate.REPORTED;
  }
}
