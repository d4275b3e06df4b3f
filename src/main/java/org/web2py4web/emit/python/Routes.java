package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.requests.RouteParameters;

/** The routes that say what an action reads. The app's entrance adds its other old addresses. */
final class Routes {
  private static final String ANY_SEGMENTS = "/<:path>";
  private static final List<String> READ_THE_VERB =
      List.of("request.restful", "request.env.request_method", "request.method", "request.body");

  private Routes() {}

  /** The arguments of each {@code @action}. */
  static List<String> of(Action action, Application app) {
    String base = action.route();
    List<String> paths = new ArrayList<>(RouteParameters.of(action, app).paths(base));
    if (paths.isEmpty()) {
      paths.addAll(readsSegments(action, app) ? List.of(base, base + ANY_SEGMENTS) : List.of(base));
    }
    if (base.equals("default/index")
        && paths.equals(List.of(base))
        && !app.source().has("controllers/index.py")) {
      paths.add(0, "index");
    }
    BitSet verbReaders =
        app.derived(
            Routes.class,
            () ->
                Reach.unitsOf(
                    READ_THE_VERB.stream()
                        .flatMap(meaning -> app.uses(meaning).stream())
                        .toList()));
    String method = app.reach().own(action).intersects(verbReaders) ? ", method=\"ANY\"" : "";
    return paths.stream().map(path -> PythonText.quote(path) + method).toList();
  }

  /** In its own code. Nearly every layout reads them too, which a route need not say. */
  private static boolean readsSegments(Action action, Application app) {
    BitSet readers = app.derived("argument readers", () -> Reach.unitsOf(app.argumentReaders()));
    return readers.get(Unit.of(action.definition()).index());
  }
}
