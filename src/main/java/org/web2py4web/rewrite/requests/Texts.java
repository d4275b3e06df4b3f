package org.web2py4web.rewrite.requests;

import java.util.Set;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.StringLiteral;

/** What is certain about the text of an address, or of a part of one. */
final class Texts {
  private static final Set<String> NAMES =
      Set.of("request.application", "request.controller", "request.function");

  private Texts() {}

  static boolean isNeverEmpty(Expr text, Application app) {
    if (text instanceof BinaryOp operation) {
      return switch (operation.operator()) {
        case "+" -> isNeverEmpty(operation.left(), app) || isNeverEmpty(operation.right(), app);
        case "or" -> isNeverEmpty(operation.right(), app);
        case "%" ->
            operation.left() instanceof StringLiteral form && !form.value().matches("(%s)*");
        default -> false;
      };
    }
    if (text instanceof StringLiteral literal) {
      return !literal.value().isEmpty();
    }
    Variable variable = Variable.of(text);
    return NAMES.contains(app.meaning(text))
        || (text instanceof Call call && app.meaning(call.function()).equals("URL"))
        || (variable != null
            && !variable.bindings().isEmpty()
            && variable.bindings().stream().allMatch(FunctionDef.class::isInstance));
  }
}
