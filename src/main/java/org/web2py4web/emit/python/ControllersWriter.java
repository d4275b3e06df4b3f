package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.BrokenFile;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.placement.Placement;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.FileRewriter;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.requests.RouteParameters;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/** Writes the controllers, and gives each action its routes and fixtures. */
public final class ControllersWriter {
  private final AppPlan plan;
  private final Fixtures fixtures;

  public ControllersWriter(AppPlan plan, Fixtures fixtures) {
    this.plan = plan;
    this.fixtures = fixtures;
  }

  public void write(List<SplitFile> controllers, List<BrokenFile> broken) {
    boolean single = controllers.size() + broken.size() == 1;
    ModuleNames names = new ModuleNames();
    UnaryOperator<String> pathOf =
        stem -> single ? "controllers.py" : "controllers/" + names.of(stem, "controller") + ".py";
    Map<Node, Action> actions = new HashMap<>();
    plan.app().actions().forEach(action -> actions.put(action.definition(), action));
    List<PythonModule> modules = new ArrayList<>();
    for (SplitFile controller : controllers) {
      PythonModule module =
          plan.add(new PythonModule(pathOf.apply(controller.file.stem()), controller.file));
      module.code =
          UnusedImports.without(
                  controller,
                  plan,
                  chunk -> {
                    Action action = actions.get(chunk.statement());
                    return action == null || chunk.code().isEmpty()
                        ? chunk.code()
                        : published(action, chunk.code(), controller.rewriter);
                  },
                  List.of(controller))
              + perRequestPart(controller);
      module.drawOn(controller.file, plan.run());
      modules.add(module);
    }
    for (BrokenFile file : broken) {
      modules.add(BrokenFiles.stubController(file, pathOf.apply(BrokenFiles.stem(file)), plan));
    }
    modules.forEach(
        module ->
            plan.loadController(
                module.path,
                importsLibrary(module) || (module.origin != null && mayFailToLoad(module.origin))));
    if (modules.size() > 1) {
      plan.addText("controllers/__init__.py", null, "");
    }
  }

  private String published(Action action, String code, FileRewriter rewriter) {
    String decorator = "@" + rewriter.useFor(action.definition(), "action");
    StringBuilder lines = new StringBuilder();
    Routes.of(action, plan.app())
        .forEach(route -> lines.append(decorator).append('(').append(route).append(")\n"));
    List<String> uses = fixtures.of(action, rewriter);
    if (!uses.isEmpty()) {
      lines.append(decorator).append(".uses(").append(String.join(", ", uses)).append(")\n");
    }
    if (action.isCalledDirectly()) {
      // A function that other code calls must stay free of fixtures.
      String thin = PageWriter.freeName(action.function() + "_action", action.file().scope());
      return code
          + "\n\n"
          + lines
          + "def "
          + thin
          + "():\n"
          + PythonText.INDENT
          + "return "
          + action.function()
          + "()\n";
    }
    String parameters = RouteParameters.of(action, plan.app()).signature();
    String header = "(?m)^(\\f?def\\s+" + action.function() + "\\() *\\)";
    return lines
        + (parameters.isEmpty() ? code : code.replaceFirst(header, "$1" + parameters + ")"));
  }

  private static String perRequestPart(SplitFile controller) {
    String text = PythonText.unmixTabs(controller.text(Placement.PER_REQUEST)).strip();
    if (!controller.has(Placement.PER_REQUEST)) {
      return text.isEmpty() ? "" : "\n" + text + "\n";
    }
    String page =
        controller.rewriter.useFor(
            controller.chunks(Placement.PER_REQUEST).get(0).statement(), "page");
    return "\n\n@"
        + page
        + ".before_actions_of("
        + PythonText.quote(controller.file.stem())
        + ")\n"
        + "def "
        + PageWriter.freeName("prepare", controller.file.scope())
        + "():\n"
        + StatementSplitter.indented(text + "\n");
  }

  private static boolean importsLibrary(PythonModule module) {
    return module.symbols.values().stream()
        .map(symbol -> KnownNames.root(symbol.module()))
        .anyMatch(
            root -> !root.matches("|py4web|pydal|yatl") && !KnownNames.isStandardModule(root));
  }

  /** On web2py, a missing library or a failing statement took only its own controller down. */
  private boolean mayFailToLoad(CodeFile controller) {
    return controller.tree().statements().stream()
        .anyMatch(
            statement -> {
              List<ImportedName> imports = ImportedName.in(statement);
              if (!imports.isEmpty()) {
                return imports.stream()
                    .anyMatch(
                        name ->
                            !KnownNames.isGluon(name.module())
                                && !KnownNames.isStandardModule(name.module()));
              }
              if (statement instanceof FunctionDef function) {
                return function.decorators().stream()
                    .map(decorator -> Assignments.chainStart(decorator.expression()))
                    .anyMatch(
                        start -> Variable.of(start) == null && plan.app().meaning(start).isEmpty());
              }
              return !controller.isDead(statement)
                  && plan.app().runsOnce(statement)
                  && !statement.findAll(Name.class).stream().allMatch(Name::isTarget);
            });
  }
}
