package org.web2py4web.analysis.flow;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;

/** A place that holds values: a variable, an attribute, a container's slot or a result. */
final class Cell {
  Values values = Values.EMPTY;

  /** Whether code that the analysis cannot see may read it. */
  boolean lost;

  /** False once a value has left it other than through its carriers and feeds. */
  boolean isTraced = true;

  /** The code to evaluate again when it grows. */
  final Set<Node> readers = new LinkedHashSet<>(2);

  /** The cells that get all its values. */
  final Set<Cell> feeds = new LinkedHashSet<>(0);

  /** The expressions that read a value of web2py from it. */
  final Set<Expr> carriers = new HashSet<>(0);
}
