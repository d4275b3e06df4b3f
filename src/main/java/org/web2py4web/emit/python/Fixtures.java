package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.addresses.Rendering;
import org.web2py4web.analysis.addresses.ViewReach;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.emit.support.SupportSelection;
import org.web2py4web.rewrite.engine.Effects;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Stmt;

/** Works out the fixtures that an action needs, for its own code, its helpers and its views. */
public final class Fixtures {
  private static final List<String> BEFORE_THE_TEMPLATE = List.of("session", "T", "flash", "auth");

  private final Rewriting run;
  private final Application app;
  private final Map<String, BitSet> unitsByNeed = new HashMap<>();
  private final BitSet tables = new BitSet();
  private final BitSet allViews;
  private final ViewReach viewReach;

  public Fixtures(Rewriting run, ViewReach viewReach) {
    this.run = run;
    this.viewReach = viewReach;
    app = run.app();
    app.units().forEach(this::noteNeeds);
    allViews =
        app.reach()
            .from(
                app.files(CodeFile.Kind.VIEW).stream()
                    .flatMap(view -> view.units().stream())
                    .toList());
    tables.or(app.reach().from(app.calls("db.define_table").stream().map(Unit::of).toList()));
    app.units().stream()
        .filter(
            unit ->
                unit.file().kind() == CodeFile.Kind.MODEL
                    && !(unit.node() instanceof FunctionDef)
                    && needs(unit, "db"))
        .forEach(unit -> tables.or(app.reach().from(List.of(unit))));
  }

  /** The arguments of {@code action.uses}. The template renders before those on its left finish. */
  List<String> of(Action action, FileRewriter rewriter) {
    Rendering rendering = Rendering.of(action, app);
    BitSet reached = viewReach.withViews(action);
    if (Rendering.choosesView(action, app)) {
      reached.or(allViews);
    }
    reached.or(app.reach().before(action));
    if (needs(reached, "db") || needs(reached, "auth")) {
      reached.or(tables);
    }
    Stmt definition = action.definition();
    List<String> fixtures = new ArrayList<>(databases(action, reached, rewriter));
    for (String name : BEFORE_THE_TEMPLATE) {
      if (isListed(name, reached)) {
        fixtures.add(rewriter.useFor(definition, name));
      }
    }
    if (rendering != Rendering.NONE) {
      fixtures.add(template(action, rendering, rewriter));
    }
    fixtures.add(rewriter.useFor(definition, "page"));
    fixtures.addAll(run.effects(Unit.of(definition)).guards());
    return fixtures;
  }

  private boolean isListed(String name, BitSet reached) {
    boolean auth =
        needs(reached, "auth")
            && app.holders("auth").stream().anyMatch(holder -> !app.split().isPerRequest(holder));
    return switch (name) {
      case "auth" -> auth;
      case "flash" -> !auth && needs(reached, name);
      case "session" -> auth || needs(reached, name) || needs(reached, "flash");
      default -> needs(reached, name);
    };
  }

  private List<String> databases(Action action, BitSet reached, FileRewriter rewriter) {
    List<String> names = new ArrayList<>();
    if (needs(reached, "RequestDAL")) {
      names.add(rewriter.useFor(action.definition(), "connections"));
    }
    if (needs(reached, "db") || needs(reached, "auth")) {
      for (Variable database : Databases.in(app.models(), app)) {
        names.add(rewriter.useFor(action.definition(), new Symbol(Symbol.MODELS, database.name())));
      }
      Databases.in(action.file().scope(), app).stream()
          .filter(database -> database.bindings().get(0).start() < action.definition().start())
          .forEach(database -> names.add(database.name()));
    }
    return names;
  }

  private String template(Action action, Rendering rendering, FileRewriter rewriter) {
    BitSet views =
        app.reach()
            .from(app.views(action).stream().flatMap(view -> view.units().stream()).toList());
    boolean choosesLayout = needs(views, "layout_name");
    if (rendering == Rendering.FIXED
        && app.file("views/" + action.route() + ".html") != null
        && !needs(views, SupportSelection.RAISES)
        && !choosesLayout) {
      return PythonText.quote(action.route() + ".html");
    }
    boolean uncached =
        choosesLayout || (Rendering.choosesView(action, app) && needs(allViews, "layout_name"));
    return rewriter.useFor(action.definition(), "View")
        + "("
        + PythonText.quote(action.route())
        + (uncached ? ", " + rewriter.useFor(action.definition(), "UncachedTemplate") : "")
        + ")";
  }

  private void noteNeeds(Unit unit) {
    Effects effects = run.effects(unit);
    effects.variables().forEach(variable -> note(unit, app.meaning(variable.source())));
    for (Symbol symbol : effects.symbols().values()) {
      Variable holder =
          symbol.module().equals(Symbol.MODELS) ? app.models().own(symbol.spelling()) : null;
      if (holder != null) {
        note(unit, app.meaning(holder));
      } else if (symbol.module().equals(Symbol.COMMON) || symbol.spelling().equals("layout_name")) {
        note(unit, symbol.spelling());
      } else if (symbol.isSupport()) {
        SupportSelection.appObjectsOf(symbol).forEach(name -> note(unit, name));
      }
      if (symbol.spelling().equals("RequestDAL")) {
        note(unit, "RequestDAL");
      } else if (symbol.spelling().equals("DAL")) {
        note(unit, "db");
      }
      if (SupportSelection.RAISING.contains(symbol.spelling())) {
        note(unit, SupportSelection.RAISES);
      }
    }
  }

  private void note(Unit unit, String need) {
    unitsByNeed.computeIfAbsent(KnownNames.root(need), key -> new BitSet()).set(unit.index());
  }

  private boolean needs(Unit unit, String need) {
    return unitsByNeed.getOrDefault(need, new BitSet()).get(unit.index());
  }

  private boolean needs(BitSet units, String need) {
    return unitsByNeed.getOrDefault(need, new BitSet()).intersects(units);
  }
}
