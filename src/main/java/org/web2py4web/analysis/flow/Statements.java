package org.web2py4web.analysis.flow;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.Block;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.Decorator;
import org.web2py4web.syntax.ast.Delete;
import org.web2py4web.syntax.ast.Exec;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Raise;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.ViewOutput;
import org.web2py4web.syntax.ast.WithItem;

/** Evaluates a function's body or a top-level statement, in no order: any path may be taken. */
final class Statements {
  private static final Set<String> PLAIN_DECORATORS =
      Set.of("staticmethod", "classmethod", "property", "setter");

  private final Heap heap;
  private final Evaluator evaluator;

  Statements(Heap heap, Evaluator evaluator) {
    this.heap = heap;
    this.evaluator = evaluator;
  }

  /** The code is a function's body, a top-level statement or a whole view. */
  void evaluate(Node code) {
    FunctionDef function =
        code instanceof Block && code.parent() instanceof FunctionDef own ? own : null;
    visit(code, CodeFile.of(code), function);
    if (function != null) {
      List<Stmt> body = function.body().statements();
      Stmt last = body.get(body.size() - 1);
      if (!(last instanceof Return || last instanceof Raise)) {
        heap.store(heap.cell(function), Values.NONE, null);
      }
    }
  }

  private void visit(Node node, CodeFile file, @Nullable FunctionDef function) {
    if (file.isDead(node)) {
      return;
    }
    if (node instanceof Expr expression) {
      evaluator.evaluate(expression);
    } else if (node instanceof Assign assign) {
      Values values = evaluator.evaluate(assign.value());
      assign.targets().forEach(target -> evaluator.assign(target, values, assign.value()));
    } else if (node instanceof Return result && function != null) {
      Expr value = result.value();
      heap.store(
          heap.cell(function), value == null ? Values.NONE : evaluator.evaluate(value), value);
    } else if (node instanceof AugAssign change) {
      update(change);
    } else if (node instanceof AnnAssign assign) {
      visit(assign.annotation(), file, function);
      Expr value = assign.value();
      evaluator.assign(
          assign.target(), value == null ? Values.EMPTY : evaluator.evaluate(value), value);
    } else if (node instanceof FunctionDef definition) {
      define(definition);
    } else if (node instanceof ClassDef type) {
      define(type, file);
    } else if (node instanceof Delete delete) {
      delete.targets().forEach(target -> evaluator.assign(target, Values.EMPTY, null));
    } else if (node instanceof ViewOutput || node instanceof Raise || node instanceof Exec) {
      evaluator.evaluateParts(node);
    } else {
      visitParts(node, file, function);
    }
  }

  private void visitParts(Node node, CodeFile file, @Nullable FunctionDef function) {
    for (Node child : node.children()) {
      if (node instanceof For loop && child == loop.target()) {
        Values elements = evaluator.evaluate(loop.iterable()).map(evaluator.members::elements);
        evaluator.assign(loop.target(), elements, null);
      } else if (child instanceof WithItem) {
        evaluator.evaluateParts(child);
      } else if (child instanceof Expr target && target.isTarget()) {
        evaluator.assign(target, Values.UNKNOWN, null);
      } else {
        visit(child, file, function);
      }
    }
  }

  private void update(AugAssign change) {
    Values before = evaluator.evaluate(change.target());
    String operator = change.operator().substring(0, change.operator().length() - 1);
    Values after = evaluator.combine(before, operator, change.value(), change);
    for (Value value : before) {
      if (value instanceof Container grown && operator.equals("+")) {
        heap.link(heap.container(change, Container.Shape.SEQUENCE).all, grown.anywhere);
      }
    }
    evaluator.assign(change.target(), after, null);
  }

  private void define(FunctionDef function) {
    evaluator.define(function);
    Values routine = Values.of(new Value.Routine(function, false));
    bind(function, function.name(), routine);
    for (Decorator decorator : function.decorators()) {
      Values decorators = evaluator.evaluate(decorator.expression());
      if (!PLAIN_DECORATORS.contains(decorator.expression().label())) {
        wrap(function, decorators);
      }
    }
  }

  /** What the app's own decorator gives is called in the function's place, and then calls it. */
  private void wrap(FunctionDef function, Values decorators) {
    if (decorators.any(
        value -> !(value instanceof Value.Api api && api.name().startsWith("auth.")))) {
      heap.lose(Values.of(new Value.Routine(function, false)), null);
    }
    for (Value value : decorators) {
      if (value instanceof Value.Routine decorator) {
        heap.lose(Values.of(decorator), null);
        bind(
            function,
            function.name(),
            heap.readIfSet(heap.cell(decorator.definition()), null)
                .map(result -> result instanceof Value.Routine ? Values.of(result) : Values.EMPTY));
      }
    }
  }

  private void define(ClassDef type, CodeFile file) {
    Values own = Values.of(new Value.OwnClass(type));
    bind(type, type.name(), own);
    type.arguments().forEach(base -> evaluator.evaluate(base.value()));
    type.decorators().forEach(decorator -> evaluator.evaluate(decorator.expression()));
    if (!type.decorators().isEmpty()) {
      heap.lose(own, null);
    } else if (!heap.classes.foreignBases(type).isEmpty()) {
      // The base class may call any method.
      heap.lose(Values.of(new Value.Instance(type, false)), null);
    }
    visit(type.body(), file, null);
  }

  private void bind(Stmt definition, String name, Values values) {
    Variable variable = Scope.of(definition).find(name);
    if (variable != null) {
      heap.store(heap.cell(variable), values, null);
    }
  }
}
