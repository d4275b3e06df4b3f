package org.web2py4web.emit.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.engine.Todo;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;

/** The link check: what fails in the code of a py4web app, as far as its text can tell. */
public final class Linker {
  private final Map<String, LinkedFile> files = new TreeMap<>();
  private final List<Fault> faults;

  /**
   * Checks an app.
   *
   * @param code its Python files and templates, with line feeds
   * @param paths all its files, also those that are not to be checked
   */
  public Linker(List<SourceFile> code, Set<String> paths) {
    List<LinkedFile> parsed = code.parallelStream().map(LinkedFile::of).toList();
    parsed.forEach(file -> files.put(file.path(), file));
    Modules modules = new Modules(parsed, paths);
    TemplateNames templates = new TemplateNames(parsed, paths);
    Map<Node, Fault> byNode = new LinkedHashMap<>();
    parsed.parallelStream().map(file -> inPython(file, modules)).toList().forEach(byNode::putAll);
    new StartUp(modules, byNode).run();
    List<Fault> all = new ArrayList<>(byNode.values());
    parsed.parallelStream().map(file -> others(file, templates)).toList().forEach(all::addAll);
    faults = telling(all);
  }

  /** Whether the check reads a file of this path. */
  public static boolean isCode(String path) {
    return (path.endsWith(".py") && !path.matches("(static|private|unconverted|uploads)/.*"))
        || path.startsWith("templates/");
  }

  /** The faults by place. Of those with one key, only the weightiest is given. */
  public List<Fault> faults() {
    return faults;
  }

  /** The tree of a file; null if it was not checked or does not parse. */
  public @Nullable SourceTree tree(String path) {
    LinkedFile file = files.get(path);
    return file == null || file.failure != null ? null : file.tree;
  }

  private static Map<Node, Fault> inPython(LinkedFile file, Modules modules) {
    if (file.isTemplate()) {
      return Map.of();
    }
    Map<Node, Fault> found = References.unresolvedIn(file, modules);
    Fault syntax = syntaxFault(file);
    if (syntax != null) {
      found.put(file.tree, syntax);
    }
    return found;
  }

  private static List<Fault> others(LinkedFile file, TemplateNames templates) {
    List<Fault> found = new ArrayList<>(file.isSupport() ? List.of() : Leftovers.in(file));
    if (file.isTemplate()) {
      found.addAll(templates.unresolvedIn(file));
      // Renoir nests blocks in ways of its own, so a template that we cannot parse may be sound.
      Fault syntax = file.failure == null ? syntaxFault(file) : null;
      if (syntax != null) {
        found.add(syntax);
      }
    }
    return found;
  }

  private static @Nullable Fault syntaxFault(LinkedFile file) {
    SyntaxException failure = file.failure;
    if (failure == null) {
      return Python3.firstFault(file.tree);
    }
    int offset = file.source.lineStart(failure.line()) + failure.column() - 1;
    return new Fault(
        Fault.Kind.SYNTAX, file.source, offset, "", "", String.valueOf(failure.getMessage()));
  }

  private List<Fault> telling(List<Fault> all) {
    Set<String> linesWithLeftovers = new HashSet<>();
    Set<String> keys = new HashSet<>();
    List<Fault> kept = new ArrayList<>();
    all.sort(
        Comparator.comparing((Fault fault) -> !fault.stopsApp())
            .thenComparing(fault -> !fault.stopsLoading())
            .thenComparing(fault -> fault.kind() != Fault.Kind.LEFTOVER));
    for (Fault fault : all) {
      String line = fault.path() + ":" + fault.line();
      if (fault.kind() == Fault.Kind.LEFTOVER) {
        linesWithLeftovers.add(line);
      }
      boolean isNoted =
          hasTodo(fault) || (fault.kind() == Fault.Kind.NAME && linesWithLeftovers.contains(line));
      // Loading ends at the first place, so one item says it for the whole file.
      String key = fault.stopsLoading() ? fault.path() + " " + fault.name() : fault.key();
      if ((fault.stopsLoading() || !isNoted) && keys.add(key)) {
        kept.add(fault);
      }
    }
    kept.sort(
        Comparator.comparing(Fault::path).thenComparing(Fault::line).thenComparing(Fault::column));
    return kept;
  }

  /** Whether a TODO on its line, or in the comments just above, names it already. */
  private boolean hasTodo(Fault fault) {
    SourceFile source = Objects.requireNonNull(files.get(fault.path())).source;
    for (int line = fault.line(); line > 0; line--) {
      String text = source.lineText(line);
      if (line < fault.line() && !text.stripLeading().startsWith("#")) {
        break;
      }
      int mark = text.indexOf(Todo.MARK);
      if (mark >= 0 && !fault.name().isEmpty() && text.indexOf(fault.name(), mark) >= 0) {
        return true;
      }
    }
    return false;
  }
}
