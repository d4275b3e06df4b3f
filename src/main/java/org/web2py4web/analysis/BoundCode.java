package org.web2py4web.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.web2py4web.analysis.flow.Constants;
import org.web2py4web.analysis.flow.Meanings;
import org.web2py4web.analysis.scaffold.DeadBranches;
import org.web2py4web.analysis.scaffold.ScratchFunctions;
import org.web2py4web.analysis.scaffold.UnusedObjects;
import org.web2py4web.analysis.scope.Binder;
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
  final Meanings meanings = new Meanings();
  public final AppConfig config;
  public final Constants constants;
  final OwnModules modules;
  final ViewInputs views;

  BoundCode(AppSource source, Delimiters delimiters, Progress progress) {
    config = AppConfig.read(source);
    constants = new Constants(meanings, config, source.name());
    SourceLoader loader = new SourceLoader(source, progress);
    List<CodeFile> python = ScratchFunctions.named(loader.python());
    List<CodeFile> templates = loader.views(new ViewDelimiters(python, delimiters));
    files = Stream.concat(python.stream(), templates.stream()).toList();
    broken = loader.broken();
    modules = new OwnModules(source.paths(), python);
    views = new ViewInputs(templates);
    python.forEach(new DeadBranches(source, config, dropped)::mark);
    files.forEach(this::open);
    bindNames();
    files.parallelStream()
        .map(BoundCode::callsAndTargets)
        .toList()
        .forEach(nodes -> nodes.forEach(this::learn));
    new UnusedObjects(files, meanings, dropped).mark(models);
    actions = exposedFunctions();
  }

  private void open(CodeFile file) {
    byPath.put(file.path(), file);
    file.scope(
        switch (file.kind()) {
          case MODEL -> models;
          case MODULE -> new Scope(Scope.Kind.FILE, null);
          case CONTROLLER, VIEW -> new Scope(Scope.Kind.FILE, models);
        });
    List<? extends Node> parts =
        file.kind() == CodeFile.Kind.VIEW || file.tree().statements().isEmpty()
            ? List.of(file.tree())
            : file.tree().statements();
    for (Node part : parts) {
      Unit unit = new Unit(units.size(), file, part);
      units.add(unit);
      file.add(unit);
    }
  }

  private void bindNames() {
    List<Binder> binders = files.stream().map(Binder::new).toList();
    inOrder(binders, Binder::declare);
    new ImportBinder(modules).bind(binders);
    inOrder(
        binders.stream().filter(binder -> binder.file().kind() != CodeFile.Kind.VIEW).toList(),
        Binder::resolve);
    exposedFunctions().forEach(views::declare);
    views.shareGluonImports();
    binders.stream()
        .filter(binder -> binder.file().kind() == CodeFile.Kind.VIEW)
        .forEach(Binder::resolve);
  }

  /** A module's names are its own, so modules can go in parallel; all else shares the models'. */
  private static void inOrder(List<Binder> binders, Consumer<Binder> step) {
    binders.parallelStream()
        .filter(binder -> binder.file().kind() == CodeFile.Kind.MODULE)
        .forEach(step);
    binders.stream().filter(binder -> binder.file().kind() != CodeFile.Kind.MODULE).forEach(step);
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
        && (function.id().equals("globals") || function.id().equals("locals"))
        && CodeFile.of(call).kind() == CodeFile.Kind.VIEW) {
      Node user = call.parent() instanceof Attribute method ? method.parent() : call.parent();
      for (StringLiteral name : Objects.requireNonNull(user).findAll(StringLiteral.class)) {
        Variable variable = models.own(name.value());
        if (variable != null) {
          variable.noteLookUp();
        }
      }
    }
  }

  private void noteNamespaceUse(Call call) {
    if (call.function() instanceof Name function
        && Variable.of(function) == null
        && NamespaceUse.opens(call, function.id())) {
      CodeFile.Kind kind = CodeFile.of(call).kind();
      if (kind == CodeFile.Kind.MODEL || kind == CodeFile.Kind.CONTROLLER) {
        models.variables().forEach(variable -> variable.noteLookUp());
        meanings.addsGlobals |= Mutations.changes(call);
      }
    }
  }

  private static List<Node> callsAndTargets(CodeFile file) {
    List<Node> nodes = new ArrayList<>();
    file.walkLive(
        file.tree(),
        node -> {
          if (node instanceof Call
              || (node instanceof Attribute attribute && attribute.isTarget())) {
            nodes.add(node);
          }
        });
    return nodes;
  }

  private void learn(Node node) {
    if (node instanceof Attribute attribute && attribute.isTarget()) {
      meanings.learn(attribute);
    } else if (node instanceof Call call) {
      meanings.handed.learn(call);
      noteLookUp(call);
      noteNamespaceUse(call);
    }
  }
}
