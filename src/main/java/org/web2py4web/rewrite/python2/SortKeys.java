package org.web2py4web.rewrite.python2;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Lambda;

/** Keeps rows sortable by a column that is empty in some of them. */
public final class SortKeys implements CodeRule<Lambda> {
  private static final Set<String> ORDERING = Set.of("sort", "sorted", "min", "max");

  @Override
  public Class<Lambda> nodeType() {
    return Lambda.class;
  }

  @Override
  public @Nullable String rewrite(Lambda key, RuleContext context) {
    Call taker = Code.callTaking(key);
    if (taker == null
        || !ORDERING.contains(Code.calleeName(taker))
        || key.parameters().size() != 1
        || !context.app().isPython2()
        || !Columns.mayBeUnordered(key.body(), context)) {
      return null;
    }
    String ranked = context.use("rank") + "(" + context.code(key.body()) + ")";
    return context.splice(key, Map.of(key.body(), ranked));
  }
}
