package org.web2py4web.analysis.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Subscript;

/** Traces one value forward, to tell whether the rules see all that is done with it. */
final class Following {
  private final Flow flow;
  private final Heap heap;
  private final Set<Object> seen = new HashSet<>();
  private final Deque<Expr> pending = new ArrayDeque<>();

  Following(Flow flow, Heap heap) {
    this.flow = flow;
    this.heap = heap;
  }

  /** Whether the expression stands before a dot or a bracket. */
  static boolean isOwner(Expr expression) {
    Node parent = expression.parent();
    return parent instanceof Attribute
        || (parent instanceof Call call && call.function() == expression)
        || (parent instanceof Subscript item && item.value() == expression);
  }

  boolean isFollowed(Expr start) {
    String meaning = flow.meaning(start);
    pending.add(start);
    while (!pending.isEmpty()) {
      Expr next = pending.remove();
      if (!goesOn(next, meaning)) {
        return false;
      }
    }
    return true;
  }

  private boolean goesOn(Expr use, String meaning) {
    Node parent = use.parent();
    if (isOwner(use)) {
      return flow.meaning(use).equals(meaning);
    }
    if (parent instanceof Paren paren) {
      return goesOn(paren, meaning);
    }
    if (parent instanceof ExprStmt
        || (parent instanceof Compare test && test.operators().get(0).matches("is|is not"))) {
      return true;
    }
    Set<Cell> cells = heap.storedInto.getOrDefault(use, Set.of());
    return !cells.isEmpty() && !heap.handedAway.contains(use) && areTraced(cells);
  }

  private boolean areTraced(Set<Cell> starts) {
    Deque<Cell> cells = new ArrayDeque<>(starts);
    while (!cells.isEmpty()) {
      Cell cell = cells.remove();
      if (cell.lost || !cell.isTraced) {
        return false;
      }
      if (seen.add(cell)) {
        cells.addAll(cell.feeds);
        cell.carriers.stream().filter(seen::add).forEach(pending::add);
      }
    }
    return true;
  }
}
