package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.SourceFile;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ViewSyntax;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Span;

/** One parsed file of a py4web app. It does not change once it is made. */
final class LinkedFile {
  /** Support modules are the same in every app, and an installation has many apps. */
  private static final Map<String, LinkedFile> SUPPORT = new ConcurrentHashMap<>();

  final SourceFile source;
  final SourceTree tree;
  final Globals globals;
  final @Nullable SyntaxException failure;

  private LinkedFile(SourceFile source) {
    this.source = source;
    SourceTree parsed;
    SyntaxException refusal = null;
    try {
      parsed =
          isTemplate() ? ViewSyntax.parse(source, "[[", "]]").tree() : PythonSyntax.parse(source);
    } catch (SyntaxException e) {
      parsed = new SourceTree(new Span(source, 0, 0), List.of(), List.of());
      refusal = e;
    }
    tree = parsed;
    failure = refusal;
    globals = new Globals(tree);
  }

  static LinkedFile of(SourceFile source) {
    if (!source.path().startsWith("support/")) {
      return new LinkedFile(source);
    }
    LinkedFile known = SUPPORT.get(source.path());
    if (known == null || !known.source.text().equals(source.text())) {
      known = new LinkedFile(source);
      SUPPORT.put(source.path(), known);
    }
    return known;
  }

  String path() {
    return source.path();
  }

  boolean isTemplate() {
    return source.path().startsWith("templates/");
  }

  boolean isSupport() {
    return source.path().startsWith("support/");
  }

  /** Its dotted name below the app's package, which is itself the empty name. */
  String module() {
    return path().replaceFirst("(^|/)__init__\\.py$|\\.py$", "").replace('/', '.');
  }

  /** The dotted name that a relative import means; null if it leaves the app. */
  @Nullable String resolve(int level, String module) {
    List<String> parts = new ArrayList<>(List.of(path().split("/", -1)));
    if (level > parts.size()) {
      return null;
    }
    parts.subList(parts.size() - level, parts.size()).clear();
    if (!module.isEmpty()) {
      parts.add(module);
    }
    return String.join(".", parts);
  }

  /** The module of the app that an import reads from; null for any other. */
  @Nullable String resolve(ImportFrom from) {
    return from.level() == 0 ? null : resolve(from.level(), from.module());
  }

  List<ImportFrom> stars() {
    return globals.imports.stream()
        .flatMap(
            statement ->
                statement instanceof ImportFrom from && from.isStar()
                    ? Stream.of(from)
                    : Stream.empty())
        .toList();
  }
}
