package org.web2py4web.emit;

import org.web2py4web.rewrite.Level;

/**
 * How far one action got.
 *
 * @param route the original's {@code controller/function}
 * @param status the worst level among the findings that it can reach
 * @param ownStatus the same without the findings that concern the whole app
 */
public record ActionReport(String route, Level status, String file, int line, Level ownStatus) {
  /** An action of an app that has no findings as a whole. */
  public ActionReport(String route, Level status, String file, int line) {
    this(route, status, file, line, status);
  }
}
