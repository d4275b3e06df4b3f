package org.web2py4web.analysis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** Finds the delimiters of each view, from where the app sets {@code response.delimiters}. */
final class ViewDelimiters {
  private final Map<String, Delimiters> byPathPrefix = new TreeMap<>(Comparator.reverseOrder());
  private Delimiters general;

  ViewDelimiters(List<CodeFile> pythonFiles, Delimiters fallback) {
    general = fallback;
    for (CodeFile file : pythonFiles) {
      if (file.source().text().contains("delimiters")) {
        file.walkLive(file.tree(), node -> learn(node, file));
      }
    }
  }

  private void learn(Node node, CodeFile file) {
    if (!(node instanceof Attribute target)
        || !target.name().equals("delimiters")
        || !target.value().text().endsWith("response")) {
      return;
    }
    Delimiters pair = pair(Assignments.valueOf(target));
    if (pair == null) {
      return;
    }
    FunctionDef function = target.findAncestor(FunctionDef.class);
    if (file.kind() != CodeFile.Kind.CONTROLLER) {
      general = pair;
    } else {
      byPathPrefix.put(
          "views/" + file.stem() + "/" + (function == null ? "" : function.name() + "."), pair);
    }
  }

  private static @Nullable Delimiters pair(@Nullable Expr marks) {
    List<String> texts =
        marks == null
            ? List.of()
            : marks.findAll(StringLiteral.class).stream().map(StringLiteral::value).toList();
    return texts.size() == 2 && !texts.contains("")
        ? new Delimiters(texts.get(0), texts.get(1))
        : null;
  }

  /** Hands the pair of a view on to the layouts and partials that it names, and so on. */
  void follow(Supplier<List<SourceFile>> views) {
    int known = 0;
    while (known < byPathPrefix.size()) {
      known = byPathPrefix.size();
      List<SourceFile> all = views.get();
      Set<String> usual = new HashSet<>();
      all.forEach(view -> usual.addAll(namedIn(view, general)));
      for (SourceFile view : all) {
        Delimiters pair = of(view);
        namedIn(view, pair).stream()
            .filter(path -> !usual.contains(path))
            .forEach(path -> byPathPrefix.putIfAbsent(path, pair));
      }
    }
  }

  private static List<String> namedIn(SourceFile view, Delimiters pair) {
    return Pattern.compile(Pattern.quote(pair.open()) + "\\s*(?:include|extend) +['\"]([^'\"]+)")
        .matcher(view.text())
        .results()
        .map(directive -> "views/" + directive.group(1))
        .toList();
  }

  Delimiters of(SourceFile view) {
    for (Map.Entry<String, Delimiters> entry : byPathPrefix.entrySet()) {
      if (view.path().startsWith(entry.getKey())) {
        return entry.getValue();
      }
    }
    // A layout or partial that only such actions use is written in their pair.
    for (Delimiters local : byPathPrefix.values()) {
      Pattern tag = Pattern.compile(Pattern.quote(local.open()) + "\\s*(=|include\\b|extend\\b)");
      Pattern usual =
          Pattern.compile(Pattern.quote(general.open()) + "\\s*(=|include\\b|extend\\b)");
      if (tag.matcher(view.text()).find() && !usual.matcher(view.text()).find()) {
        return local;
      }
    }
    return general;
  }
}
