package org.web2py4web.rewrite.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.Templates;

/** Writes {@code tasks.py}, from which the scheduler's worker starts. */
public final class TaskModule implements AppPart {
  @Override
  public void addTo(NewApp plan) {
    Application app = plan.app();
    List<Variable> schedulers = app.holders("scheduler");
    if (schedulers.isEmpty() || app.calls("Scheduler").isEmpty()) {
      return;
    }
    List<String> tasks = Tasks.names(app);
    String scheduler = schedulers.get(0).name();
    List<String> names = new ArrayList<>(tasks);
    names.add(scheduler);
    List<String> fixtures = new ArrayList<>(List.of("session", "T", "flash"));
    app.holders("auth").stream()
        .filter(auth -> !app.split().isPerRequest(auth))
        .findFirst()
        .ifPresent(auth -> fixtures.add(auth.name()));
    fixtures.add("page");
    names.addAll(fixtures);
    Map<String, Object> values =
        Map.of("app", plan.name(), "scheduler", scheduler, "tasks", tasks, "fixtures", fixtures);
    plan.addPython(
        "tasks.py", null, Templates.render("tasks.py.ftl", values), names.toArray(String[]::new));
  }
}
