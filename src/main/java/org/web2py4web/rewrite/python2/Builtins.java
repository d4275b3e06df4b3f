package org.web2py4web.rewrite.python2;

import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Node;

/** Spells Python's builtins where the app may have a variable of the same name. */
final class Builtins {
  private Builtins() {}

  static String spell(String name, Node place, RuleContext context) {
    return Scope.of(place).find(name) == null ? name : context.use("builtins") + "." + name;
  }
}
