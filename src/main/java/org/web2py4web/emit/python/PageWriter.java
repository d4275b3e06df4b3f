package org.web2py4web.emit.python;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.placement.ConditionalModels;
import org.web2py4web.analysis.placement.Placement;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.Effects;
import org.web2py4web.rewrite.engine.Namespace;
import org.web2py4web.rewrite.engine.PageSlots;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.rewrite.engine.Templates;
import org.web2py4web.rewrite.models.SharedNamespace;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.SourceTree;

/** Writes {@code page.py}: what the models did on each request, and the names that views see. */
public final class PageWriter {
  private static final String LOADING = ".support.web.loading";
  private static final Pattern CODING_LINE = Pattern.compile("(?m)^#(!|.*coding[:=]).*\\n");

  private final AppPlan plan;
  private final Application app;
  private final PythonModule module = new PythonModule("page.py", null);
  private final Namespace modelNames;
  private final String page;

  public PageWriter(AppPlan plan, Namespace modelNames) {
    this.plan = plan;
    this.modelNames = modelNames;
    app = plan.app();
    page = use(new Symbol(Symbol.COMMON, "page"));
  }

  public void write(List<SplitFile> models, List<CodeFile> views) {
    StringBuilder steps = new StringBuilder(startingValues());
    for (SplitFile model : models) {
      module.drawOn(model.file, plan.run());
      steps.append(perRequestText(model));
    }
    List<String> names = templateNames(views);
    boolean hasSteps = PythonText.hasCode(steps.toString());
    if (hasSteps || !names.isEmpty() || !steps.toString().isBlank()) {
      module.code =
          Templates.render(
              "page.py.ftl",
              Map.of(
                  "page",
                  page,
                  "prepare",
                  freeName("prepare", app.models()),
                  "namesFunction",
                  freeName("template_names", app.models()),
                  "steps",
                  hasSteps ? StatementSplitter.indented(steps.toString().strip() + "\n") : "",
                  "comments",
                  hasSteps ? "" : steps.toString().strip(),
                  "names",
                  names));
      plan.add(module);
      plan.importAtStart("page");
    }
  }

  static String freeName(String wanted, Scope scope) {
    return scope.find(wanted) == null ? wanted : freeName(wanted + "_", scope);
  }

  private String use(Symbol symbol) {
    String spelling = modelNames.spell(symbol, app.models());
    module.symbols.put(spelling, symbol);
    return spelling;
  }

  /** The attributes that web2py's response had from the start, where the app relies on them. */
  private String startingValues() {
    StringBuilder lines = new StringBuilder();
    if (isReliedOn("response.models_to_run")) {
      lines.append(page + ".models_to_run = " + use(new Symbol(LOADING, "usual_models")) + "()\n");
    }
    if (isReliedOn("response.menu")) {
      lines.append(page).append(".menu = []\n");
    }
    if (isReliedOn("response.files") || isUsed("response.include_files")) {
      lines.append(page).append(".files = []\n");
    }
    if (isReliedOn("response.meta") || isUsed("response.include_meta")) {
      lines
          .append(page)
          .append(".meta = ")
          .append(use(new Symbol(".support.storage", "Storage")))
          .append("()\n");
    }
    return lines.toString();
  }

  private boolean isUsed(String meaning) {
    return !app.uses(meaning).isEmpty();
  }

  private boolean isReliedOn(String meaning) {
    if (!isUsed(meaning)) {
      return false;
    }
    Expr first = app.uses(meaning).get(0);
    return !(first.isTarget()
        && first.parent() instanceof Assign assign
        && assign.parent() instanceof SourceTree
        && CodeFile.of(first).kind() == CodeFile.Kind.MODEL
        && !CodeFile.of(first).innerPath().contains("/")
        && !assign.value().text().contains(meaning));
  }

  private String perRequestText(SplitFile model) {
    String text = model.text(Placement.PER_REQUEST);
    if (!model.has(Placement.ONCE)) {
      text += CODING_LINE.matcher(model.text(Placement.ONCE)).replaceAll("");
    }
    text = PythonText.unmixTabs(text).strip();
    if (text.isEmpty()) {
      return "";
    }
    // web2py ran a model in a subfolder only for the controller, or the action, of that name.
    String[] folders = model.file.innerPath().split("/", -1);
    ConditionalModels conditional = app.split().conditionalModels();
    if (!conditional.contains(model.file) || !PythonText.hasCode(text)) {
      return "\n" + text + "\n";
    }
    if (conditional.areChosenByApp()) {
      String test =
          use(new Symbol(LOADING, "runs_model"))
              + "("
              + PythonText.quote(model.file.innerPath())
              + ")";
      return "\nif " + test + ":\n" + StatementSplitter.indented(text + "\n");
    }
    String test =
        use(new Symbol(".support.web.routing", "current_controller"))
            + "() == "
            + PythonText.quote(folders[0]);
    if (folders.length > 2) {
      test +=
          " and "
              + use(new Symbol(".support.web.routing", "current_function"))
              + "() == "
              + PythonText.quote(folders[1]);
    }
    return "\nif " + test + ":\n" + StatementSplitter.indented(text + "\n");
  }

  private List<String> templateNames(List<CodeFile> views) {
    Map<String, String> entries = new TreeMap<>();
    Set<Variable> variables = new LinkedHashSet<>();
    for (CodeFile view : views) {
      Effects effects = plan.run().effects(view.units().get(0));
      variables.addAll(effects.variables());
      effects
          .symbols()
          .forEach(
              (spelling, symbol) -> {
                if (!isGivenByPy4web(spelling, symbol)) {
                  String name = KnownNames.root(spelling);
                  String value = use(symbol);
                  entries.put(
                      name, name + "=" + (spelling.contains(".") ? KnownNames.root(value) : value));
                }
              });
    }
    app.models().variables().stream()
        .filter(
            variable ->
                variable.isLookedUpByViews() && !SharedNamespace.isGone(app.meaning(variable)))
        .filter(variable -> variable.imported() == null || plan.homes().isRepeatable(variable))
        .forEach(variables::add);
    variables.stream()
        .filter(this::exists)
        .forEach(variable -> entries.put(variable.name(), entry(variable)));
    return List.copyOf(entries.values());
  }

  private boolean exists(Variable variable) {
    return !variable.isFromGluon()
        && !variable.isDeleted()
        && variable.bindings().stream()
            .anyMatch(binding -> !CodeFile.of(binding).isInDeadCode(binding));
  }

  private String entry(Variable variable) {
    String name = variable.name();
    if (!app.split().isOnPage(variable)) {
      module.variables.add(variable);
      return name + "=" + name;
    }
    String value = page + "." + PageSlots.of(variable, app);
    return variable.isLookedUpByViews()
            && variable.bindings().stream()
                .noneMatch(binding -> Unit.of(binding).node() == binding.parent())
        ? "**({} if " + value + " is None else {" + PythonText.quote(name) + ": " + value + "})"
        : name + "=" + value;
  }

  private static boolean isGivenByPy4web(String spelling, Symbol symbol) {
    return spelling.equals(symbol.name())
        && (symbol.module().equals("yatl.helpers")
            || (symbol.module().equals("py4web") && spelling.matches("URL|request")));
  }
}
