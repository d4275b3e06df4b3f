package org.web2py4web.analysis.addresses;

import java.util.BitSet;
import java.util.stream.Stream;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.syntax.ast.Expr;

/** How an action's result becomes a page. */
public enum Rendering {
  /** It returns finished text. */
  NONE,
  /** Always by the template of its own name. */
  FIXED,
  /** By a template that is chosen for each request; where there is none, the answer is 404. */
  CHOSEN;

  private static final String MOBILIZE = "gluon.contrib.user_agent_parser.mobilize";
  private static final String[] PRINTED = {
    "text",
    "bytes",
    "integer",
    "fraction",
    "boolean",
    "none",
    "helper",
    "markup",
    "message",
    "nothing"
  };

  public static Rendering of(Action action, Application app) {
    if (app.addresses().takesExtension(action)) {
      return CHOSEN;
    }
    if (!hasOwnDecorator(action, app) && app.flow().results(action.definition()).isOnly(PRINTED)) {
      return NONE;
    }
    return hasOwnPage(action, app) && !choosesView(action, app) ? FIXED : CHOSEN;
  }

  static boolean hasOwnPage(Action action, Application app) {
    return app.source().has("views/" + action.route() + ".html");
  }

  public static boolean choosesView(Action action, Application app) {
    BitSet choosers =
        app.derived(
            Rendering.class,
            () ->
                Reach.unitsOf(
                    Stream.concat(
                            Stream.of("response.view", "request.extension")
                                .flatMap(meaning -> app.uses(meaning).stream())
                                .filter(Expr::isTarget),
                            Stream.of("request.restful", MOBILIZE)
                                .flatMap(meaning -> app.uses(meaning).stream()))
                        .toList()));
    return app.reach().own(action).intersects(choosers)
        || app.reach().before(action).intersects(choosers);
  }

  private static boolean hasOwnDecorator(Action action, Application app) {
    return action.definition().decorators().stream()
        .anyMatch(
            decorator ->
                !app.meaning(Assignments.chainStart(decorator.expression())).matches("auth|cache"));
  }
}
