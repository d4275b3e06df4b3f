package org.web2py4web.rewrite.engine;

import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Node;

/** The logic of a rule that a pattern cannot express. One instance serves all threads. */
public interface CodeRule<N extends Node> {
  /** The kind of node that the rule is offered, subclasses included. */
  Class<N> nodeType();

  /** Lets a rule for a wide type pass over whole classes of nodes, which saves time. */
  default boolean mayRewrite(Class<? extends Node> type) {
    return true;
  }

  /**
   * The text that takes the node's place, or null to decline. A statement may become several lines,
   * written as if at the left margin, or the empty text, which removes it.
   */
  @Nullable String rewrite(N node, RuleContext context);
}
