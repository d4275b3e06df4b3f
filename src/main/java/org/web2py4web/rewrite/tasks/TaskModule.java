package org.web2py4web.rewrite.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Templates;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Conditional;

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
    List<String> setup = new ArrayList<>();
    String server = remoteMailServer(app);
    if (server != null && !app.holders("mail").isEmpty()) {
      String mail = app.holders("mail").get(0).name();
      names.add(mail);
      setup.add(mail + ".settings.server = " + PythonText.quote(server));
    }
    Map<String, Object> values =
        Map.of("app", plan.name(), "scheduler", scheduler, "tasks", tasks, "setup", setup);
    plan.addPython(
        "tasks.py", null, Templates.render("tasks.py.ftl", values), names.toArray(String[]::new));
  }

  /**
   * The scaffold chooses the mail server on each request, by {@code request.is_local}. The worker
   * has no request, and web2py's did not count as local.
   */
  private static @Nullable String remoteMailServer(Application app) {
    for (Assign assign : app.assignments("mail.settings.server")) {
      if (assign.value() instanceof Conditional choice
          && app.meaning(choice.test()).equals("request.is_local")
          && !app.calls("mail.send").isEmpty()
          && app.constant(choice.orElse()) instanceof String server) {
        return server;
      }
    }
    return null;
  }
}
