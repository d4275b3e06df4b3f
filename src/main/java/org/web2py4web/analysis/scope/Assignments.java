package org.web2py4web.analysis.scope;

import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.NamedExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/** Pairs the targets of assignments with their values. */
public final class Assignments {
  private Assignments() {}

  /** The value that a target gets, also in {@code a, b = x, y}; null where it cannot be told. */
  public static @Nullable Expr valueOf(Expr target) {
    Node parent = target.parent();
    if (parent instanceof Assign assign) {
      return assign.value() == target ? null : assign.value();
    }
    if (parent instanceof AnnAssign assign) {
      return assign.value();
    }
    if (parent instanceof NamedExpr named) {
      return named.value();
    }
    if (parent instanceof TupleExpr targets
        && valueOf(targets) instanceof TupleExpr values
        && values.elements().size() == targets.elements().size()) {
      return values.elements().get(targets.elements().indexOf(target));
    }
    return null;
  }

  /** The one target of a plain assignment whose value is the node. */
  public static @Nullable Expr targetOf(Expr value) {
    return value.parent() instanceof Assign assign
            && assign.value() == value
            && assign.targets().size() == 1
        ? assign.targets().get(0)
        : null;
  }

  /** Where a chain of attributes, subscripts and calls starts. */
  public static Expr chainStart(Expr chain) {
    Expr inner = chain.withoutParens();
    if (inner instanceof Attribute attribute) {
      return chainStart(attribute.value());
    }
    if (inner instanceof Subscript subscript) {
      return chainStart(subscript.value());
    }
    return inner instanceof Call call ? chainStart(call.function()) : inner;
  }
}
