package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.List;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.addresses.Rendering;
import org.web2py4web.analysis.scope.Variable;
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
  private final Rewriting run;
  private final Application app;
  private final boolean opensDatabases;

  public Fixtures(Rewriting run) {
    this.run = run;
    app = run.app();
    opensDatabases = Databases.areOpenedElsewhere(app);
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
    if (Rendering.of(action, app) != Rendering.NONE) {
      fixtures.add(template(action, rewriter));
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

  /**
   * {@code page} renders a named template as {@code View} would; that is for actions without one.
   */
  private String template(Action action, FileRewriter rewriter) {
    return app.file("views/" + action.route() + ".html") != null
        ? PythonText.quote(action.route() + ".html")
        : rewriter.useFor(action.definition(), "View")
            + "("
            + PythonText.quote(action.route())
            + ")";
  }
}
