package org.web2py4web.rewrite;

/** How much of the app a finding bears on, most first. Reports rank by it. */
public enum Extent {
  /** It keeps the app from loading. */
  START,
  /** It concerns the whole app, as the models' per-request code and the common layout do. */
  APP,
  /** It concerns the actions that reach it. */
  ACTIONS,
  /** It holds no action back: its code is switched off, unused, or failed on web2py too. */
  NONE
}
