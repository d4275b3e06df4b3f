package org.web2py4web.rewrite.engine;

/** The converted code of a view, for the class that writes its template. */
public interface ViewCode {
  /**
   * The converted text of a stretch of one tag; added statements and TODOs get lines of their own.
   */
  String between(int start, int end);

  RuleContext context();
}
