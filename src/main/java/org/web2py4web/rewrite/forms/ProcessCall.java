package org.web2py4web.rewrite.forms;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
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
    if (processing != null) {
      return processing.result(processedForm(processing, context));
    } else if (node instanceof Call call
        && call.function() instanceof Attribute method
        && Processing.mayProcess(method, context.app())
        && (method.name().equals("accepts") || !call.arguments().isEmpty())) {
      context.adapted(call, "form", "form.process(...).accepted, with Form's keywords");
    }
    return null;
  }

  private static String processedForm(Processing processing, RuleContext context) {
    Creation chained = Creation.of(processing.form(), context);
    if (chained != null && chained.directProcessing(context) != null) {
      return FormCall.write(chained, processing, context);
    } else if (processing.movedUp(context)) {
      return context.code(processing.form());
    }
    CallText text = new CallText();
    new ProcessingArguments(processing, text, context).write();
    return text.callLike(processing.call(), context.operand(processing.form()) + ".process");
  }
}
