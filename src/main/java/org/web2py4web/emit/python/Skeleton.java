package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.placement.Placement;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.emit.AppWriter;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.rewrite.engine.Namespace;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.rewrite.engine.Templates;
import org.web2py4web.rewrite.imports.RequirementsFile;

/** Writes the files that every py4web app has: its entry point, settings and fixtures. */
public final class Skeleton {
  private static final String IGNORED = ".gitignore";
  private static final String PY4WEB = "py4web>=1.20260805.0";
  private static final Symbol SETTINGS = new Symbol(".", "settings");

  private final AppPlan plan;
  private final Application app;

  public Skeleton(AppPlan plan) {
    this.plan = plan;
    app = plan.app();
  }

  public void writeCommon(List<SplitFile> models, Namespace modelNames) {
    PythonModule common = new PythonModule("common.py", null);
    models.forEach(model -> common.drawOn(model.file, plan.run()));
    String moved =
        standIns(common, modelNames)
            + models.stream()
                .map(model -> model.text(Placement.COMMON))
                .collect(Collectors.joining())
                .strip();
    common.code = moved;
    common.dropUnused();
    plan.add(common);
    Map<String, Object> values = new HashMap<>(Map.of("moved", moved));
    Map<String, Symbol> classes =
        Map.of(
            "Session",
            new Symbol(".support.web.sessions", "Session"),
            "Translator",
            new Symbol(".support.i18n.translator", "Translator"),
            "Cache",
            Objects.requireNonNullElse(
                plan.rules().symbol("common.Cache"), new Symbol("py4web", "Cache")),
            "Flash",
            new Symbol(".support.web.flash", "Flash"),
            "Page",
            new Symbol(".support.web.page", "Page"),
            "settings",
            SETTINGS);
    new TreeMap<>(classes)
        .forEach(
            (name, symbol) -> {
              String spelling = modelNames.spell(symbol, app.models());
              common.symbols.put(spelling, symbol);
              values.put(name, spelling);
            });
    // The moved statements may know a fixture under a second name.
    values.put(
        "aliases",
        common.symbols.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().module().equals(Symbol.COMMON)
                        && !entry.getKey().equals(entry.getValue().name()))
            .map(entry -> entry.getKey() + " = " + entry.getValue().name())
            .toList());
    common.code = Templates.render("common.py.ftl", values);
  }

  /** The fixtures for a database or an Auth that each request makes. */
  private String standIns(PythonModule common, Namespace modelNames) {
    UnaryOperator<String> use =
        name -> {
          Symbol symbol = Objects.requireNonNull(plan.rules().symbol(name));
          String spelling = modelNames.spell(symbol, app.models());
          common.symbols.put(spelling, symbol);
          return spelling;
        };
    StringBuilder lines = new StringBuilder();
    for (Variable variable : app.split().chosen()) {
      String standIn = use.apply("NoDatabase") + "()";
      if (app.flow().mayMean(app.flow().values(variable), "auth")) {
        standIn = use.apply("Auth") + "(session, " + standIn + ")";
      }
      lines.append(
          "%s = %s(%s)  # page.py chooses it for each request\n"
              .formatted(variable.name(), use.apply("chosen_later"), standIn));
    }
    return lines.toString();
  }

  void writeEntryPoint(
      List<String> first, List<String> controllers, List<String> fragile, List<String> last) {
    plan.addSupport(new Symbol(".support.web.entrance", "open_entrance"));
    plan.addSupport(new Symbol(".support.isolation.sealing", "seal_app"));
    boolean otherDatabases = Databases.areOpenedElsewhere(app);
    if (otherDatabases) {
      plan.addSupport(new Symbol(".support.data.connections", "connections"));
    }
    String code =
        Templates.render(
            "init.py.ftl",
            Map.of(
                "otherDatabases",
                otherDatabases,
                "first",
                first,
                "controllers",
                controllers,
                "fragile",
                fragile,
                "last",
                last));
    plan.addText("__init__.py", null, code);
    if (!fragile.isEmpty()) {
      plan.addSupport(new Symbol(".support.web.loading", "load_controller"));
    }
  }

  void writeSettings() {
    List<Map<String, String>> open = new ArrayList<>();
    List<Map<String, String>> secret =
        new ArrayList<>(
            List.of(
                Map.of("name", "SESSION_SECRET", "value", PythonText.quote(AppWriter.NEW_SECRET))));
    for (Rewriting.Setting setting : plan.run().settings()) {
      (setting.secret() ? secret : open)
          .add(Map.of("name", setting.name(), "value", setting.value()));
    }
    plan.addText(
        "settings.py",
        null,
        Templates.render("settings.py.ftl", Map.of("open", open, "secret", secret)));
    String secrets = Templates.render("settings_private.py.ftl", Map.of("secret", secret));
    plan.add(new OutputFile.Text("settings_private.py", null, secrets, true, List.of()));
    writeRepositoryFiles();
  }

  /**
   * The app's own lines stay. Ours come last in .gitignore, so that none of its rules undoes them.
   */
  private void writeRepositoryFiles() {
    String ignored = ownText(IGNORED);
    plan.addText(
        IGNORED,
        ignored.isEmpty() ? null : IGNORED,
        (ignored.isEmpty() ? "" : ignored.stripTrailing() + "\n\n")
            + Templates.render("gitignore.ftl", Map.of()));
    RequirementsFile own = RequirementsFile.of(app);
    plan.addText(
        RequirementsFile.PATH,
        own.isEmpty() ? null : RequirementsFile.PATH,
        own.mergedWith(
            Stream.concat(Stream.of(PY4WEB), plan.run().requirements().stream()).toList()));
  }

  private String ownText(String path) {
    try {
      return app.source().has(path) ? app.source().read(path).text() : "";
    } catch (UnreadableFileException keptAside) {
      return "";
    }
  }
}
