package org.web2py4web.emit.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.ImportSymbols;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.Stmt;

/** Knows from where the new app imports each name that the models shared with all other code. */
final class ModelHomes {
  private final Application app;
  private final Map<CodeFile, String> moduleOfFile = new HashMap<>();
  private final Set<Node> rewrittenImports = ConcurrentHashMap.newKeySet();

  ModelHomes(Application app) {
    this.app = app;
  }

  void place(CodeFile model, String path) {
    moduleOfFile.put(model, path);
  }

  /** Notes an import statement that a rule changed, so that it cannot be repeated as it was. */
  void noteRewritten(Stmt statement) {
    rewrittenImports.add(statement);
  }

  void addImport(String spelling, Symbol symbol, PythonModule importer, ImportLines lines) {
    Variable variable =
        symbol.module().equals(Symbol.MODELS) ? app.models().own(symbol.spelling()) : null;
    if (variable != null) {
      addFromHome(spelling, variable, importer, lines);
    } else if (!dotted(importer.path).equals(symbol.module())) {
      lines.add(spelling, symbol);
    }
  }

  void addImport(Variable variable, PythonModule importer, ImportLines lines) {
    if (app.split().isPerRequest(variable) || variable.isDeleted()) {
      return;
    }
    boolean importsItself =
        variable.bindings().stream()
            .anyMatch(binding -> importer.path.equals(moduleOfFile.get(CodeFile.of(binding))));
    if (!isRepeatable(variable)) {
      addFromHome(variable.name(), variable, importer, lines);
    } else if (!importsItself) {
      for (ImportedName name : importsOf(variable)) {
        Symbol symbol = Objects.requireNonNull(ImportSymbols.of(name, variable.name(), app));
        boolean whole = symbol.name() == null && name.asName() == null;
        lines.add(whole ? symbol.module() : variable.name(), symbol);
      }
    }
  }

  /** Repeats the models' {@code from library import *} in a module that has undefined names. */
  void addStarImports(PythonModule importer, ImportLines lines) {
    CodeFile origin = importer.origin;
    List<ImportedName> stars =
        app.derived(
            ModelHomes.class,
            () ->
                app.files(CodeFile.Kind.MODEL).stream()
                    .flatMap(model -> model.tree().statements().stream())
                    .flatMap(statement -> ImportedName.in(statement).stream())
                    .filter(
                        name ->
                            name.isStar()
                                && !KnownNames.isGluon(name.module())
                                && app.modules().resolve(name) == null)
                    .toList());
    List<CodeFile> sources =
        importer.path.equals("page.py")
            ? app.files(CodeFile.Kind.MODEL)
            : Stream.ofNullable(origin).toList();
    if (stars.isEmpty() || importer.path.startsWith("modules/")) {
      return;
    }
    Set<String> names = PythonText.names(importer.code);
    if (sources.stream()
        .flatMap(file -> file.tree().findAll(Name.class).stream())
        .anyMatch(
            name ->
                Variable.of(name) == null
                    && app.meaning(name).isEmpty()
                    && names.contains(name.id()))) {
      stars.forEach(star -> lines.add("*", new Symbol(star.module(), "*")));
    }
  }

  /** Whether only plain imports set the variable, which any other file can repeat. */
  boolean isRepeatable(Variable variable) {
    List<ImportedName> imports = importsOf(variable);
    return imports.size() == variable.bindings().size()
        && imports.stream()
            .map(name -> ImportSymbols.of(name, variable.name(), app))
            .allMatch(Objects::nonNull)
        && imports.stream().map(name -> KnownNames.root(name.module())).distinct().count() == 1;
  }

  private List<ImportedName> importsOf(Variable variable) {
    List<ImportedName> imports = new ArrayList<>();
    for (Node binding : variable.bindings()) {
      Stmt statement = binding instanceof Stmt own ? own : binding.findAncestor(Stmt.class);
      if (statement != null && statement.parent() instanceof SourceTree) {
        ImportedName.in(statement).stream()
            .filter(
                name ->
                    name.node() == binding
                        && (name.isStar() || name.boundName().equals(variable.name())))
            .filter(
                name ->
                    !rewrittenImports.contains(statement) || app.modules().resolve(name) != null)
            .forEach(imports::add);
      }
    }
    return imports;
  }

  private void addFromHome(
      String spelling, Variable variable, PythonModule importer, ImportLines lines) {
    List<Node> bindings = variable.bindings();
    String home =
        app.split().isInCommon(variable)
            ? "common.py"
            : moduleOfFile.get(CodeFile.of(bindings.get(bindings.size() - 1)));
    if (home != null && !home.equals(importer.path)) {
      lines.add(spelling, new Symbol(dotted(home), variable.name()));
    }
  }

  private static String dotted(String path) {
    return "." + path.replaceFirst("\\.py$", "").replace('/', '.');
  }
}
