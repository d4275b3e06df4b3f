package org.web2py4web.analysis.scope;

import java.util.Set;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Subscript;

/** Recognises code that changes an object in place. */
public final class Mutations {
  private static final Set<String> CHANGING_METHODS =
      Set.of(
          "append",
          "extend",
          "insert",
          "update",
          "pop",
          "popitem",
          "remove",
          "clear",
          "add",
          "discard",
          "setdefault",
          "sort",
          "reverse");

  private Mutations() {}

  public static boolean isChangingMethod(String name) {
    return CHANGING_METHODS.contains(name);
  }

  /** Whether this use of an object assigns into it, or calls a method that changes it. */
  public static boolean changes(Expr use) {
    Expr chain = use;
    while (true) {
      Node parent = chain.parent();
      if (parent instanceof Attribute attribute) {
        if (attribute.parent() instanceof Call call && call.function() == attribute) {
          return CHANGING_METHODS.contains(attribute.name());
        }
        chain = attribute;
      } else if (parent instanceof Subscript subscript && subscript.value() == chain) {
        chain = subscript;
      } else {
        return chain != use && chain.isTarget();
      }
    }
  }
}
