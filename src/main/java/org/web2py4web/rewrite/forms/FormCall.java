package org.web2py4web.rewrite.forms;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Return;

/** Turns the calls that make a form into Form, together with a processing that follows at once. */
public final class FormCall implements CodeRule<Call> {
  private static final Set<String> FORM_ONLY =
      Set.of(
          "process",
          "accepts",
          "validate",
          "vars",
          "errors",
          "accepted",
          "add_button",
          "hidden_fields");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    Creation creation = Creation.of(call, context);
    if (creation == null
        || (creation.kind() == Creation.Kind.HELPERS && !isMoreThanMarkup(call, context))) {
      return null;
    }
    return write(creation, creation.directProcessing(context), context);
  }

  static String write(Creation creation, @Nullable Processing processing, RuleContext context) {
    Call call = creation.call();
    if (creation.kind() == Creation.Kind.TABLE
        && call.arguments().stream().anyMatch(argument -> argument.stars() == 1)) {
      return context.notPorted(
          "form-not-converted", call, "The form's arguments are given as a starred list.");
    }
    ArgumentList list = new ArgumentList();
    new CreationArguments(creation, list, context).write();
    if (processing != null) {
      new ProcessingArguments(processing, list, context).write();
    } else if (!Syntax.isConstant(Syntax.bind(call, List.of()).get("readonly"), "True")) {
      list.add("auto_process=False");
    }
    boolean isHtml = creation.kind() == Creation.Kind.HELPERS;
    return list.callLike(call, context.use(isHtml ? "HtmlForm" : "Form"));
  }

  /** A FORM that is only printed stays a plain helper. */
  private static boolean isMoreThanMarkup(Call call, RuleContext context) {
    Name variable = Syntax.variableOf(call);
    if (variable == null) {
      return needsForm(call, context) || call.parent() instanceof Assign;
    }
    return Syntax.scopeOf(call).findAll(Name.class).stream()
            .anyMatch(name -> name.id().equals(variable.id()) && needsForm(name, context))
        || isUsedElsewhere(call, context);
  }

  /** Whether this use processes the form, or hands it to code that may. */
  private static boolean needsForm(Expr use, RuleContext context) {
    Node user = use.parent();
    if (user instanceof Attribute attribute) {
      return FORM_ONLY.contains(attribute.name());
    } else if (user instanceof Argument argument && argument.parent() instanceof Call call) {
      return context.meaning(call.function()).isEmpty() && !Syntax.isName(call.function(), "dict");
    }
    return user instanceof Lambda
        || (user instanceof Return && context.app().actionOf(use) == null);
  }

  private static boolean isUsedElsewhere(Call call, RuleContext context) {
    return FORM_ONLY.stream()
        .flatMap(attribute -> context.app().uses("form." + attribute).stream())
        .anyMatch(
            use ->
                use instanceof Attribute attribute
                    && attribute.value() instanceof Name form
                    && context.app().values(form).contains(call));
  }
}
