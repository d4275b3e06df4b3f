package org.web2py4web.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.web2py4web.analysis.flow.Constants;
import org.web2py4web.analysis.flow.Flow;
import org.web2py4web.analysis.scaffold.DeadBranches;
import org.web2py4web.analysis.scaffold.ScratchFunctions;
import org.web2py4web.analysis.scaffold.UnusedObjects;
import org.web2py4web.analysis.scope.Binder;
import org.web2py4web.analysis.scope.CurrentAliases;
import org.web2py4web.analysis.scope.Exposure;
import org.web2py4web.analysis.scope.ImportBinder;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.analysis.scope.NamespaceUse;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.analysis.scope.ViewInputs;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.Progress;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** The first half of the analysis: every file parsed, and every name tied to what it means. */
public final class BoundCode {
  final List<CodeFile> files;
  final Map<String, CodeFile> byPath = new HashMap<>();
  final List<BrokenFile> broken;
  final List<Unit> units = new ArrayList<>();
  final List<Action> actions;
  final Set<String> dropped = new TreeSet<>();
  final Scope models = new Scope(Scope.Kind.MODELS, null);
  public final Flow flow;
  public final AppConfig config;
  public final Constants constants;
  final OwnModules modules;
  final ViewInputs views;

  BoundCode(AppSource source, Delimiters delimiters, Progress progress) {
    config = AppConfig.read(source);
    SourceLoader loader = new SourceLoader(source, progress);
    List<CodeFile> python = ScratchFunctions.named(loader.python());
    List<CodeFile> templates = loader.views(python, new ViewDelimiters(python, delimiters));
    files = Stream.concat(python.stream(), templates.stream()).toList();
    broken = loader.broken();
    modules = new OwnModules(source.paths(), python);
    views = new ViewInputs(templates);
    python.forEach(new DeadBranches(python, source, config, dropped)::mark);
    files.forEach(this::open);
    CurrentAliases aliases = new CurrentAliases(python);
    List<Binder> binders = files.stream().map(file -> new Binder(file, aliases)).toList();
    inOrder(binders, Binder::declare);
    new ImportBinder(modules).bind(binders);
    inOrder(binders.subList(0, python.size()), Binder::resolve);
    boolean addsGlobals = noteNamespaceUses(python);
    flow = new Flow(python, modules, models, addsGlobals);
    addViews(templates, binders.subList(python.size(), binders.size()));
    constants = new Constants(flow, config, source.name());
    new UnusedObjects(files, flow, dropped).mark(models);
    actions = exposedFunctions();
  }

  private void open(CodeFile file) {
    byPath.put(file.path(), file);
    file.scope(
        switch (file.kind()) {
          case MODEL -> models;
          case MODULE -> new Scope(Scope.Kind.FILE, file.isScript() ? models : null);
          case CONTROLLER, VIEW -> new Scope(Scope.Kind.FILE, models);
        });
    List<? extends Node> parts =
        file.kind() == CodeFile.Kind.VIEW || file.tree().statements().isEmpty()
            ? List.of(file.tree())
            : file.tree().statements();
    for (Node part : parts) {
      addUnit(file, part);
      if (part instanceof ClassDef type) {
        type.body().statements().stream()
            .filter(FunctionDef.class::isInstance)
            .forEach(method -> addUnit(file, method));
      }
    }
  }

  private void addUnit(CodeFile file, Node part) {
    Unit unit = new Unit(units.size(), file, part);
    units.add(unit);
    file.add(unit);
  }

  /** A view's names are those that the actions return, so they are bound once that is known. */
  private void addViews(List<CodeFile> templates, List<Binder> binders) {
    Map<FunctionDef, List<Variable>> inputs = new LinkedHashMap<>();
    for (Action action : exposedFunctions()) {
      inputs.put(
          action.definition(), views.declare(action, flow.returnedNames(action.definition())));
    }
    views.shareGluonImports();
    binders.forEach(Binder::resolve);
    flow.addViews(templates, inputs);
    calls(templates).forEach(this::noteLookUp);
  }

  /** A module's names are its own, so modules can go in parallel; all else shares the models'. */
  private static void inOrder(List<Binder> binders, Consumer<Binder> step) {
    binders.parallelStream()
        .filter(binder -> binder.file().kind() == CodeFile.Kind.MODULE && !binder.file().isScript())
        .forEach(step);
    binders.stream()
        .filter(binder -> binder.file().kind() != CodeFile.Kind.MODULE || binder.file().isScript())
        .forEach(step);
  }

  private List<Action> exposedFunctions() {
    return files.stream()
        .filter(file -> file.kind() == CodeFile.Kind.CONTROLLER)
        .flatMap(file -> Exposure.actionsOf(file).stream())
        .toList();
  }

  /** Notes {@code 'name' in globals()} and {@code globals().get('name')} in a view. */
  private void noteLookUp(Call call) {
    if (call.function() instanceof Name function
        && (function.id().equals("globals") || function.id().equals("locals"))) {
      Node user = call.parent() instanceof Attribute method ? method.parent() : call.parent();
      for (StringLiteral name : Objects.requireNonNull(user).findAll(StringLiteral.class)) {
        Variable variable = models.own(name.value());
        if (variable != null) {
          variable.noteLookUp();
        }
      }
    }
  }

  /** Notes code that can ask for any name of the models; says whether it can add names too. */
  private boolean noteNamespaceUses(List<CodeFile> python) {
    List<Call> uses =
        calls(python.stream().filter(file -> file.kind() != CodeFile.Kind.MODULE).toList()).stream()
            .filter(
                call ->
                    call.function() instanceof Name function
                        && Variable.of(function) == null
                        && NamespaceUse.opens(call, function.id()))
            .toList();
    if (!uses.isEmpty()) {
      models.variables().forEach(Variable::noteLookUp);
    }
    return uses.stream().anyMatch(Mutations::changes);
  }

  private static List<Call> calls(List<CodeFile> files) {
    return files.parallelStream()
        .flatMap(file -> file.tree().findAll(Call.class).stream())
        .filter(call -> call.function() instanceof Name && !CodeFile.of(call).isInDeadCode(call))
        .toList();
  }
}
