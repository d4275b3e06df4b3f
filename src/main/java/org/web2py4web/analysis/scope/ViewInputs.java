package org.web2py4web.analysis.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Action;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** Declares, in each view, the names that the actions which render it return. */
public final class ViewInputs {
  private final Map<String, CodeFile> views = new LinkedHashMap<>();
  private final Map<String, List<CodeFile>> viewsByRoute = new HashMap<>();
  private final Set<String> allNames = new HashSet<>();

  public ViewInputs(List<CodeFile> files) {
    for (CodeFile view : files) {
      views.put(view.innerPath(), view);
      if (view.isOutsideView()) {
        views.putIfAbsent(view.path(), view);
        views.putIfAbsent(view.path().substring(view.path().lastIndexOf('/') + 1), view);
      }
      String route = view.stem().replaceFirst("\\.mobile$", "");
      viewsByRoute.computeIfAbsent(route, key -> new ArrayList<>()).add(view);
    }
  }

  /** The views that carry an action's name, one for each extension. */
  public List<CodeFile> ownViews(Action action) {
    return viewsByRoute.getOrDefault(action.route(), List.of());
  }

  /** The view that a text names, as {@code extend}, {@code include} and actions name them. */
  public @Nullable CodeFile named(String path) {
    return views.get(
        path.startsWith("./") || path.startsWith("../")
            ? path.replaceFirst("^(\\.\\.?/)+", "")
            : path);
  }

  /** The model's variable that a view's own variable hides, and may still start out as. */
  public static @Nullable Variable inModels(Variable variable) {
    Scope models = variable.scope().isOutermost() ? variable.scope().parent() : null;
    return models == null ? null : models.own(variable.name());
  }

  /** Every name that some action returns. */
  public Set<String> allNames() {
    return allNames;
  }

  /** Gives the variables that the names became. */
  public List<Variable> declare(Action action, Map<String, List<Expr>> names) {
    List<Variable> declared = new ArrayList<>();
    allNames.addAll(names.keySet());
    Set<CodeFile> rendered = new LinkedHashSet<>(ownViews(action));
    rendered.addAll(namedIn(action.definition()));
    for (CodeFile view : rendered) {
      if (!view.innerPath().startsWith("generic.")) {
        declare(view, names, declared);
        // Layouts and partials serve other actions too, so they keep web2py's own names.
        Map<String, List<Expr>> harmless = new LinkedHashMap<>(names);
        harmless.keySet().removeIf(name -> view.scope().parent() != null && isTaken(name, view));
        namedIn(view.tree()).forEach(part -> declare(part, harmless, declared));
      }
    }
    return declared;
  }

  /** A view's imports reached its layout and partials. Those of gluon go, so each needs its own. */
  public void shareGluonImports() {
    List<Variable> imported =
        views.values().stream()
            .flatMap(view -> view.scope().variables().stream())
            .filter(Variable::isFromGluon)
            .toList();
    for (CodeFile view : views.values()) {
      for (Variable variable : imported) {
        if (view.scope().find(variable.name()) == null
            && !allNames.contains(variable.name())
            && view.source().text().contains(variable.name())) {
          view.scope().declare(variable.name()).imported = variable.imported;
        }
      }
    }
  }

  private static boolean isTaken(String name, CodeFile view) {
    Scope models = view.scope().parent();
    return KnownNames.isWeb2py(name)
        || KnownNames.isBuiltin(name)
        || (models != null && models.own(name) != null);
  }

  private static void declare(
      CodeFile view, Map<String, List<Expr>> names, List<Variable> declared) {
    names.forEach(
        (name, values) -> {
          if (view.source().text().contains(name)) {
            Variable variable = view.scope().declare(name);
            variable.values.addAll(values);
            declared.add(variable);
          }
        });
  }

  private List<CodeFile> namedIn(Node code) {
    return code.findAll(StringLiteral.class).stream()
        .flatMap(text -> Stream.ofNullable(named(text.value())))
        .toList();
  }
}
