package org.web2py4web.analysis.placement;

/** Where a top-level statement of a model or controller goes in the new app. */
public enum Placement {
  /** Among the fixtures in {@code common.py}. */
  COMMON,
  /** It stays, and runs at start-up. */
  ONCE,
  /** It runs before each action, as it did on web2py. */
  PER_REQUEST
}
