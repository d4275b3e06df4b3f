package org.web2py4web.analysis.flow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Yield;

/** Sets the analysis up for some files, and runs it until nothing changes. */
final class Solver {
  final Heap heap;
  final Evaluator evaluator;

  private final Statements statements;
  private final List<Node> routines = new ArrayList<>();

  Solver(List<CodeFile> files, OwnModules modules, Scope models, boolean anyNameMayExist) {
    List<ClassDef> classes =
        files.parallelStream()
            .flatMap(file -> file.tree().findAll(ClassDef.class).stream())
            .toList();
    heap = new Heap(new Classes(classes, modules), modules);
    evaluator = new Evaluator(heap, models, anyNameMayExist);
    statements = new Statements(heap, evaluator);
  }

  void add(List<CodeFile> files) {
    Set<Scope> scopes = new LinkedHashSet<>();
    List<Node> bodies = new ArrayList<>();
    for (CodeFile file : files) {
      scopes.add(file.scope());
      file.units().stream().filter(Unit::isTopLevel).forEach(unit -> heap.schedule(unit.node()));
      file.walkLive(
          file.tree(),
          node -> {
            if (node.note() instanceof Scope scope) {
              scopes.add(scope);
              addRoutine(node, bodies);
            }
          });
    }
    scopes.forEach(scope -> scope.variables().forEach(this::connect));
    bodies.forEach(heap::schedule);
    heap.settle(statements::evaluate);
  }

  /** Whatever no visible code calls or sets may be called with, or hold, anything. */
  void finish() {
    for (Node routine : routines) {
      if (!heap.called.contains(routine)) {
        heap.lose(Values.of(new Value.Routine(routine, false)), null);
      }
    }
    do {
      heap.settle(statements::evaluate);
    } while (heap.fillGaps());
  }

  private void addRoutine(Node node, List<Node> bodies) {
    if (node instanceof FunctionDef || node instanceof Lambda) {
      routines.add(node);
    }
    if (node instanceof FunctionDef function) {
      bodies.add(function.body());
      if (function.body().findAll(Yield.class).stream()
          .anyMatch(each -> each.findAncestor(FunctionDef.class) == function)) {
        heap.store(heap.cell(function), Values.UNKNOWN, null);
      }
    }
  }

  /** Follows an import of the app's own code. */
  private void connect(Variable variable) {
    String module = variable.ownModule();
    Variable source = variable.source();
    if (module != null) {
      heap.store(heap.cell(variable), Values.of(new Value.OwnModule(module)), null);
    } else if (source != variable) {
      heap.link(heap.cell(source), heap.cell(variable));
    } else if (variable.bindings().stream().anyMatch(Alias.class::isInstance)) {
      heap.store(heap.cell(variable), Values.UNKNOWN, null);
    }
  }
}
