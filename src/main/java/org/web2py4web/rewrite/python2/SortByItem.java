package org.web2py4web.rewrite.python2;

import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;

/** Keeps rows sortable by {@code key=itemgetter("column")}, where the column may be empty. */
public final class SortByItem implements CodeRule<Argument> {
  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument key, RuleContext context) {
    if (!key.label().equals("key")
        || !(key.value() instanceof Call getter)
        || !context.meaning(getter.function()).matches("operator\\.(item|attr)getter")
        || !context.app().isPython2()
        || !Columns.isNamed(Code.literalArgument(getter, 0), context)) {
      return null;
    }
    return "key=lambda row: " + context.use("rank") + "(" + context.code(getter) + "(row))";
  }
}
