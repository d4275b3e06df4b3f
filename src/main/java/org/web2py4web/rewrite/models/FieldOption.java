package org.web2py4web.rewrite.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;

/**
 * An option of a table's field that depends on the request, although the field is now made once.
 */
public final class FieldOption implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call field, RuleContext context) {
    Application app = context.app();
    if (!app.fields().definesField(field)
        || !(app.runsOnce(field) || app.split().isCalledAtStartUp(field))) {
      return null;
    }
    Map<Node, String> replaced = new HashMap<>();
    List<Argument> later = new ArrayList<>();
    for (Argument option : field.arguments()) {
      String target = app.fields().laterTarget(option);
      boolean callable = app.fields().takesCallable(option);
      // pyDAL would take a field for a function.
      boolean isField = callable && context.meaning(option.value()).matches("db\\.\\w+\\.\\w+");
      if (isField || ((callable || target != null) && app.dependsOnRequest(option.value()))) {
        String value = context.code(option.value());
        if (target == null) {
          replaced.put(
              option,
              option.keyword()
                  + "="
                  + "lambda: "
                  + value
                  + (isFunction(option.value(), app) ? "()" : ""));
        } else {
          later.add(option);
          context.beforeEachAction(target + " = " + value);
        }
      }
    }
    if (later.isEmpty()) {
      return replaced.isEmpty() ? null : context.splice(field, replaced);
    }
    return field.arguments().stream()
        .filter(option -> !later.contains(option))
        .map(option -> replaced.containsKey(option) ? replaced.get(option) : context.code(option))
        .collect(Collectors.joining(", ", context.code(field.function()) + "(", ")"));
  }

  private static boolean isFunction(Expr value, Application app) {
    return app.flow().values(value).any(Value.Routine.class::isInstance);
  }
}
