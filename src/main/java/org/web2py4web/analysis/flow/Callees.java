package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Stmt;

/** Finds the app's own code behind a call. */
public final class Callees {
  private Callees() {}

  /** The variable behind {@code name} or {@code module.name}, in the file that defines it. */
  public static @Nullable Variable variable(Expr expression) {
    Variable named = Variable.of(expression);
    if (named != null) {
      return named.source();
    }
    Variable holder =
        expression instanceof Attribute attribute ? Variable.of(attribute.value()) : null;
    CodeFile module = holder == null ? null : holder.source().module;
    return module == null ? null : module.scope().own(expression.label());
  }

  /** The functions and lambdas that run when the variable is called. */
  public static List<Node> bodies(Variable variable) {
    List<Node> bodies = new ArrayList<>();
    for (Node binding : variable.bindings()) {
      if (binding instanceof FunctionDef) {
        bodies.add(binding);
      } else if (binding instanceof ClassDef type) {
        bodies.addAll(methodsNamed(type, "__init__"));
      } else if (binding instanceof Parameter parameter
          && parameter.defaultValue() instanceof Name fallback) {
        bodies.addAll(methodsNamed(classOf(fallback), "__init__"));
      }
    }
    variable.values().stream().filter(Lambda.class::isInstance).forEach(bodies::add);
    return bodies;
  }

  /** The method behind {@code self.name}, {@code Type.name} or {@code instance.name}. */
  public static List<Node> methods(Attribute method) {
    ClassDef type =
        method.value().text().equals("self")
            ? method.findAncestor(ClassDef.class)
            : classOf(method.value());
    return methodsNamed(type, method.name());
  }

  /** The {@code __call__} method, where the expression makes or holds an instance. */
  public static List<Node> ofInstance(Expr expression) {
    Variable holder = variable(expression);
    boolean isInstance =
        expression instanceof Call || (holder != null && holder.onlyValue() instanceof Call);
    return isInstance ? methodsNamed(classOf(expression), "__call__") : List.of();
  }

  /** The app's class that an expression names, makes or holds an instance of. */
  public static @Nullable ClassDef classOf(Expr expression) {
    Variable variable = variable(expression instanceof Call call ? call.function() : expression);
    if (variable != null && variable.onlyValue() instanceof Call made) {
      variable = variable(made.function());
    }
    return variable != null
            && !variable.bindings().isEmpty()
            && variable.bindings().get(0) instanceof ClassDef type
        ? type
        : null;
  }

  private static List<Node> methodsNamed(@Nullable ClassDef type, String name) {
    return type == null ? List.of() : methodsNamed(type, name, new HashSet<>());
  }

  private static List<Node> methodsNamed(ClassDef type, String name, Set<ClassDef> seen) {
    List<Node> methods = new ArrayList<>();
    if (seen.add(type)) {
      for (Stmt member : type.body().statements()) {
        if (member instanceof FunctionDef method && method.name().equals(name)) {
          methods.add(method);
        }
      }
      for (Argument base : type.arguments()) {
        ClassDef parent = classOf(base.value());
        if (parent != null) {
          methods.addAll(methodsNamed(parent, name, seen));
        }
      }
    }
    return methods;
  }
}
