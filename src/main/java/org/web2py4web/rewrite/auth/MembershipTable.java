package org.web2py4web.rewrite.auth;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** Uses of the membership table, which Tags leave behind. */
public final class MembershipTable implements CodeRule<Attribute> {
  private static final Set<String> MEANINGS =
      Set.of("db.auth_membership", "auth.table_membership", "auth.settings.table_membership");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    if (context.options().groups() != Options.Groups.TAGS
        || !MEANINGS.contains(context.meaning(node))) {
      return null;
    }
    return context.notPorted(
        "auth-membership-table",
        node,
        "With Tags, access checks no longer read " + node.text() + ".");
  }
}
