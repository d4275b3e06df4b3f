package org.web2py4web.report;

import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Level;

/**
 * A finding with what machine formats need of it.
 *
 * @param path its file as seen from the working folder, where the app lies below that
 * @param fingerprint names it across runs, wherever its line moves
 */
public record Item(String app, Finding finding, String path, String fingerprint) {
  /** Formats have no way to say "the whole file", so that is line 1. */
  public int line() {
    return Math.max(1, finding.line());
  }

  public int column() {
    return Math.max(1, finding.column());
  }

  public String severity() {
    return finding.level() == Level.MANUAL ? "error" : "warning";
  }
}
