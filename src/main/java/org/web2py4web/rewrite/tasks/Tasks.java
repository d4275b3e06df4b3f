package org.web2py4web.rewrite.tasks;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;

/** Finds the functions that the scheduler's worker may be asked to run. */
public final class Tasks {
  private Tasks() {}

  /** Their names, sorted. Like web2py's worker, it looks for them among the models' functions. */
  public static List<String> names(Application app) {
    Set<String> functions = new TreeSet<>();
    for (CodeFile model : app.files(CodeFile.Kind.MODEL)) {
      model.tree().statements().stream()
          .filter(FunctionDef.class::isInstance)
          .forEach(function -> functions.add(((FunctionDef) function).name()));
    }
    Set<String> named = new TreeSet<>();
    for (Call setup : app.calls("Scheduler")) {
      Expr tasks = argument(setup, 1, "tasks");
      if (tasks != null) {
        tasks.findAll(Name.class).stream()
            .map(Name::id)
            .filter(functions::contains)
            .forEach(named::add);
      }
    }
    for (Call queue : app.calls("scheduler.queue_task")) {
      Expr task = argument(queue, 0, "function");
      if (task != null && app.constant(task) instanceof String name) {
        named.addAll(functions.contains(name) ? Set.of(name) : Set.of());
      } else if (task instanceof Name name && isOfTheModels(name)) {
        named.add(name.id());
      } else {
        // The task is chosen at run time, so it may be any of them.
        named.addAll(functions);
      }
    }
    return List.copyOf(named);
  }

  /** A function that a model defines or imports, rather than a variable that holds one. */
  private static boolean isOfTheModels(Name name) {
    Variable variable = Variable.of(name);
    return variable != null && variable.isInModels() && variable.values().isEmpty();
  }

  private static @Nullable Expr argument(Call call, int place, String keyword) {
    return call.positional().size() > place ? call.positional().get(place) : call.keyword(keyword);
  }
}
