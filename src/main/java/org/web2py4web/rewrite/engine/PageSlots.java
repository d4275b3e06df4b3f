package org.web2py4web.rewrite.engine;

import java.util.Set;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Variable;

/** Names the attributes of the new app's {@code page}, which holds what lasts for one request. */
public final class PageSlots {
  private static final Set<String> OWN =
      Set.of(
          "local",
          "is_valid",
          "is_hook",
          "on_request",
          "on_success",
          "on_error",
          "before_action",
          "before_actions_of",
          "template_names",
          "for_templates",
          "steps",
          "controller_steps",
          "run_controller_steps",
          "slots",
          "namespace");
  private static final Set<String> READ_BY_SUPPORT =
      Set.of(
          "title",
          "menu",
          "files",
          "meta",
          "view",
          "js",
          "formstyle",
          "form_label_separator",
          "generic_patterns",
          "static_version",
          "static_version_urls",
          "request_now",
          "request_utcnow",
          "_caller",
          "_vars");

  private PageSlots() {}

  /** The attribute for {@code response.name}. */
  public static String ofResponse(String name) {
    return OWN.contains(name) || name.startsWith("__") ? "response_" + name : name;
  }

  /** The attribute for a variable of a model or controller. */
  public static String of(Variable variable, Application app) {
    String name = variable.name();
    if (!variable.isInModels() && app.models().own(name) != null) {
      return "controller_" + name;
    }
    boolean taken =
        OWN.contains(name)
            || READ_BY_SUPPORT.contains(name)
            || name.startsWith("__")
            || !app.uses("response." + name).isEmpty();
    return taken ? "own_" + name : name;
  }
}
