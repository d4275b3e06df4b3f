package org.web2py4web.analysis.scope;

import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.StringLiteral;

/** Recognises code that reaches the models' names by computed keys or evaluated text. */
public final class NamespaceUse {
  private NamespaceUse() {}

  /** The meaning is that of the called function. */
  public static boolean opens(Call call, String function) {
    if (function.equals("eval") || function.equals("exec")) {
      return call.arguments().size() == 1 && !call.text().contains("import ");
    }
    if (!isNamespace(call, function)) {
      return false;
    }
    boolean forTool =
        call.parent() instanceof Argument argument
            && argument.parent() instanceof Call user
            && user.function().text().matches("Auth|Crud|Service|Mail");
    boolean fixedTest =
        call.parent() instanceof Compare test && test.operands().get(0) instanceof StringLiteral;
    return !forTool && !fixedTest;
  }

  /** {@code globals()}, or {@code locals()} outside any function, which is the same. */
  public static boolean isNamespace(Call call, String function) {
    return function.equals("globals")
        || (function.equals("locals")
            && CodeFile.of(call).kind() != CodeFile.Kind.VIEW
            && Scope.of(call).isOutermost());
  }
}
