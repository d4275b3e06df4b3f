package org.web2py4web.analysis.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Global;
import org.web2py4web.syntax.ast.Import;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Stmt;

/** Builds the scopes of one file, and then ties each name to its variable. */
public final class Binder {
  private record Occurrence(Name name, Scope scope) {}

  private final CodeFile file;
  private final CurrentAliases aliases;
  private final List<Occurrence> reads = new ArrayList<>();
  private final List<Node> annotations = new ArrayList<>();
  private final List<Stmt> imports = new ArrayList<>();

  public Binder(CodeFile file, CurrentAliases aliases) {
    this.aliases = aliases;
    this.file = file;
  }

  public CodeFile file() {
    return file;
  }

  List<Stmt> imports() {
    return imports;
  }

  public void declare() {
    visitChildren(file.tree(), file.scope());
  }

  /** Needs the declarations of all files. */
  public void resolve() {
    for (Occurrence read : reads) {
      Variable variable = lookUp(read.name(), read.scope());
      if (variable != null) {
        read.name().note(variable);
        variable.reads.add(read.name());
        Variable hidden = file.kind() == CodeFile.Kind.VIEW ? ViewInputs.inModels(variable) : null;
        if (hidden != null) {
          hidden.reads.add(read.name());
        }
      }
    }
    reads.clear();
    annotations.stream().filter(Annotations::namesWeb2py).forEach(file::markDead);
  }

  /** A controller's top-level code sees a model's name until it sets its own. */
  private @Nullable Variable lookUp(Name name, Scope scope) {
    Variable found = scope.find(name.id());
    Scope models = scope.parent();
    if (found != null
        && found.scope() == scope
        && scope.isOutermost()
        && isStillBuiltIn(name, found)) {
      return null;
    }
    if (found != null
        && models != null
        && found.scope() == scope
        && scope.isOutermost()
        && file.kind() == CodeFile.Kind.CONTROLLER
        && isBeforeFirstBinding(name, found)) {
      return models.find(name.id());
    }
    return found;
  }

  /** As in {@code old_url = URL}, above the app's own function of that name. */
  private boolean isStillBuiltIn(Name name, Variable variable) {
    return file.kind() == CodeFile.Kind.MODEL
        && KnownNames.isWeb2py(name.id())
        && name.findAncestor(For.class) == null
        && variable.bindings.stream()
            .allMatch(
                binding -> {
                  Node whole = binding.parent() instanceof Assign assign ? assign : binding;
                  return binding.file() == name.file()
                      ? name.start() < whole.end()
                      : Unit.of(name).index() < Unit.of(binding).index();
                });
  }

  private static boolean isBeforeFirstBinding(Name name, Variable variable) {
    return variable.bindings.stream()
        .allMatch(
            binding -> {
              boolean topLevel = Scope.of(binding).isOutermost();
              Node whole = binding.parent() instanceof Assign assign ? assign : binding;
              return topLevel && name.start() < whole.end();
            });
  }

  private void visit(Node node, Scope scope) {
    if (file.isDead(node)) {
      return;
    }
    if (Annotations.isAnnotation(node)) {
      annotations.add(node);
    }
    if (node instanceof Name name) {
      visitName(name, scope);
    } else if (node instanceof Stmt statement) {
      visitStatement(statement, scope);
    } else if (node instanceof Lambda || node instanceof Comprehension) {
      visitScope(node, Scope.Kind.FUNCTION, scope);
    } else {
      visitChildren(node, scope);
    }
  }

  private void visitStatement(Stmt statement, Scope scope) {
    if (statement instanceof FunctionDef function) {
      scope.declare(function.name()).bindings.add(function);
      visitScope(function, Scope.Kind.FUNCTION, scope);
    } else if (statement instanceof ClassDef type) {
      scope.declare(type.name()).bindings.add(type);
      visitScope(type, Scope.Kind.CLASS, scope);
    } else if (statement instanceof Global global) {
      global.names().forEach(name -> scope.share(name, global.isNonlocal()));
    } else if (statement instanceof Import || statement instanceof ImportFrom) {
      imports.add(statement);
    } else if (aliases.isNeedless(statement)) {
      file.markDead(statement);
    } else {
      if (ImportedName.inExec(statement) != null) {
        imports.add(statement);
      }
      visitChildren(statement, scope);
    }
  }

  private void visitName(Name name, Scope scope) {
    if (!name.isTarget()) {
      reads.add(new Occurrence(name, scope));
      return;
    }
    Variable variable = scope.declare(name.id());
    name.note(variable);
    variable.bindings.add(name);
    Expr value = Assignments.valueOf(name);
    if (value != null) {
      variable.values.add(value);
    }
    if (name.parent() instanceof AugAssign) {
      variable.reads.add(name);
    }
  }

  private void visitScope(Node node, Scope.Kind kind, Scope outer) {
    Scope inner = new Scope(kind, outer);
    node.note(inner);
    for (Node child : node.children()) {
      if (child instanceof Parameter parameter) {
        declareParameter(parameter, inner, outer);
      } else if (child instanceof ForClause clause && clause == firstClause(node)) {
        visit(clause.target(), inner);
        visit(clause.iterable(), outer);
      } else {
        visit(child, child instanceof Decorator || child instanceof Argument ? outer : inner);
      }
    }
  }

  private static @Nullable Node firstClause(Node node) {
    return node instanceof Comprehension comprehension ? comprehension.clauses().get(0) : null;
  }

  private void declareParameter(Parameter parameter, Scope inner, Scope outer) {
    if (!parameter.name().isEmpty()) {
      inner.declare(parameter.name()).bindings.add(parameter);
    }
    for (Node part : parameter.children()) {
      if (part == parameter.pattern()) {
        part.findAll(Name.class).forEach(name -> inner.declare(name.id()).bindings.add(name));
      } else {
        visit(part, outer);
      }
    }
  }

  private void visitChildren(Node node, Scope scope) {
    List<Node> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      visit(children.get(i), scope);
    }
  }
}
