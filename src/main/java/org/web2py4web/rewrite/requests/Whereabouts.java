package org.web2py4web.rewrite.requests;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** The controller and function for which a piece of code runs, where that is always the same. */
final class Whereabouts {
  private Whereabouts() {}

  static @Nullable String controller(Node node, Application app) {
    if (isAssigned("request.controller", app)) {
      return null;
    }
    CodeFile file = CodeFile.of(node);
    if (file.kind() == CodeFile.Kind.CONTROLLER) {
      return file.stem();
    }
    List<String> all =
        app.derived(
            Whereabouts.class,
            () -> app.actions().stream().map(Action::controller).distinct().toList());
    if (all.size() == 1) {
      return all.get(0);
    }
    List<String> reaching =
        renderers(node, app).stream().map(Action::controller).distinct().toList();
    return reaching.size() == 1 ? reaching.get(0) : null;
  }

  static @Nullable String function(Node node, Application app) {
    if (isAssigned("request.function", app)) {
      return null;
    }
    Action action = app.actionOf(node);
    if (action != null) {
      return action.isCalledDirectly() ? null : action.function();
    }
    List<Action> reaching = renderers(node, app);
    return reaching.size() == 1 ? reaching.get(0).function() : null;
  }

  private static boolean isAssigned(String meaning, Application app) {
    return !app.assignments(meaning).isEmpty();
  }

  /** The actions that render a view; none where a view's name may be computed. */
  private static List<Action> renderers(Node node, Application app) {
    CodeFile file = CodeFile.of(node);
    boolean computed =
        app.derived(
            "a view's name is computed",
            () ->
                app.assignments("response.view").stream()
                        .anyMatch(choice -> !(choice.value() instanceof StringLiteral))
                    || !app.calls("response.render").isEmpty());
    return file.kind() != CodeFile.Kind.VIEW || !file.innerPath().contains("/") || computed
        ? List.of()
        : app.actionsReaching(node);
  }
}
