package org.web2py4web.emit.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.api.KnownNames;
import org.web2py4web.input.Resources;
import org.web2py4web.input.SourceFile;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.PythonSyntax;
import org.web2py4web.syntax.ast.ClassDef;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;

/** One file of the support library: its text, its imports and what each definition mentions. */
final class SupportModule {
  private static final Pattern COMMON_OBJECT = Pattern.compile("\\bcommon\\.(\\w+)");
  private static final Map<String, SupportModule> LOADED = new ConcurrentHashMap<>();

  /** A top-level statement, with the names and the objects of {@code common.py} in it. */
  record Definition(String name, Set<String> names, Set<String> appObjects) {}

  final String path;
  final String text;
  private final String dotted;
  private final Map<String, Symbol> imports = new LinkedHashMap<>();
  private final List<Definition> definitions = new ArrayList<>();

  private SupportModule(String dotted) {
    this.dotted = dotted;
    path = dotted.substring(1).replace('.', '/') + ".py";
    text = textOf(path);
    SourceTree tree = PythonSyntax.parse(new SourceFile(path, text));
    for (ImportFrom statement : tree.findAll(ImportFrom.class)) {
      ImportedName.in(statement).forEach(this::addImport);
    }
    for (Stmt statement : tree.statements()) {
      if (ImportedName.in(statement).isEmpty()) {
        definitions.add(definition(statement));
      }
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

  List<Definition> defining(String name) {
    return definitions.stream().filter(definition -> definition.name().equals(name)).toList();
  }

  /** What a name stands for here: an import, a definition of this module, or nothing. */
  @Nullable Symbol resolve(String spelling) {
    Symbol imported = imports.get(spelling);
    return imported != null || defining(spelling).isEmpty()
        ? imported
        : new Symbol(dotted, spelling);
  }

  private void addImport(ImportedName imported) {
    String folder = dotted;
    for (int up = 0; up < imported.level(); up++) {
      folder = folder.substring(0, folder.lastIndexOf('.'));
    }
    String module = imported.level() == 0 ? imported.module() : folder + "." + imported.module();
    imports.put(imported.boundName(), new Symbol(module, imported.member()));
  }

  private static Definition definition(Stmt statement) {
    Set<String> appObjects =
        COMMON_OBJECT
            .matcher(statement.text())
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    return new Definition(nameOf(statement), PythonText.names(statement.text()), appObjects);
  }

  private static String nameOf(Stmt statement) {
    if (statement instanceof FunctionDef function) {
      return function.name();
    }
    return statement instanceof ClassDef type
        ? type.name()
        : KnownNames.root(statement.children().get(0).text());
  }
}
