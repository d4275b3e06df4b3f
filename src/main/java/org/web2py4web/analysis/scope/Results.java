package org.web2py4web.analysis.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** What functions return, and under which names views get it. */
public final class Results {
  private Results() {}

  /** The values of a function's own {@code return} statements. */
  public static List<Expr> of(FunctionDef function) {
    List<Expr> values = new ArrayList<>();
    for (Return statement : function.body().findAll(Return.class)) {
      Expr value = statement.value();
      if (value != null && statement.findAncestor(FunctionDef.class) == function) {
        values.add(value.withoutParens());
      }
    }
    return values;
  }

  /** The names that a function hands to its view, each with its known values. */
  static Map<String, List<Expr>> names(FunctionDef function) {
    Map<String, List<Expr>> names = new LinkedHashMap<>();
    Set<Node> seen = new HashSet<>();
    of(function).forEach(result -> collect(result, names, seen));
    return names;
  }

  private static void collect(Expr result, Map<String, List<Expr>> names, Set<Node> seen) {
    if (!seen.add(result)) {
      return;
    }
    if (result instanceof DictExpr dictionary) {
      for (DictEntry entry : dictionary.entries()) {
        if (entry.key() instanceof StringLiteral key) {
          add(names, key.value(), List.of(entry.value()));
        }
      }
    } else if (result instanceof Call call) {
      collectFromCall(call, names, seen);
    } else {
      Variable variable = Variable.of(result);
      if (variable != null) {
        variable.values.forEach(value -> collect(value, names, seen));
        variable.reads.forEach(read -> collectAdded(read, names, seen));
      }
    }
  }

  private static void collectFromCall(Call call, Map<String, List<Expr>> names, Set<Node> seen) {
    Variable callee = Variable.of(call.function());
    if (callee != null) {
      for (Node binding : callee.source().bindings) {
        if (binding instanceof FunctionDef helper) {
          of(helper).forEach(inner -> collect(inner, names, seen));
        }
      }
    } else if (call.function().text().equals("locals")) {
      Scope.of(call).variables().stream()
          .filter(local -> !local.isFromGluon())
          .forEach(local -> add(names, local.name(), local.values));
    } else if (call.function().text().equals("dict")) {
      collectArguments(call, names, seen);
    }
  }

  /** The entries that {@code result.update(...)} and {@code result["name"] = ...} add. */
  private static void collectAdded(Name read, Map<String, List<Expr>> names, Set<Node> seen) {
    if (read.parent() instanceof Attribute method
        && method.name().equals("update")
        && method.parent() instanceof Call call) {
      collectArguments(call, names, seen);
    } else if (read.parent() instanceof Subscript item
        && item.isTarget()
        && item.index() instanceof StringLiteral key
        && item.parent() instanceof Assign assign) {
      add(names, key.value(), List.of(assign.value()));
    }
  }

  private static void collectArguments(Call call, Map<String, List<Expr>> names, Set<Node> seen) {
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      if (keyword != null) {
        add(names, keyword, List.of(argument.value()));
      } else {
        collect(argument.value(), names, seen);
      }
    }
  }

  private static void add(Map<String, List<Expr>> names, String name, List<Expr> values) {
    names.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values);
  }
}
