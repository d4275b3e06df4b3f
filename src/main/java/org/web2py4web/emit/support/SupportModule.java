package org.web2py4web.emit.support;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.input.Resources;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.SourceTree;

/** One file of the support library, with its imports. */
final class SupportModule {
  private static final Map<String, SupportModule> LOADED = new ConcurrentHashMap<>();

  final String path;
  final String text;
  private final String dotted;
  private final Map<String, Symbol> imports = new LinkedHashMap<>();

  private SupportModule(String dotted) {
    this.dotted = dotted;
    path = dotted.substring(1).replace('.', '/') + ".py";
    text = textOf(path);
    SourceTree tree = PythonSyntax.parse(new SourceFile(path, text));
    for (ImportFrom statement : tree.findAll(ImportFrom.class)) {
      ImportedName.in(statement).forEach(this::addImport);
    }
  }

  static SupportModule of(Symbol symbol) {
    return LOADED.computeIfAbsent(symbol.module(), SupportModule::new);
  }

  static String textOf(String path) {
    return Resources.text("/python/app/" + path);
  }

  Collection<Symbol> imports() {
    return imports.values();
  }

  private void addImport(ImportedName imported) {
    String folder = dotted;
    for (int up = 0; up < imported.level(); up++) {
      folder = folder.substring(0, folder.lastIndexOf('.'));
    }
    String module = imported.level() == 0 ? imported.module() : folder + "." + imported.module();
    imports.put(imported.boundName(), new Symbol(module, imported.member()));
  }
}
