package org.web2py4web.rewrite.requests;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.WordScan;
import org.web2py4web.analysis.reach.Reach;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Node;

/**
 * The actions whose {@code request.vars} becomes {@code request.query}. The settings list them, and
 * the page fixture adds to their query what a client posts after all.
 */
final class QueryActions {
  /** Signs of a post. They only choose the name that tells a reader more: both are right. */
  private static final TextSearch POSTS =
      new TextSearch(
          "(?i)method\\W{0,4}(post|put)|type\\W{1,4}post|ajax\\s*\\(|\\.post\\b|callback\\s*=|\\bfetch\\(|XMLHttpRequest|_action\\b|web2py_component",
          "met",
          "typ",
          "aja",
          ".po",
          "cal",
          "fet",
          "xml",
          "_ac",
          "web");

  /** Code that tells the query from the body. */
  private static final List<String> NEED_BOTH =
      List.of(
          "form",
          "grid",
          "request.get_vars",
          "request.post_vars",
          "request.body",
          "request.method",
          "request.env.request_method",
          "request.restful");

  private final Application app;
  private final Set<Action> actions;

  private QueryActions(Application app) {
    this.app = app;
    BitSet needBoth = new BitSet();
    NEED_BOTH.forEach(meaning -> needBoth.or(Reach.unitsOf(app.uses(meaning))));
    List<Unit> posting =
        app.units().parallelStream()
            .filter(unit -> !unit.file().path().equals("views/web2py_ajax.html"))
            .filter(unit -> POSTS.occursIn(unit.node().text()))
            .toList();
    Set<Unit> posters = Set.copyOf(posting);
    WordScan functions =
        new WordScan(app.actions().stream().map(Action::function).distinct().toList());
    Set<String> postedTo =
        Stream.concat(
                app.addresses().namedInScripts().stream(),
                posting.stream().flatMap(unit -> functions.in(unit.node().text()).stream()))
            .collect(Collectors.toSet());
    BitSet readers = Reach.unitsOf(app.uses("request.vars"));
    actions =
        app.actions().stream()
            .filter(
                action ->
                    readers.get(Unit.of(action.definition()).index())
                        && !action.isCalledDirectly()
                        && !readsUpload(action)
                        && !postedTo.contains(action.function())
                        && (!app.views(action).isEmpty() || action.results().isEmpty())
                        && !posters.contains(Unit.of(action.definition()))
                        && app.views(action).stream()
                            .flatMap(view -> view.units().stream())
                            .noneMatch(posters::contains)
                        && !app.reach()
                            .from(List.of(Unit.of(action.definition())))
                            .intersects(needBoth))
            .collect(Collectors.toSet());
  }

  private static boolean readsUpload(Action action) {
    return action.definition().findAll(Attribute.class).stream()
        .anyMatch(member -> member.name().matches("file|filename"));
  }

  static QueryActions of(Application app) {
    return app.derived(QueryActions.class, () -> new QueryActions(app));
  }

  boolean holds(Node use) {
    Action action = app.actionOf(use);
    return action != null && actions.contains(action);
  }

  List<String> routes() {
    return actions.stream().map(Action::route).sorted().toList();
  }
}
