package org.web2py4web.rewrite.python2;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Exec;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Print;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.TupleExpr;

/** Rewrites the forms of {@code print}, {@code exec} and {@code raise} that Python 3 refuses. */
public final class OldStatements implements CodeRule<Stmt> {
  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    if (statement instanceof Print print) {
      return print(print, context);
    }
    if (statement instanceof Exec exec && ImportedName.in(exec).isEmpty()) {
      return exec(exec, context);
    }
    if (statement instanceof Raise raise && raise.operands().size() > 1) {
      return raise(raise.operands(), context);
    }
    return null;
  }

  private static String print(Print print, RuleContext context) {
    List<String> arguments = new ArrayList<>();
    print.values().forEach(value -> arguments.add(context.code(value)));
    if (print.endsWithComma()) {
      arguments.add("end=\" \"");
    }
    Expr destination = print.destination();
    if (destination != null) {
      arguments.add("file=" + context.code(destination));
    }
    return "print(" + String.join(", ", arguments) + ")";
  }

  private static String exec(Exec exec, RuleContext context) {
    if (exec.globals() == null && exec.findAncestor(FunctionDef.class) != null) {
      context.report(
          "python2-exec-locals", exec, "Variables that this code sets do not reach the function.");
    }
    return "exec("
        + exec.children().stream().map(context::code).collect(Collectors.joining(", "))
        + ")";
  }

  private static String raise(List<Expr> operands, RuleContext context) {
    Expr value = operands.get(1);
    String type = context.operand(operands.get(0));
    String error;
    if (value instanceof TupleExpr || value instanceof Paren) {
      error = type + context.code(value);
    } else if (value.text().equals("None")) {
      error = type + "()";
    } else if (isCaughtError(operands)) {
      error = context.operand(value);
    } else {
      error = type + "(" + context.code(value) + ")";
    }
    return "raise "
        + error
        + (operands.size() > 2 ? ".with_traceback(" + context.code(operands.get(2)) + ")" : "");
  }

  /** As in {@code raise info[0], info[1], info[2]}, where the value is the exception itself. */
  private static boolean isCaughtError(List<Expr> operands) {
    return operands.size() > 2 && !operands.get(0).label().matches("[A-Z].*");
  }
}
