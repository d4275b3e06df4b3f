package org.web2py4web.rewrite.python2;

import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Scope;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.KnownNames;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ImportFrom;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;

/** Reports the names that Python 3 no longer lets a function see. */
public final class LostNames implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == ImportFrom.class || type == Name.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof ImportFrom from
        && from.isStar()
        && !KnownNames.isGluon(from.module())
        && from.findAncestor(FunctionDef.class) != null) {
      return context.notPorted(
          "python2-star-import",
          from,
          "Python 3 allows 'from " + from.module() + " import *' only at the top level.");
    }
    if (node instanceof Name name
        && Variable.of(name) == null
        && context.app().isPython2()
        && context.meaning(name).isEmpty()
        && leaksFromComprehension(name)) {
      context.report(
          "python2-leaked-variable", name, name.id() + " is set only inside a list comprehension.");
    }
    return null;
  }

  private static boolean leaksFromComprehension(Name name) {
    FunctionDef function = name.findAncestor(FunctionDef.class);
    if (function == null) {
      return false;
    }
    for (Comprehension list : function.findAll(Comprehension.class)) {
      if (list.kind() == Comprehension.Kind.LIST
          && list.end() <= name.start()
          && list.note() instanceof Scope inner
          && inner.own(name.id()) != null) {
        return true;
      }
    }
    return false;
  }
}
