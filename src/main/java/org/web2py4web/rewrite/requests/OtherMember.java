package org.web2py4web.rewrite.requests;

import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** A member of the request or the response, in a use that no other rule has taken. */
public final class OtherMember implements CodeRule<Attribute> {
  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    String owner = context.meaning(node.value());
    Member member =
        owner.equals("request") || owner.equals("response")
            ? Catalogue.listed(owner, node.name())
            : null;
    // py4web's objects serve all threads, so nothing is assigned to them but the status.
    boolean isKept =
        member != null
            && member.fate() == Fate.KEPT
            && (!node.isTarget() || node.name().equals("status"));
    return member == null || isKept || member.fate() == Fate.REPORTED
        ? null
        : WholeObject.adapt(node, owner, context) + "." + node.name();
  }
}
