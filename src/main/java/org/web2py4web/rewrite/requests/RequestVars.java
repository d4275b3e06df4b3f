package org.web2py4web.rewrite.requests;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Subscript;

/** {@code request.vars}, {@code get_vars} and {@code post_vars}. */
public final class RequestVars implements CodeRule<Expr> {
  private static final Map<String, String> SOURCES =
      Map.of("request.vars", "params", "request.get_vars", "query", "request.post_vars", "forms");
  private static final Set<String> DICTIONARY_METHODS =
      Set.of(
          "get",
          "keys",
          "items",
          "values",
          "copy",
          "update",
          "pop",
          "clear",
          "setdefault",
          "has_key",
          "iteritems",
          "iterkeys",
          "itervalues");

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Attribute member && SOURCES.containsKey(context.meaning(member.value()))) {
      return DICTIONARY_METHODS.contains(member.name()) && member.parent() instanceof Call
          ? null
          : entry(member, member.value(), PythonText.quote(member.name()), context);
    }
    if (node instanceof Subscript item && SOURCES.containsKey(context.meaning(item.value()))) {
      return entry(item, item.value(), context.code(item.index()), context);
    }
    if (node instanceof Subscript item && !item.isTarget() && isAlias(item.value(), context)) {
      return context.code(item.value()) + ".get(" + context.code(item.index()) + ")";
    }
    if (node instanceof Attribute member && member.isTarget() && isAlias(member.value(), context)) {
      return context.code(member.value()) + "[" + PythonText.quote(member.name()) + "]";
    }
    if (node instanceof Attribute whole && SOURCES.containsKey(context.meaning(whole))) {
      if (whole.isTarget()) {
        return context.notPorted(
            "request-replaced", whole, context.meaning(whole) + " is replaced as a whole");
      }
      boolean withFiles =
          context.meaning(whole).equals("request.vars")
              && PostedValues.of(context.app()).mayHoldFiles(whole);
      return withFiles ? context.use("params_with_files") + "()" : dictionary(whole, context);
    }
    return null;
  }

  /** A variable or a parameter that gets the values whole. A missing key must read as None. */
  private static boolean isAlias(Expr value, RuleContext context) {
    Variable variable = Variable.of(value);
    if (variable == null || variable.bindings().size() != 1) {
      return false;
    }
    if (variable.bindings().get(0) instanceof Parameter parameter
        && parameter.parent() instanceof FunctionDef function) {
      Variable callee = Scope.of(function).own(function.name());
      int place = function.parameters().indexOf(parameter);
      return callee != null
          && !callee.reads().isEmpty()
          && callee.reads().stream()
              .allMatch(
                  read ->
                      read.parent() instanceof Call call
                          && place < call.positional().size()
                          && SOURCES.containsKey(context.meaning(call.positional().get(place))));
    }
    List<Expr> values = variable.source().values();
    return values.size() == 1 && SOURCES.containsKey(context.meaning(values.get(0)));
  }

  private static String entry(Expr node, Expr vars, String key, RuleContext context) {
    if (node.isTarget()) {
      return dictionary(vars, context) + "[" + key + "]";
    }
    if (!context.meaning(vars).equals("request.get_vars")
        && PostedValues.of(context.app()).mayBeFile(node, key)) {
      return context.use("posted_file") + "(" + key + ")";
    }
    return dictionary(vars, context) + ".get(" + key + ")";
  }

  private static String dictionary(Expr vars, RuleContext context) {
    String source = SOURCES.getOrDefault(context.meaning(vars), "");
    if (source.equals("params")) {
      boolean queryOnly =
          switch (context.options().vars()) {
            case QUERY -> true;
            case PARAMS -> false;
            case AUTO -> !PostedValues.of(context.app()).mayReach(vars);
          };
      source = queryOnly ? "query" : source;
    }
    return context.use("request") + "." + source;
  }
}
