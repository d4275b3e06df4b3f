package org.web2py4web.analysis.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.analysis.scope.ViewInputs;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;

/** Leads the dictionaries that actions return into their views. */
final class ViewFlow {
  private final Heap heap;
  private final List<CodeFile> views;

  /** Views share their names with layouts and partials, where these cannot be traced. */
  private final Set<String> readUntraced = new HashSet<>();

  ViewFlow(Heap heap, List<CodeFile> views) {
    this.heap = heap;
    this.views = views;
    for (CodeFile view : views) {
      view.tree().findAll(Name.class).stream()
          .filter(name -> Variable.of(name) == null && !KnownNames.isWeb2py(name.id()))
          .forEach(name -> readUntraced.add(name.id()));
    }
  }

  void connect(
      Map<FunctionDef, List<Variable>> inputs, Function<FunctionDef, List<Container>> results) {
    inputs.forEach(
        (action, variables) -> {
          heap.called.add(action);
          heap.cell(action).isTraced = false;
          results.apply(action).forEach(result -> connect(result, variables));
        });
    for (CodeFile view : views) {
      for (Variable variable : view.scope().variables()) {
        Variable hidden = ViewInputs.inModels(variable);
        if (hidden != null && variable.values().isEmpty()) {
          heap.link(heap.cell(hidden), heap.cell(variable));
        }
        if (readUntraced.contains(variable.name())) {
          heap.lose(heap.cell(variable));
        }
      }
    }
  }

  private void connect(Container result, List<Variable> variables) {
    Set<String> taken = new HashSet<>();
    for (Variable variable : variables) {
      if (result.slots.containsKey(variable.name())) {
        taken.add(variable.name());
        heap.link(heap.slot(result, variable.name()), heap.cell(variable));
      }
    }
    heap.lose(result.anywhere);
    // A generic view, or the answer as JSON, shows each value whole.
    result.slots.forEach(
        (key, slot) -> {
          if (!taken.contains(key) || readUntraced.contains(key)) {
            heap.lose(slot);
          }
        });
  }
}
