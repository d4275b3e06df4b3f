package org.web2py4web.verify;

/** What the visits showed about one action, best first. */
public enum Verdict {
  NOT_REACHED("not reached"),
  /** It does not crash; there was no original to compare it with. */
  WORKS("works"),
  SAME("same"),
  DIFFERENT("different"),
  BROKEN("broken"),
  /** It is open now where it was closed. */
  EXPOSED("exposed");

  private final String label;

  Verdict(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The name in reports for machines. */
  public String id() {
    return label.replace(' ', '-');
  }

  public boolean isFailure() {
    return compareTo(DIFFERENT) >= 0;
  }
}
