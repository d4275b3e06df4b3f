package org.web2py4web.analysis.scope;

import java.util.List;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.TupleExpr;

/** Recognises {@code request = current.request}, which an import replaces in the new app. */
final class CurrentAliases {
  private CurrentAliases() {}

  static boolean isNeedless(Assign assign) {
    if (assign.targets().size() != 1) {
      return false;
    }
    Expr target = assign.targets().get(0);
    List<Expr> names = target instanceof TupleExpr tuple ? tuple.elements() : List.of(target);
    return !names.isEmpty() && names.stream().allMatch(CurrentAliases::repeatsCurrent);
  }

  private static boolean repeatsCurrent(Expr target) {
    return target instanceof Name name
        && KnownNames.isRequestObject(name.id())
        && Assignments.valueOf(name) instanceof Attribute value
        && value.name().equals(name.id())
        && value.value() instanceof Name holder
        && holder.id().equals("current");
  }
}
