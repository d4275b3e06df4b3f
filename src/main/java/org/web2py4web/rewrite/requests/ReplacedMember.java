package org.web2py4web.rewrite.requests;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;

/** A fact about the request that the app overwrites somewhere, so that reading must look first. */
public final class ReplacedMember implements CodeRule<Attribute> {
  /** Their native forms cannot be set; those of the other members follow what the app assigns. */
  private static final Set<String> FIXED =
      Set.of(
          "application",
          "folder",
          "url",
          "env",
          "method",
          "content_type",
          "encoding",
          "is_shell",
          "is_scheduler");

  @Override
  public Class<Attribute> nodeType() {
    return Attribute.class;
  }

  @Override
  public @Nullable String rewrite(Attribute node, RuleContext context) {
    boolean replaced =
        FIXED.contains(node.name())
            && context.meaning(node.value()).equals("request")
            && context.app().uses("request." + node.name()).stream()
                .anyMatch(use -> use instanceof Attribute && use.isTarget());
    return replaced ? WholeObject.adapt(node, "request", context) + "." + node.name() : null;
  }
}
