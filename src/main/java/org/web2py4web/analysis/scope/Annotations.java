package org.web2py4web.analysis.scope;

import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;

/** Annotations that name what the new app does not have at start-up. They become text. */
public final class Annotations {
  private Annotations() {}

  public static boolean isAnnotation(Node node) {
    Node parent = node.parent();
    return (parent instanceof Parameter parameter && parameter.annotation() == node)
        || (parent instanceof FunctionDef function && function.returns() == node)
        || (parent instanceof AnnAssign assign && assign.annotation() == node);
  }

  /** Needs the names bound. */
  static boolean namesWeb2py(Node annotation) {
    return annotation.findAll(Name.class).stream()
        .anyMatch(
            name -> {
              Variable variable = Variable.of(name);
              return variable == null ? !KnownNames.isBuiltin(name.id()) : variable.isFromGluon();
            });
  }
}
