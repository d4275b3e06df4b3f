package org.web2py4web.api;

/** What becomes of a member or a keyword of web2py. */
public enum Fate {
  /** The converted app has it, under the same name. */
  KEPT,
  /** A rule turns it into something else. */
  REWRITTEN,
  /** Using it makes a finding. */
  REPORTED
}
