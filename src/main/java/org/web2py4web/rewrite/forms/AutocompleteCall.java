package org.web2py4web.rewrite.forms;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;

/** Converts the autocomplete widget, which no longer needs the request when it is made. */
public final class AutocompleteCall implements CodeRule<Call> {
  private static final Set<String> NAMES =
      Set.of("SQLFORM.widgets.autocomplete", "gluon.sqlhtml.AutocompleteWidget");
  private static final List<String> PARAMETERS =
      List.of(
          "request",
          "field",
          "id_field",
          "db",
          "orderby",
          "limitby",
          "distinct",
          "keyword",
          "min_length",
          "help_fields",
          "help_string",
          "at_beginning");

  /** These shaped the address that suggestions came from, which is now the page's own. */
  private static final Set<String> OBSOLETE =
      Set.of("request", "default_var", "user_signature", "hash_vars");

  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!NAMES.contains(context.meaning(call.function())) || call.hasStars()) {
      return null;
    }
    ArgumentList list = new ArgumentList();
    Syntax.bind(call, PARAMETERS)
        .forEach(
            (name, argument) -> {
              if (name.equals("request") && !context.meaning(argument.value()).equals("request")) {
                context.report(
                    "form-unsupported-option",
                    argument,
                    "Suggestions now come from the form's own page, not from this address.");
              } else if (!OBSOLETE.contains(name)) {
                list.add(argument, context.code(argument));
              }
            });
    return list.callLike(call, context.use("Autocomplete"));
  }
}
