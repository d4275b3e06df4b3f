package org.web2py4web.emit.support;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.rewrite.engine.Symbol;

/** Picks the support modules that an app reaches. Each arrives whole, the same in every app. */
public final class SupportSelection {
  /**
   * Not a fixture: it marks code that may end the request, which a plain template cannot survive.
   */
  public static final String RAISES = "raises";

  public static final Set<String> RAISING = Set.of("redirect", "HTTP");

  private static final Map<Symbol, Set<String>> APP_OBJECTS = new ConcurrentHashMap<>();

  private SupportSelection() {}

  /**
   * The objects of {@code common.py} that a support name may come to use, and whether it raises.
   */
  public static Set<String> appObjectsOf(Symbol symbol) {
    return APP_OBJECTS.computeIfAbsent(
        symbol,
        key -> {
          Set<String> objects = new TreeSet<>();
          collectObjects(key, new HashSet<>(), objects);
          return objects;
        });
  }

  /** The modules of the symbols, with all that those import. */
  public static List<OutputFile> filesFor(Collection<Symbol> symbols) {
    Map<String, OutputFile> files = new TreeMap<>();
    symbols.forEach(symbol -> collectFiles(symbol, files));
    return List.copyOf(files.values());
  }

  private static void collectObjects(Symbol symbol, Set<Symbol> seen, Set<String> objects) {
    if (!symbol.isSupport() || !seen.add(symbol)) {
      return;
    }
    SupportModule module = SupportModule.of(symbol);
    Symbol home = module.resolve(symbol.spelling());
    if (home == null) {
      throw new IllegalStateException(module.path + " does not define " + symbol.name());
    }
    collectObjects(home, seen, objects);
    for (SupportModule.Definition definition : module.defining(symbol.spelling())) {
      objects.addAll(definition.appObjects());
      if (!Collections.disjoint(definition.names(), RAISING)) {
        objects.add(RAISES);
      }
      definition.names().stream()
          .map(module::resolve)
          .filter(Objects::nonNull)
          .forEach(used -> collectObjects(used, seen, objects));
    }
  }

  private static void collectFiles(Symbol symbol, Map<String, OutputFile> files) {
    SupportModule module = symbol.isSupport() ? SupportModule.of(symbol) : null;
    if (module == null || files.containsKey(module.path)) {
      return;
    }
    String path = module.path;
    files.put(path, file(path, module.text));
    for (int end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) {
      files.computeIfAbsent(
          path.substring(0, end) + "/__init__.py",
          marker -> file(marker, SupportModule.textOf(marker)));
    }
    module.imports().forEach(imported -> collectFiles(imported, files));
  }

  private static OutputFile file(String path, String text) {
    return new OutputFile.Text(path, null, text, false, List.of());
  }
}
