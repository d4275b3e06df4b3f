package org.web2py4web.rewrite.engine;

import org.web2py4web.rewrite.Finding;

/** The comment that marks a finding in the new app. */
public final class Todo {
  /** How each such comment starts. */
  public static final String MARK = "# TODO(web2py4web) ";

  private Todo() {}

  public static String comment(Finding finding) {
    return MARK + harmless("[" + finding.rule() + "] " + place(finding) + ": " + finding.message());
  }

  /** What a visitor and the log are told where the construct is reached. */
  public static String label(Finding finding) {
    return PythonText.quote(
        harmless(finding.rule() + " at " + place(finding)).replaceAll("[\"'\\\\{}]", "_"));
  }

  private static String place(Finding finding) {
    return finding.file() + ":" + finding.line();
  }

  /** The app's text must neither end the comment nor the template tag around it. */
  public static String harmless(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
        .replaceAll("(?<=[\\[\\]])(?=[\\[\\]])", " ");
  }
}
