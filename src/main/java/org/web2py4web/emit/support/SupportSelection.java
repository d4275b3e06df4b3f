package org.web2py4web.emit.support;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.rewrite.engine.Symbol;

/** Picks the support modules that an app reaches. Each arrives whole, the same in every app. */
public final class SupportSelection {
  private SupportSelection() {}

  /** The modules of the symbols, with all that those import. */
  public static List<OutputFile> filesFor(Collection<Symbol> symbols) {
    Map<String, OutputFile> files = new TreeMap<>();
    symbols.forEach(symbol -> collectFiles(symbol, files));
    return List.copyOf(files.values());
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
