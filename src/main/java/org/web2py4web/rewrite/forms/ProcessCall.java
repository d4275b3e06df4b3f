package org.web2py4web.rewrite.forms;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Node;

/** Converts {@code process}, {@code accepts} and {@code validate}, as calls and as statements. */
public final class ProcessCall implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof ExprStmt statement) {
      Processing whole = Processing.of(statement.value(), context);
      return whole != null && whole.movedUp(context) ? "" : null;
    }
    Processing processing = Processing.of(node, context);
    return processing == null ? null : processing.result(processedForm(processing, context));
  }

  private static String processedForm(Processing processing, RuleContext context) {
    Creation chained = Creation.of(processing.form(), context);
    if (chained != null && processing.canMove()) {
      return FormCall.write(chained, processing, context);
    } else if (processing.movedUp(context)) {
      return context.code(processing.form());
    }
    Call call = processing.call();
    if (call.arguments().stream().anyMatch(argument -> argument.stars() == 1)) {
      return context.notPorted(
          "form-not-converted", call, "The form is processed with a starred list of arguments.");
    }
    ArgumentList list = new ArgumentList();
    new ProcessingArguments(processing, list, context).write();
    String guard = processing.detectsChanges() ? ".detect_record_change()" : "";
    return list.callLike(call, context.operand(processing.form()) + guard + ".process");
  }
}
