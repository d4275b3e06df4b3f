package org.web2py4web.rewrite.requests;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Fate;
import org.web2py4web.api.Member;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;

/** A member of the request or the response, in a use that no other rule has taken. */
public final class OtherMember implements CodeRule<Expr> {
  private static final Set<String> HOLDERS = Set.of("request", "response");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Attribute.class || type == Subscript.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Subscript item) {
      String owner = context.meaning(item.value());
      return HOLDERS.contains(owner)
          ? context.splice(item, Map.of(item.value(), WholeObject.adapt(item, owner, context)))
          : null;
    }
    return node instanceof Attribute attribute ? member(attribute, context) : null;
  }

  private static @Nullable String member(Attribute node, RuleContext context) {
    String owner = context.meaning(node.value());
    Member member = HOLDERS.contains(owner) ? Catalogue.listed(owner, node.name()) : null;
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
