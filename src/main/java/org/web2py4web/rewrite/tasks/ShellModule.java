package org.web2py4web.rewrite.tasks;

import java.util.Map;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.Templates;

/** Writes {@code __main__.py}, which takes the place of {@code web2py.py -S}. */
public final class ShellModule implements AppPart {
  private static final String PATH = "__main__.py";

  @Override
  public void addTo(NewApp plan) {
    if (!plan.app().source().has(PATH)) {
      String text = Templates.render("main.py.ftl", Map.of("app", plan.name()));
      plan.addPython(PATH, null, text, "run_command_line");
    }
  }
}
