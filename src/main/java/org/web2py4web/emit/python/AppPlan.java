package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.addresses.ViewReach;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.emit.Converter;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.emit.support.SupportSelection;
import org.web2py4web.rewrite.Finding;
import org.web2py4web.rewrite.Options;
import org.web2py4web.rewrite.RuleSet;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.engine.Symbol;

/** The new app while it is being laid out in memory. */
public final class AppPlan implements NewApp {
  private final Rewriting run;
  private final ModelHomes homes;
  private final Map<String, OutputFile> files = new TreeMap<>();
  private final List<PythonModule> modules = new ArrayList<>();
  private final Set<String> claimed = new HashSet<>();
  private final Set<Symbol> otherSymbols = new LinkedHashSet<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> importedAtStart = new ArrayList<>(List.of("models"));
  private final List<String> controllers = new ArrayList<>();
  private final List<String> fragileControllers = new ArrayList<>();
  private final List<String> importedLast = new ArrayList<>();

  public AppPlan(Rewriting run) {
    this.run = run;
    homes = new ModelHomes(run.app());
  }

  @Override
  public Rewriting run() {
    return run;
  }

  public ModelHomes homes() {
    return homes;
  }

  @Override
  public Application app() {
    return run.app();
  }

  @Override
  public Options options() {
    return run.options();
  }

  public RuleSet rules() {
    return run.rules();
  }

  @Override
  public String name() {
    return Objects.requireNonNullElse(options().name(), app().name());
  }

  void add(OutputFile file) {
    files.put(file.path(), file);
  }

  public PythonModule add(PythonModule module) {
    modules.add(module);
    return module;
  }

  @Override
  public void addText(String path, @Nullable String origin, String text) {
    add(new OutputFile.Text(path, origin, text, false, List.of()));
  }

  @Override
  public void addPython(
      String path, @Nullable String origin, String text, String... namesToImport) {
    newModule(path, origin, text, namesToImport);
  }

  PythonModule newModule(
      String path, @Nullable String origin, String text, String... namesToImport) {
    PythonModule module = add(new PythonModule(path, null));
    module.originPath = origin;
    module.code = text;
    for (String name : namesToImport) {
      Symbol symbol = rules().symbol(name);
      Variable variable = app().models().own(name);
      if (symbol != null) {
        module.symbols.put(symbol.spelling(), symbol);
      } else if (variable != null) {
        module.variables.add(variable);
      } else if (!app().holders(name).isEmpty()) {
        module.symbols.put(name, new Symbol(Symbol.MODELS, app().holders(name).get(0).name()));
      }
    }
    return module;
  }

  @Override
  public void importAtStart(String module) {
    (controllers.isEmpty() && fragileControllers.isEmpty() ? importedAtStart : importedLast)
        .add(module);
  }

  void loadController(String path, boolean mayFail) {
    (mayFail ? fragileControllers : controllers)
        .add(path.replaceFirst("\\.py$", "").replace('/', '.'));
  }

  void addSupport(Symbol symbol) {
    otherSymbols.add(symbol);
  }

  @Override
  public void report(String ruleId, String path, int line, String message) {
    findings.add(run.finding(ruleId, path, line, 1, message));
  }

  @Override
  public void require(String requirement) {
    run.require(requirement);
  }

  @Override
  public void dropped(String what) {
    run.drop(what);
  }

  @Override
  public void keep(String originalPath) {
    claim(originalPath);
    add(new OutputFile.Copy(originalPath, originalPath, app().source().file(originalPath)));
  }

  @Override
  public void claim(String originalPath) {
    claimed.add(originalPath);
  }

  /** The findings that belong to no unit of code. */
  public List<Finding> findings() {
    return findings;
  }

  /** What the modules written so far import. */
  Set<Symbol> symbolsInUse() {
    modules.parallelStream().forEach(PythonModule::dropUnused);
    Set<Symbol> symbols = new LinkedHashSet<>(otherSymbols);
    modules.forEach(module -> symbols.addAll(module.symbols.values()));
    return symbols;
  }

  /** Completes the app: imports, support code, settings and the files that are only copied. */
  public List<OutputFile> finish() {
    Skeleton skeleton = new Skeleton(this);
    skeleton.writeEntryPoint(importedAtStart, controllers, fragileControllers, importedLast);
    SupportSelection.filesFor(symbolsInUse()).forEach(this::add);
    modules.parallelStream().map(module -> module.finish(homes)).toList().forEach(this::add);
    skeleton.writeSettings();
    app().files().stream()
        .filter(file -> !ViewReach.isGeneric(file))
        .forEach(file -> claimed.add(file.path()));
    files.values().stream().map(OutputFile::origin).filter(Objects::nonNull).forEach(claimed::add);
    Set<String> written = new HashSet<>(files.keySet());
    written.add(Converter.GUIDE);
    Copies.add(this, claimed, written);
    return List.copyOf(files.values());
  }
}
