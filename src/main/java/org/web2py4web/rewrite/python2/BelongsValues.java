package org.web2py4web.rewrite.python2;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** The values of {@code belongs}, which pyDAL sorts: Python 3 cannot order rows, or None. */
public final class BelongsValues implements CodeRule<Argument> {
  @Override
  public Class<Argument> nodeType() {
    return Argument.class;
  }

  @Override
  public @Nullable String rewrite(Argument values, RuleContext context) {
    if (!(values.parent() instanceof Call call)
        || !Code.calleeName(call).equals("belongs")
        || call.arguments().size() != 1
        || !values.label().isEmpty()) {
      return null;
    }
    return mayBeUnsortable(Code.origin(values.value()), context)
        ? context.use("keys_of") + "(" + context.code(values.value()) + ")"
        : null;
  }

  private static boolean mayBeUnsortable(Expr values, RuleContext context) {
    if (values instanceof Comprehension) {
      return values.findAll(Expr.class).stream().anyMatch(part -> Columns.isColumn(part, context));
    } else if (values instanceof ListExpr || values instanceof TupleExpr) {
      List<Node> items = values.children();
      boolean isFilledLater = items.isEmpty();
      return isFilledLater
          || !(items.stream().allMatch(StringLiteral.class::isInstance)
              || items.stream().allMatch(item -> item.text().matches("-?\\d+")));
    } else if (values instanceof BinaryOp sum) {
      return sum.operator().equals("+");
    }
    return values instanceof Call query && Code.calleeName(query).equals("select");
  }
}
