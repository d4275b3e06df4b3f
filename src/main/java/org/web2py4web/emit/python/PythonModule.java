package org.web2py4web.emit.python;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.Unit;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.rewrite.engine.Effects;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.Rewriting;
import org.web2py4web.rewrite.engine.Symbol;

/** A Python file of the new app that still lacks its imports. */
public final class PythonModule {
  private static final Pattern CODING =
      Pattern.compile("\\A((?:[^\\n]*\\n)?[ \\t]*#[^\\n]*coding[:=][ \\t]*)[-\\w.]+");

  final String path;
  final @Nullable CodeFile origin;
  final Map<String, Symbol> symbols = new TreeMap<>();
  final Set<Variable> variables = new LinkedHashSet<>();
  final Set<String> rules = new TreeSet<>();
  @Nullable String originPath;
  public String code = "";
  private @Nullable String prunedCode;
  private int prunedCount;

  public PythonModule(String path, @Nullable CodeFile origin) {
    this.path = path;
    this.origin = origin;
    originPath = origin == null ? null : origin.path();
  }

  /** Offers the imports of a converted file; those that this module's code lacks are left out. */
  public void drawOn(CodeFile file, Rewriting run) {
    for (Unit unit : file.units()) {
      Effects effects = run.effects(unit);
      symbols.putAll(effects.symbols());
      variables.addAll(effects.variables());
      rules.addAll(effects.rules());
    }
  }

  /** Forgets the imports that the final code does not mention. */
  void dropUnused() {
    if (code.equals(prunedCode) && prunedCount == symbols.size() + variables.size()) {
      return;
    }
    Set<String> names =
        symbols.isEmpty() && variables.isEmpty() ? Set.of() : PythonText.names(code);
    symbols.keySet().removeIf(spelling -> !names.contains(KnownNames.root(spelling)));
    variables.removeIf(variable -> !names.contains(variable.name()));
    prunedCode = code;
    prunedCount = symbols.size() + variables.size();
  }

  OutputFile finish(ModelHomes homes) {
    ImportLines imports = new ImportLines(path);
    symbols.forEach((spelling, symbol) -> homes.addImport(spelling, symbol, this, imports));
    variables.forEach(variable -> homes.addImport(variable, this, imports));
    homes.addStarImports(this, imports);
    String body =
        CODING
            .matcher(
                PythonText.unmixTabs(
                    code.replace(
                        "from " + Symbol.APP_ROOT, "from " + (path.contains("/") ? "." : ""))))
            .replaceFirst("$1utf-8");
    int preamble = PythonText.preambleEnd(body);
    String rest = body.substring(preamble).replaceFirst("\\A\\s*\\n", "");
    String header = imports.text(rest);
    String text = body;
    if (!header.isEmpty()) {
      String gap =
          rest.startsWith("@") || rest.startsWith("def ") || rest.startsWith("class ")
              ? "\n\n"
              : "\n";
      text =
          body.substring(0, preamble)
              + (preamble > 0 ? "\n" : "")
              + header
              + (rest.isEmpty() ? "" : gap + rest);
    }
    String ending = origin == null ? "\n" : origin.source().lineEnding();
    String ended = text.isBlank() ? "" : text.stripTrailing() + "\n";
    return new OutputFile.Text(
        path, originPath, ended.replace("\n", ending), false, List.copyOf(rules));
  }
}
