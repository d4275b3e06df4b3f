package org.web2py4web.rewrite.python2;

import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Expr;

/** The types that Python 2 treated in its own way. */
enum Kind {
  INTEGER,
  /** A float or a Decimal. */
  FRACTION,
  TEXT,
  BYTES,
  UNKNOWN;

  static Kind of(Expr expression, RuleContext context) {
    return switch (context.app().flow().kind(expression)) {
      case "integer" -> INTEGER;
      case "fraction" -> FRACTION;
      case "text" -> TEXT;
      case "bytes" -> BYTES;
      default -> UNKNOWN;
    };
  }

  boolean isNumber() {
    return this == INTEGER || this == FRACTION;
  }
}
