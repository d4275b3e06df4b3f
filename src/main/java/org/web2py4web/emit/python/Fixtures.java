package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.addresses.Rendering;
import org.web2py4web.analysis.addresses.ViewReach;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.emit.support.SupportSelection;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.Stmt;

/**
 * Lists an action's fixtures. Each gets all that the app has, as on web2py: a missing one would
 * lose writes or a login as soon as code reached it in a way that nobody foresaw.
 */
public final class Fixtures {
  private static final String OPENS_DATABASE = "RequestDAL";

  private final Rewriting run;
  private final Application app;
  private final BitSet raising = new BitSet();
  private boolean opensDatabases;

  public Fixtures(Rewriting run) {
    this.run = run;
    app = run.app();
    app.units().forEach(this::noteNeeds);
  }

  public Fixtures(Rewriting run, ViewReach viewReach) {
    this(run);
  }

  /**
   * The arguments of {@code action.uses}. Those on the left finish last: the template renders
   * before the commit, and the visitor's next request gets the session after it.
   */
  List<String> of(Action action, FileRewriter rewriter) {
    Stmt definition = action.definition();
    List<String> fixtures = new ArrayList<>(List.of(rewriter.useFor(definition, "session")));
    fixtures.addAll(databases(action, rewriter));
    fixtures.add(rewriter.useFor(definition, "T"));
    boolean hasAuth = app.holders("auth").stream().anyMatch(app.split()::isFixture);
    fixtures.add(rewriter.useFor(definition, hasAuth ? "auth" : "flash"));
    Rendering rendering = Rendering.of(action, app);
    if (rendering != Rendering.NONE) {
      fixtures.add(template(action, rendering, rewriter));
    }
    fixtures.add(rewriter.useFor(definition, "page"));
    fixtures.addAll(run.effects(Unit.of(definition)).guards());
    return fixtures;
  }

  private List<String> databases(Action action, FileRewriter rewriter) {
    List<String> names = new ArrayList<>();
    if (opensDatabases) {
      names.add(rewriter.useFor(action.definition(), "connections"));
    }
    for (Variable database : Databases.in(app.models(), app)) {
      names.add(rewriter.useFor(action.definition(), new Symbol(Symbol.MODELS, database.name())));
    }
    Databases.in(action.file().scope(), app).stream()
        .filter(database -> database.bindings().get(0).start() < action.definition().start())
        .forEach(database -> names.add(database.name()));
    return names;
  }

  private String template(Action action, Rendering rendering, FileRewriter rewriter) {
    BitSet views =
        app.reach()
            .from(app.views(action).stream().flatMap(view -> view.units().stream()).toList());
    if (rendering == Rendering.FIXED
        && app.file("views/" + action.route() + ".html") != null
        && !views.intersects(raising)) {
      return rewriter.useFor(action.definition(), "Template")
          + "("
          + PythonText.quote(action.route() + ".html")
          + ")";
    }
    return rewriter.useFor(action.definition(), "View")
        + "("
        + PythonText.quote(action.route())
        + ")";
  }

  private void noteNeeds(Unit unit) {
    for (Symbol symbol : run.effects(unit).symbols().values()) {
      opensDatabases |= symbol.spelling().equals(OPENS_DATABASE);
      if (SupportSelection.RAISING.contains(symbol.spelling())
          || SupportSelection.appObjectsOf(symbol).contains(SupportSelection.RAISES)) {
        raising.set(unit.index());
      }
    }
  }
}
