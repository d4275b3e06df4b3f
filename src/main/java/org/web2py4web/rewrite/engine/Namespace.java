package org.web2py4web.rewrite.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.syntax.ast.Alias;
import org.web2py4web.syntax.ast.FunctionDef;

/**
 * Spells the imports of one module of the new app, so that none collides with the author's names.
 */
public final class Namespace {
  private static final Map<String, String> SECOND_NAMES =
      Map.of(
          "page",
          "this_page",
          "link",
          "url_for",
          "action",
          "py4web_action",
          "settings",
          "app_settings",
          "datetime",
          "datetime_module",
          "time",
          "time_module",
          "flash",
          "flash_fixture",
          "request",
          "http_request",
          "response",
          "http_response",
          "session",
          "user_session");

  private final Map<String, Symbol> taken = new HashMap<>();
  private final Set<String> reserved;

  /** Reserved names are avoided even where no scope shows them. */
  public Namespace(Set<String> reserved) {
    this.reserved = reserved;
  }

  /** The name under which code in the scope can refer to the symbol. */
  public String spell(Symbol symbol, Scope scope) {
    String first = symbol.spelling();
    if (isFree(first, symbol, scope)) {
      return first;
    }
    String spelling = SECOND_NAMES.getOrDefault(first, first.replace('.', '_') + "_");
    while (!isFree(spelling, symbol, scope)) {
      spelling += "_";
    }
    return spelling;
  }

  private boolean isFree(String spelling, Symbol symbol, Scope scope) {
    String bound = KnownNames.root(spelling);
    Variable variable = scope.find(bound);
    boolean same = variable != null && isSame(variable, symbol);
    // An import from gluon goes, and uncovers what it hid.
    Variable outermost =
        variable != null && variable.isFromGluon() ? scope.outermost().find(bound) : variable;
    boolean hidden =
        outermost != null
            && (!outermost.isFromGluon()
                || outermost.bindings().stream().anyMatch(FunctionDef.class::isInstance));
    if (!same && (hidden || reserved.contains(bound))) {
      return false;
    }
    return taken.computeIfAbsent(spelling, key -> symbol).equals(symbol);
  }

  private static boolean isSame(Variable variable, Symbol symbol) {
    if (symbol.module().equals(Symbol.MODELS)) {
      return variable.isInModels() && variable.name().equals(symbol.name());
    }
    String imported =
        symbol.name() == null
            ? KnownNames.root(symbol.module())
            : symbol.module() + "." + symbol.name();
    return (variable.scope().isOutermost() || symbol.spelling().contains("."))
        && imported.equals(variable.imported())
        && variable.bindings().stream().allMatch(Alias.class::isInstance);
  }
}
