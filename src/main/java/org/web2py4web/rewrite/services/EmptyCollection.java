package org.web2py4web.rewrite.services;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.StringLiteral;

/** The scaffold's Collection+JSON action, as long as its rules name none of the app's tables. */
public final class EmptyCollection implements CodeRule<Call> {
  @Override
  public Class<Call> nodeType() {
    return Call.class;
  }

  @Override
  public @Nullable String rewrite(Call call, RuleContext context) {
    if (!(call.function() instanceof Attribute method
        && method.name().equals("process")
        && method.value() instanceof Call made
        && context.meaning(made.function()).endsWith("hypermedia.Collection")
        && call.positional().size() == 3)) {
      return null;
    }
    Expr rules = call.positional().get(2);
    List<Expr> values = rules instanceof Name name ? context.app().values(name) : List.of(rules);
    Variable variable = Variable.of(rules);
    boolean isFixed = values.size() == 1 && (variable == null || variable.reads().size() == 1);
    return isFixed && namesNoTable(values.get(0))
        ? context.use("collection_index") + "(" + context.code(rules) + ")"
        : null;
  }

  /** Empty rules stand for all tables. */
  private static boolean namesNoTable(Expr rules) {
    return rules instanceof DictExpr given
        && !given.entries().isEmpty()
        && given.entries().stream()
            .allMatch(
                entry -> entry.key() instanceof StringLiteral key && key.value().startsWith("<"));
  }
}
