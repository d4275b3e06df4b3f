package org.web2py4web.rewrite.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.web2py4web.analysis.Application;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.Templates;

/** Writes {@code tasks.py}, from which the scheduler's worker starts. */
public final class TaskModule implements AppPart {
  @Override
  public void addTo(NewApp plan) {
    Application app = plan.app();
    if (app.calls("Scheduler").isEmpty()) {
      return;
    }
    List<String> fixtures = new ArrayList<>(List.of("session", "T", "flash"));
    app.holders("auth").stream()
        .filter(auth -> !app.split().isPerRequest(auth))
        .findFirst()
        .ifPresent(auth -> fixtures.add(auth.name()));
    fixtures.add("page");
    List<String> names = new ArrayList<>(fixtures);
    names.add("run_worker");
    Map<String, Object> values = Map.of("app", plan.name(), "fixtures", fixtures);
    plan.addPython(
        "tasks.py", null, Templates.render("tasks.py.ftl", values), names.toArray(String[]::new));
  }
}
