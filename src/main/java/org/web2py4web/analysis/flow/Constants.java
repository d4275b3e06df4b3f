package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.AppConfig;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** Evaluates the expressions whose value is known without running the app. */
public final class Constants {
  private static final int DEEPEST = 12;

  private final Flow flow;
  private final AppConfig config;
  private final String appName;

  public Constants(Flow flow, AppConfig config, String appName) {
    this.flow = flow;
    this.config = config;
    this.appName = appName;
  }

  public @Nullable Object of(Expr expression) {
    return evaluate(expression, 0);
  }

  private @Nullable Object evaluate(Expr outer, int depth) {
    Expr expression = outer.withoutParens();
    if (depth > DEEPEST) {
      return null;
    }
    if (expression instanceof StringLiteral text) {
      return text.isFormatted() ? null : text.value();
    }
    if (expression instanceof NumberLiteral) {
      return expression.text().matches("0|[1-9]\\d{0,17}") ? Long.valueOf(expression.text()) : null;
    }
    if (expression instanceof ListExpr || expression instanceof TupleExpr) {
      return list(expression.children(), depth);
    }
    if (expression instanceof BinaryOp operation) {
      return combine(operation, depth);
    }
    if (expression instanceof Call call) {
      return setting(call, depth);
    }
    String text = expression instanceof Constant ? expression.text() : "";
    if (text.equals("True") || text.equals("False")) {
      return text.equals("True");
    }
    if (flow.meaning(expression).equals("request.application")) {
      return appName;
    }
    Expr value = storedValue(expression);
    return value == null ? null : evaluate(value, depth + 1);
  }

  /** The one value of a variable, or of an attribute as in {@code settings.uri = ...}. */
  private static @Nullable Expr storedValue(Expr expression) {
    Variable variable = Variable.of(expression);
    if (variable != null) {
      Expr value = variable.source().onlyValue();
      return value instanceof ListExpr && isChanged(variable) ? null : value;
    }
    Variable holder =
        expression instanceof Attribute attribute ? Variable.of(attribute.value()) : null;
    if (holder == null || holder.onlyValue() == null) {
      return null;
    }
    List<Attribute> targets = new ArrayList<>();
    for (Name read : holder.reads()) {
      if (read.parent() instanceof Attribute use
          && use.isTarget()
          && use.label().equals(expression.label())) {
        targets.add(use);
      }
    }
    return targets.size() == 1 ? Assignments.valueOf(targets.get(0)) : null;
  }

  private static boolean isChanged(Variable variable) {
    return variable.reads().stream().anyMatch(Mutations::changes);
  }

  private @Nullable List<Object> list(List<Node> elements, int depth) {
    List<Object> values = new ArrayList<>();
    for (Node element : elements) {
      Object value = evaluate((Expr) element, depth + 1);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return values;
  }

  private @Nullable Object combine(BinaryOp operation, int depth) {
    if (!(evaluate(operation.left(), depth + 1) instanceof String left)) {
      return null;
    }
    if (operation.operator().equals("or") && !left.isEmpty()) {
      return left;
    }
    if (!(evaluate(operation.right(), depth + 1) instanceof String right)) {
      return null;
    }
    return switch (operation.operator()) {
      case "+" -> left + right;
      case "%" -> left.matches("[^%]*%s[^%]*") ? left.replace("%s", right) : null;
      default -> null;
    };
  }

  private @Nullable Object setting(Call call, int depth) {
    String function = flow.meaning(call.function());
    if (!function.startsWith("config.")
        || call.positional().isEmpty()
        || !(evaluate(call.positional().get(0), depth + 1) instanceof String key)) {
      return null;
    }
    boolean asText = function.equals("config.take") && call.arguments().size() == 1;
    return asText ? config.texts().get(key) : config.get(key);
  }
}
