package org.web2py4web.emit.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.emit.python.Fixtures;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Symbol;

/** Picks the support code that an app reaches, down to single functions and methods. */
public final class SupportSelection {
  private static final Pattern TAG = Pattern.compile("(?s)\\[\\[(.*?)]]");
  private static final Map<Symbol, Set<String>> APP_OBJECTS = new ConcurrentHashMap<>();

  private final Map<SupportModule, Set<SupportModule.Piece>> kept =
      new TreeMap<>(Comparator.comparing(module -> module.name));
  private final Map<SupportModule.Piece, SupportModule> waiting = new IdentityHashMap<>();
  private final Set<Symbol> seen = new HashSet<>();
  private final Set<String> words = new HashSet<>();
  private final Set<String> appObjects = new TreeSet<>();

  /**
   * The objects of {@code common.py} that a support name may come to use, and whether it raises.
   */
  public static Set<String> appObjectsOf(Symbol symbol) {
    return APP_OBJECTS.computeIfAbsent(
        symbol,
        key -> {
          SupportSelection selection = new SupportSelection();
          selection.add(key);
          selection.takeMethods(method -> true);
          return selection.appObjects;
        });
  }

  public void add(Symbol symbol) {
    if (!symbol.isSupport() || !seen.add(symbol)) {
      return;
    }
    SupportModule module = SupportModule.of(symbol);
    List<SupportModule.Piece> pieces = module.defining(symbol.spelling());
    if (pieces.isEmpty()) {
      throw new IllegalStateException(
          "The support module " + module.name + " does not define " + symbol.name());
    }
    pieces.forEach(piece -> keep(piece, module));
  }

  /**
   * Adds the optional methods that the app's own text, or the support code kept so far, calls for.
   */
  public void completeFor(List<OutputFile.Text> appFiles) {
    List<String> appTexts = appFiles.parallelStream().map(SupportSelection::codeOf).toList();
    appTexts.parallelStream().map(PythonText::members).toList().forEach(words::addAll);
    Map<String, Boolean> occurs = new HashMap<>();
    takeMethods(
        method ->
            method.triggers().isEmpty()
                ? words.contains(method.name())
                : method.triggers().stream()
                    .anyMatch(
                        trigger ->
                            occurs.computeIfAbsent(
                                trigger,
                                key ->
                                    appTexts.parallelStream()
                                        .anyMatch(text -> text.contains(key)))));
  }

  /** Python without its comments; for a template, the code in its tags. */
  private static String codeOf(OutputFile.Text file) {
    String code =
        file.path().endsWith(".py")
            ? file.text()
            : TAG.matcher(file.text())
                .results()
                .map(tag -> tag.group(1))
                .collect(Collectors.joining("\n"));
    return code.lines()
        .filter(line -> !line.stripLeading().startsWith("#"))
        .collect(Collectors.joining("\n"));
  }

  public List<OutputFile> files() {
    List<OutputFile> files = new ArrayList<>();
    kept.forEach((module, pieces) -> files.add(file(module.name, module.textOf(pieces))));
    if (!files.isEmpty()) {
      files.add(
          file(
              "__init__",
              "\"\"\"What this app needs and py4web lacks, or does in an unsafe way. It is yours to"
                  + " change.\"\"\"\n"));
    }
    return files;
  }

  private static OutputFile file(String module, String text) {
    return new OutputFile.Text("support/" + module + ".py", null, text, false, List.of());
  }

  private void takeMethods(Predicate<SupportModule.Piece> wanted) {
    while (true) {
      List<SupportModule.Piece> methods = waiting.keySet().stream().filter(wanted).toList();
      if (methods.isEmpty()) {
        return;
      }
      methods.forEach(method -> keep(method, Objects.requireNonNull(waiting.remove(method))));
    }
  }

  private void keep(SupportModule.Piece piece, SupportModule module) {
    kept.computeIfAbsent(module, key -> Collections.newSetFromMap(new IdentityHashMap<>()))
        .add(piece);
    words.addAll(piece.words());
    appObjects.addAll(piece.appObjects());
    if (!Collections.disjoint(piece.names(), Fixtures.RAISING)) {
      appObjects.add(Fixtures.RAISES);
    }
    piece.optional().forEach(method -> waiting.put(method, module));
    piece.names().stream().map(module::resolve).filter(Objects::nonNull).forEach(this::add);
  }
}
