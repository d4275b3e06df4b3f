package org.web2py4web.rewrite.forms;

import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Fate;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.StringLiteral;

/** Converts the autocomplete widget, which no longer needs the request when it is made. */
public final class AutocompleteCall implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String function = context.meaning(call.function());
    if (!"autocomplete".equals(Widgets.kindOf(function)) || call.hasStars()) {
      return null;
    }
    Arguments given = Arguments.of(call, function);
    Expr source = given.value("request");
    if (source instanceof StringLiteral || source instanceof Call) {
      context.report(
          "form-unsupported-option",
          source,
          "Suggestions now come from the form's own page, not from this address.");
    }
    // The others shaped the address that suggestions came from, which is now the page's own.
    CallText text = new CallText();
    given
        .named()
        .forEach(
            (name, argument) -> {
              if (given.fate(name) == Fate.KEPT) {
                text.add(argument, context.code(argument));
              }
            });
    return text.callLike(call, context.use("Autocomplete"));
  }
}
