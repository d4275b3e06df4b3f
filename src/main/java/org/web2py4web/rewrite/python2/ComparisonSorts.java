package org.web2py4web.rewrite.python2;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Parameter;

/** Turns the comparison function of {@code sort} and {@code sorted} into a key. */
public final class ComparisonSorts implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    String callee = Code.calleeName(call);
    boolean sorted = callee.equals("sorted") && context.meaning(call.function()).equals("sorted");
    if (!sorted && !(callee.equals("sort") && call.function() instanceof Attribute)) {
      return null;
    }
    List<Expr> values = call.positional();
    int first = sorted ? 1 : 0;
    Expr comparison = values.size() > first ? values.get(first) : call.keyword("cmp");
    // Rows.sort takes a key function in the same place.
    if (comparison == null
        || call.hasStars()
        || !(sorted || values.isEmpty() || takesTwo(comparison, context))) {
      return null;
    }
    Expr key = values.size() > first + 1 ? values.get(first + 1) : call.keyword("key");
    Expr reverse = values.size() > first + 2 ? values.get(first + 2) : call.keyword("reverse");
    List<String> arguments = new ArrayList<>();
    if (sorted && !values.isEmpty()) {
      arguments.add(context.code(values.get(0)));
    }
    arguments.add("key=" + key(comparison, key, context));
    if (reverse != null) {
      arguments.add("reverse=" + context.code(reverse));
    }
    return context.code(call.function()) + "(" + String.join(", ", arguments) + ")";
  }

  private static String key(Expr comparison, @Nullable Expr key, RuleContext context) {
    if (comparison.text().equals("None")) {
      return key == null ? "None" : context.code(key);
    }
    String ordered = context.use("functools") + ".cmp_to_key(" + context.code(comparison) + ")";
    return key == null || key.text().equals("None")
        ? ordered
        : "lambda item_: " + ordered + "(" + context.operand(key) + "(item_))";
  }

  private static boolean takesTwo(Expr function, RuleContext context) {
    if (Code.origin(function) instanceof Lambda lambda) {
      return required(lambda.parameters()) == 2;
    }
    Variable variable = Variable.of(function);
    if (variable != null
        && !variable.source().bindings().isEmpty()
        && variable.source().bindings().get(0) instanceof FunctionDef definition) {
      return required(definition.parameters()) == 2;
    }
    return Set.of("cmp", "locale.strcoll").contains(context.meaning(function));
  }

  private static long required(List<Parameter> parameters) {
    return parameters.stream()
        .filter(parameter -> parameter.stars() == 0 && parameter.defaultValue() == null)
        .count();
  }
}
