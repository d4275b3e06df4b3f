package org.web2py4web.rewrite.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.scope.ImportedName;
import org.web2py4web.analysis.scope.OwnModules;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.ImportSymbols;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.engine.Symbol;
import org.web2py4web.syntax.ast.Stmt;

/** Import statements: those of gluon go, and those of the app's modules become relative. */
public final class ImportStatement implements CodeRule<Stmt> {
  @Override
  public Class<Stmt> nodeType() {
    return Stmt.class;
  }

  @Override
  public @Nullable String rewrite(Stmt statement, RuleContext context) {
    List<ImportedName> names = ImportedName.in(statement);
    OwnModules modules = context.app().modules();
    if (names.stream().noneMatch(name -> name.isFromGluon() || modules.resolve(name) != null)) {
      names.forEach(name -> Requirements.note(name, context));
      return null;
    }
    List<String> lines = new ArrayList<>();
    Map<String, List<String>> byModule = new LinkedHashMap<>();
    for (ImportedName name : names) {
      String own = modules.resolve(name);
      if (own != null) {
        ownImports(name, own, context)
            .forEach(
                (spelling, symbol) ->
                    byModule
                        .computeIfAbsent(from(symbol, context), key -> new ArrayList<>())
                        .add(
                            symbol.name()
                                + (spelling.equals(symbol.name()) ? "" : " as " + spelling)));
      } else if (name.isFromGluon()) {
        reportStar(name, context);
        lines.addAll(PassedOnModules.importsFor(name, context.file()));
      } else {
        Requirements.note(name, context);
        lines.add(name.statement());
      }
    }
    byModule.forEach(
        (module, members) -> lines.add("from " + module + " import " + String.join(", ", members)));
    return String.join("\n", lines);
  }

  /** A template is no module of the app, so it names the app in full. */
  private static String from(Symbol symbol, RuleContext context) {
    if (context.file().kind() == CodeFile.Kind.VIEW) {
      return "apps."
          + Objects.requireNonNullElse(context.options().name(), context.app().name())
          + symbol.module().replaceFirst("\\.$", "");
    }
    return context.file().kind() == CodeFile.Kind.MODULE
        ? symbol.moduleFrom(context.file().path())
        : Symbol.APP_ROOT + symbol.module();
  }

  private static Map<String, Symbol> ownImports(
      ImportedName name, String own, RuleContext context) {
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    Application app = context.app();
    if (name.isStar()) {
      // Spelled out, the names cannot hide those that the new app imports.
      Scope.of(name.node()).variables().stream()
          .filter(
              variable -> variable.bindings().contains(name.node()) && isWanted(variable, context))
          .forEach(
              variable ->
                  symbols.put(
                      variable.name(),
                      new Symbol(OwnModules.join(".modules", own), variable.name())));
      return symbols;
    }
    Variable variable = Scope.of(name.node()).find(name.boundName());
    Symbol symbol = ImportSymbols.of(name, name.boundName(), app);
    if (variable != null && variable.isFromGluon()) {
      return symbols;
    }
    if (symbol != null) {
      symbols.put(name.boundName(), symbol);
    } else {
      symbols.put("_" + own.replace('.', '_'), ImportSymbols.ofModule(own));
      String outer =
          own.substring(
              0, Math.max(0, own.length() - name.module().length() + name.boundName().length()));
      symbols.put(name.boundName(), ImportSymbols.ofModule(outer));
    }
    return symbols;
  }

  private static boolean isWanted(Variable variable, RuleContext context) {
    return !variable.reads().isEmpty() || context.file().kind() == CodeFile.Kind.MODULE;
  }

  private static void reportStar(ImportedName name, RuleContext context) {
    if (name.isStar()
        && name.module().startsWith("gluon.contrib.")
        && !name.module().matches(".*\\.(gql|appconfig|memdb|populate)")) {
      context.report(
          "unknown-api", name.node(), "No rule knows the names that " + name.module() + " offers");
    }
  }
}
