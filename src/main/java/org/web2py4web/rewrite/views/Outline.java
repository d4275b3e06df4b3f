package org.web2py4web.rewrite.views;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ViewDirective;

/** The directives of one view: what it extends and includes, and the blocks it has. */
final class Outline {
  private final List<ViewDirective> directives;
  private final List<NamedBlock> blocks = new ArrayList<>();
  private final List<String> includes = new ArrayList<>();
  private final Set<String> ended = new HashSet<>();
  private @Nullable Expr layout;
  private boolean takesContent;

  Outline(CodeFile view) {
    directives = new ArrayList<>(view.tree().findAll(ViewDirective.class));
    directives.sort(Comparator.comparingInt(ViewDirective::start));
    Deque<ViewDirective> open = new ArrayDeque<>();
    for (ViewDirective directive : directives) {
      Expr target = directive.target();
      if (directive.kind() == ViewDirective.Kind.BLOCK) {
        open.push(directive);
      } else if (directive.kind() == ViewDirective.Kind.END && !open.isEmpty()) {
        ended.add(open.getFirst().name());
        close(open, directive.start());
      } else if (directive.kind() == ViewDirective.Kind.EXTEND) {
        layout = target; // of several, web2py applies the last
      } else if (directive.kind() == ViewDirective.Kind.INCLUDE) {
        takesContent |= target == null;
        includes.addAll(target == null ? List.of() : namedPaths(target));
      }
    }
    while (!open.isEmpty()) {
      close(open, view.source().text().length());
    }
  }

  List<ViewDirective> directives() {
    return directives;
  }

  List<NamedBlock> blocks() {
    return blocks;
  }

  /** The names of the blocks that lie in no other, once for each time they occur. */
  List<String> outerBlockNames() {
    return blocks.stream().filter(NamedBlock::isOuter).map(NamedBlock::name).toList();
  }

  /** The paths of the files that it includes by name. */
  List<String> includes() {
    return includes;
  }

  @Nullable Expr layout() {
    return layout;
  }

  /** The paths of the layouts that it names. */
  List<String> layouts() {
    return layout == null ? List.of() : namedPaths(layout);
  }

  boolean choosesLayoutAtRunTime() {
    return layout != null && ViewPaths.fixedName(layout) == null;
  }

  /** Whether its layout may be one that it does not name. */
  boolean hasUnnamedLayout() {
    return layout != null
        && ViewPaths.outcomes(layout).stream().anyMatch(name -> ViewPaths.fixedName(name) == null);
  }

  /** Whether it has a bare {@code include}. */
  boolean takesContent() {
    return takesContent;
  }

  /** Whether a block of that name has its {@code end}. */
  boolean ends(String name) {
    return ended.contains(name);
  }

  /** Whether a block of that name holds such a directive, without a target. */
  boolean hasInside(String name, ViewDirective.Kind kind) {
    return directives.stream()
        .filter(directive -> directive.kind() == kind && directive.target() == null)
        .anyMatch(
            directive ->
                blocks.stream()
                    .filter(block -> block.name().equals(name))
                    .anyMatch(b -> b.start() < directive.start() && directive.start() < b.end()));
  }

  private void close(Deque<ViewDirective> open, int end) {
    ViewDirective opening = open.pop();
    blocks.add(new NamedBlock(opening.name(), opening.start(), end, open.isEmpty()));
  }

  private static List<String> namedPaths(Expr target) {
    return ViewPaths.outcomes(target).stream()
        .map(outcome -> Objects.requireNonNullElse(ViewPaths.fixedName(outcome), ""))
        .filter(name -> !name.isEmpty())
        .map(ViewPaths::resolve)
        .toList();
  }

  /** From {@code block} to its {@code end}; an outer one lies in no other block. */
  record NamedBlock(String name, int start, int end, boolean isOuter) {}
}
