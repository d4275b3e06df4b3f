package org.web2py4web.rewrite.views;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.ViewDirective;

/**
 * How the views of an app build on each other. Renoir overrides only a block that the direct layout
 * has once and outside any other; web2py reaches any block of any ancestor or included file.
 */
final class Layouts {
  private final Map<String, Outline> outlines = new TreeMap<>();
  private final Map<String, Set<String>> ancestors = new HashMap<>();
  private final Map<String, Set<String>> overriddenBelow = new HashMap<>();
  private final List<String> candidates;
  private final Set<String> included = new HashSet<>();
  private final Set<String> beyondRenoir = new HashSet<>();

  private Layouts(Application app) {
    app.files(CodeFile.Kind.VIEW).forEach(view -> outlines.put(view.path(), new Outline(view)));
    outlines.values().forEach(outline -> included.addAll(outline.includes()));
    Set<String> actionViews = new HashSet<>();
    app.actions().forEach(a -> actionViews.add("views/" + a.controller() + "/" + a.function()));
    candidates =
        outlines.keySet().stream()
            .filter(path -> outline(path).takesContent() && !included.contains(path))
            .filter(path -> !actionViews.contains(path.replaceFirst("\\.\\w+$", "")))
            .toList();
    for (String path : outlines.keySet()) {
      ancestors.put(
          path, reach(path, view -> view.hasUnnamedLayout() ? candidates : view.layouts()));
      noteOverrides(path);
    }
  }

  static Layouts of(Application app) {
    return app.derived(Layouts.class, () -> new Layouts(app));
  }

  Outline outline(String path) {
    return Objects.requireNonNull(outlines.get(path), path);
  }

  /** Whether a view is extended, or has no other use; elsewhere a bare include prints nothing. */
  boolean isLayout(String path) {
    return overriddenBelow.containsKey(path) || candidates.contains(path);
  }

  boolean choosesLayoutAtRunTime() {
    return outlines.values().stream().anyMatch(Outline::choosesLayoutAtRunTime);
  }

  /** Whether some page overrides the block in a place that Renoir does not reach. */
  boolean isBeyondRenoir(String block) {
    return beyondRenoir.contains(block);
  }

  /** Whether a layout above the view, or a file included there, has the block. */
  boolean inherits(String path, String block) {
    return ancestors.getOrDefault(path, Set.of()).stream()
        .anyMatch(layout -> allBlockNames(layout).contains(block));
  }

  /** On web2py, {@code super} finds no block that lacks its end or lies in an included file. */
  boolean hasSuper(String path, String block) {
    return ancestors.getOrDefault(path, Set.of()).stream()
        .anyMatch(layout -> outline(layout).ends(block));
  }

  /** Whether Renoir will find the block for a {@code super} in the view. */
  boolean canCallSuper(String path, String block) {
    return !isBeyondRenoir(block) && hasOuterBlockAbove(path, block);
  }

  /** Whether a layout above the view has the block outside all other blocks. */
  boolean hasOuterBlockAbove(String path, String block) {
    return ancestors.getOrDefault(path, Set.of()).stream()
        .anyMatch(layout -> outline(layout).outerBlockNames().contains(block));
  }

  /** The blocks that a layout in the middle must repeat, so that pages below can override them. */
  List<String> blocksToHandOn(String path) {
    return overriddenBelow.getOrDefault(path, Set.of()).stream()
        .filter(name -> !outline(path).outerBlockNames().contains(name) && canCallSuper(path, name))
        .toList();
  }

  private void noteOverrides(String path) {
    List<String> overrides = outline(path).outerBlockNames();
    for (String layout : ancestors.getOrDefault(path, Set.of())) {
      overriddenBelow.computeIfAbsent(layout, key -> new TreeSet<>()).addAll(overrides);
      for (String name : overrides) {
        int reachable = outline(layout).outerBlockNames().contains(name) ? 1 : 0;
        // Renoir would put a page that inherits the block around its own content inside itself.
        boolean inheritsItself =
            outline(layout).hasInside(name, ViewDirective.Kind.INCLUDE)
                && outline(path).hasInside(name, ViewDirective.Kind.SUPER);
        if (inheritsItself || Collections.frequency(allBlockNames(layout), name) > reachable) {
          beyondRenoir.add(name);
        }
      }
    }
  }

  private List<String> allBlockNames(String layout) {
    Set<String> files = new LinkedHashSet<>(reach(layout, Outline::includes));
    files.add(layout);
    return files.stream()
        .flatMap(file -> outline(file).blocks().stream())
        .map(Outline.NamedBlock::name)
        .toList();
  }

  /** The other views that can be reached from one by any number of steps. */
  private Set<String> reach(String start, Function<Outline, List<String>> step) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      for (String next : step.apply(outline(waiting.pop()))) {
        if (outlines.containsKey(next) && !next.equals(start) && found.add(next)) {
          waiting.add(next);
        }
      }
    }
    return found;
  }
}
