package org.web2py4web.rewrite.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.flow.Value;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;

/** The app's own functions, classes and values under the names that a team's patterns give them. */
record OwnDefinitions(Application app) {
  private static final int LONGEST_ALIAS_CHAIN = 20;

  /** Whether a dotted name can be the app's own: a local called {@code request} is not meant. */
  static boolean mayName(String dotted) {
    String root = KnownNames.root(dotted);
    return !(KnownNames.isWeb2py(root)
        || KnownNames.isBuiltin(root)
        || KnownNames.isGluon(root)
        || Symbol.isRole(root)
        || root.equals("form")
        || root.equals("grid"));
  }

  /** Whether the node is {@code module.name}, or a top-level {@code name}, however imported. */
  boolean denotes(Node node, String dotted) {
    if (!(node instanceof Name || node instanceof Attribute)) {
      return false;
    }
    if (dotted.equals(moduleName(node))) {
      return true;
    }
    int dot = dotted.lastIndexOf('.');
    String name = dotted.substring(dot + 1);
    Variable wanted = dot < 0 ? null : member(dotted.substring(0, dot), name);
    Variable found = variable(node);
    for (int steps = 0; found != null && steps < LONGEST_ALIAS_CHAIN; steps++) {
      if (found == wanted
          || (dot < 0 && found.scope().isOutermost() && found.name().equals(name))) {
        return true;
      }
      found = isCalled(node) ? aliased(found) : null;
    }
    if (dot < 0) {
      return node instanceof Name bare && Variable.of(bare) == null && bare.id().equals(name);
    }
    return node instanceof Attribute member
        && member.name().equals(name)
        && denotes(member.value(), dotted.substring(0, dot));
  }

  /** The parameters that a call of the app's function or class fills; null for anything else. */
  @Nullable List<Parameter> parameters(Expr callee) {
    Variable found = variable(callee);
    for (int steps = 0; found != null && steps < LONGEST_ALIAS_CHAIN; steps++) {
      Node definition = found.bindings().size() == 1 ? found.bindings().get(0) : null;
      if (definition instanceof FunctionDef function) {
        return function.parameters();
      }
      if (definition instanceof ClassDef type) {
        return ofConstructor(type);
      }
      found = aliased(found);
    }
    return null;
  }

  private static @Nullable List<Parameter> ofConstructor(ClassDef type) {
    for (Node member : type.body().statements()) {
      if (member instanceof FunctionDef method && method.name().equals("__init__")) {
        return method.parameters().stream().skip(1).toList();
      }
    }
    return null;
  }

  private static boolean isCalled(Node node) {
    return node.parent() instanceof Call || node.parent() instanceof Decorator;
  }

  private @Nullable Variable aliased(Variable variable) {
    Expr value = variable.onlyValue();
    return value == null ? null : variable(value);
  }

  private @Nullable Variable variable(Node node) {
    if (node instanceof Attribute member) {
      String module = moduleName(member.value());
      return module == null ? null : member(module, member.name());
    }
    Variable variable = Variable.of(node);
    return variable == null ? null : variable.source();
  }

  private @Nullable Variable member(String module, String name) {
    CodeFile file = app.modules().file(module);
    Variable variable = file == null ? null : file.scope().own(name);
    return variable == null ? null : variable.source();
  }

  /** The dotted name, below {@code modules}, of the module that an expression holds. */
  private @Nullable String moduleName(Node node) {
    return node instanceof Expr expression
            && app.flow().values(expression).iterator().next() instanceof Value.OwnModule module
        ? module.dotted()
        : null;
  }
}
