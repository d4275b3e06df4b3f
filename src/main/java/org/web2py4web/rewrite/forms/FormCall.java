package org.web2py4web.rewrite.forms;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** Turns the calls that make a form into Form, together with a processing that follows at once. */
public final class FormCall implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    Creation creation = Creation.of(call, context);
    if (creation == null
        || (creation.kind() == Creation.Kind.HELPERS && new Printing(context.app()).isAll(call))) {
      return null;
    }
    return write(creation, creation.directProcessing(context), context);
  }

  static String write(Creation creation, @Nullable Processing processing, RuleContext context) {
    Call call = creation.call();
    boolean isHtml = creation.kind() == Creation.Kind.HELPERS;
    CallText text = new CallText();
    new CreationArguments(creation, text, context).write();
    if (processing != null) {
      new ProcessingArguments(processing, text, context).write();
    } else if (isHtml || !Syntax.isConstant(call.keyword("readonly"), "True")) {
      text.add("auto_process=False");
    }
    return text.callLike(call, context.use(isHtml ? "HtmlForm" : "Form"));
  }
}
