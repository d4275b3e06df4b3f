package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.placement.DefiniteAssignment;
import org.web2py4web.analysis.placement.ModelSplit;
import org.web2py4web.analysis.placement.Placement;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.rewrite.engine.Templates;
import org.web2py4web.rewrite.engine.Todo;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.StringLiteral;

/** Writes what the models run once: {@code models.py}, or a package with a module for each file. */
public final class ModelsWriter {
  private static final Symbol LOOSE_DATES =
      new Symbol(".support.data.loose_dates", "accept_loose_dates");

  private static final String WHY_NOT_LAZY =
      "Defines the lazy tables: each request would do it again.\n";

  private final AppPlan plan;
  private final List<SplitFile> models;

  public ModelsWriter(AppPlan plan, List<SplitFile> models) {
    this.plan = plan;
    this.models = models;
  }

  public void write() {
    List<SplitFile> withCode = models.stream().filter(model -> model.has(Placement.ONCE)).toList();
    PythonModule last;
    if (withCode.size() > 1 && !shareNamesBothWays()) {
      last = writePackage(withCode);
    } else {
      last = module("models.py", withCode);
    }
    StringBuilder commits = new StringBuilder();
    for (Variable database : Databases.in(plan.app().models(), plan.app())) {
      if (plan.app().split().chosen().contains(database)) {
        continue;
      }
      // A lazy table may refer to one that only a request defines.
      if (!plan.app().split().definesTablesPerRequest()
          && database.values().stream()
              .anyMatch(
                  value -> value instanceof Call call && call.keyword("lazy_tables") != null)) {
        commits.append("list(").append(database.name()).append(")  # ").append(WHY_NOT_LAZY);
      }
      if (hasDates()) {
        commits.append(LOOSE_DATES.name()).append('(').append(database.name()).append(")\n");
        last.symbols.put(LOOSE_DATES.spelling(), LOOSE_DATES);
      }
      commits.append(database.name()).append(".commit()\n");
      last.variables.add(database);
    }
    last.code = (last.code.stripTrailing() + "\n\n" + commits).stripLeading();
  }

  private boolean hasDates() {
    return plan.app().calls("Field").stream()
        .flatMap(field -> field.arguments().stream().skip(1))
        .anyMatch(
            option ->
                option.value() instanceof StringLiteral type
                    && type.value().matches("date|time|datetime"));
  }

  private PythonModule writePackage(List<SplitFile> files) {
    ModuleNames names = new ModuleNames();
    List<String> imports = new ArrayList<>();
    List<PythonModule> modules = new ArrayList<>();
    for (SplitFile model : files) {
      String name = names.of(model.file.stem(), "model");
      modules.add(module("models/" + name + ".py", List.of(model)));
      imports.add(name);
    }
    plan.addText(
        "models/__init__.py",
        null,
        Templates.render("models_init.py.ftl", Map.of("modules", imports)));
    return modules.get(modules.size() - 1);
  }

  private PythonModule module(String path, List<SplitFile> files) {
    PythonModule module =
        plan.add(new PythonModule(path, files.isEmpty() ? null : files.get(0).file));
    List<String> texts = new ArrayList<>();
    for (SplitFile model : files) {
      plan.homes().place(model.file, path);
      module.drawOn(model.file, plan.run());
      String heading =
          files.size() > 1 ? "# " + Todo.harmless("From " + model.file.path()) + "\n" : "";
      texts.add(
          heading
              + UnusedImports.without(model, plan, SplitFile.Chunk::code, files).strip()
              + "\n");
    }
    module.code = String.join("\n\n", texts);
    String unset = unsetNames(files);
    int preamble = PythonText.preambleEnd(module.code);
    module.code = module.code.substring(0, preamble) + unset + module.code.substring(preamble);
    return module;
  }

  /** A name that only some branch sets must still exist, or importing it would stop the app. */
  private String unsetNames(List<SplitFile> files) {
    Set<CodeFile> here = files.stream().map(model -> model.file).collect(Collectors.toSet());
    ModelSplit split = plan.app().split();
    String names =
        plan.app().models().variables().stream()
            .filter(
                variable ->
                    !split.isPerRequest(variable)
                        && !split.isInCommon(variable)
                        && !variable.isFromGluon()
                        && !variable.bindings().isEmpty())
            .filter(variable -> here.contains(CodeFile.of(variable.bindings().get(0))))
            .filter(
                variable ->
                    variable.isLookedUpByViews()
                        || variable.reads().stream()
                            .anyMatch(
                                read ->
                                    !here.contains(CodeFile.of(read))
                                        || split.isPerRequestCode(read)))
            .filter(variable -> !DefiniteAssignment.isAlwaysSet(variable))
            .map(variable -> variable.name() + " = ")
            .collect(Collectors.joining());
    return names.isEmpty() ? "" : names + "None  # until the code below gives a value\n\n";
  }

  /** web2py gave all models one namespace. Modules can keep that only while names flow forward. */
  private boolean shareNamesBothWays() {
    List<CodeFile> order = plan.app().files(CodeFile.Kind.MODEL);
    ModelSplit split = plan.app().split();
    for (Variable variable : plan.app().models().variables()) {
      if (split.isPerRequest(variable)
          || split.isInCommon(variable)
          || variable.isFromGluon()
          || plan.homes().isRepeatable(variable)) {
        continue;
      }
      List<CodeFile> homes = variable.bindings().stream().map(CodeFile::of).distinct().toList();
      boolean readEarlier =
          !homes.isEmpty()
              && variable.reads().stream()
                  .filter(read -> !split.isPerRequestCode(read))
                  .mapToInt(read -> order.indexOf(CodeFile.of(read)))
                  .anyMatch(place -> place >= 0 && place < order.indexOf(homes.get(0)));
      if (homes.size() > 1 || readEarlier) {
        return true;
      }
    }
    return false;
  }
}
