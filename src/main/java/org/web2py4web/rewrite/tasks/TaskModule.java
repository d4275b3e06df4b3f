package org.web2py4web.rewrite.tasks;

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
    String text = Templates.render("tasks.py.ftl", Map.of("app", plan.name()));
    plan.addPython("tasks.py", null, text, "run_worker");
  }
}
