package org.web2py4web.rewrite.engine;

import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Node;

/** One pattern or one class of a rule. */
public interface RuleStep {
  String ruleId();

  /** Whether nodes of this class can match. */
  boolean accepts(Class<? extends Node> type);

  /** The meaning that a node, or the function that it calls, must have; null if any will do. */
  @Nullable String anchor();

  /** The meaning that it matches and leaves as it is, so that it is no longer unknown. */
  default @Nullable String keeps() {
    return null;
  }

  @Nullable String apply(Node node, FileRewriter context);

  /** A rule's Java class as a step. */
  record OfClass<N extends Node>(String ruleId, CodeRule<N> logic) implements RuleStep {
    @Override
    public boolean accepts(Class<? extends Node> type) {
      return logic.nodeType().isAssignableFrom(type) && logic.mayRewrite(type);
    }

    @Override
    public @Nullable String anchor() {
      return null;
    }

    @Override
    @SuppressWarnings("unchecked") // Only the nodes that it accepts are offered.
    public @Nullable String apply(Node node, FileRewriter context) {
      return logic.rewrite((N) node, context);
    }
  }
}
