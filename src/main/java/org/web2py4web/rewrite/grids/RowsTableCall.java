package org.web2py4web.rewrite.grids;

import org.jspecify.annotations.Nullable;
import org.web2py4web.api.Arguments;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.rewrite.forms.CallText;
import org.web2py4web.rewrite.forms.Syntax;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;

/** {@code SQLTABLE} becomes {@code rows_table}, or a class where the app extends or passes it. */
public final class RowsTableCall implements CodeRule<Expr> {
  private static final String TABLE = "SQLTABLE";

  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof Call call && !call.hasStars()) {
      return context.meaning(call.function()).equals(TABLE) ? write(call, context) : null;
    } else if (!context.meaning(node).equals(TABLE) || !Syntax.namesWeb2pys(node, context)) {
      return null;
    }
    context.adapted(node, TABLE, "rows_table(rows, ...)");
    return context.use(TABLE);
  }

  private static String write(Call call, RuleContext context) {
    Arguments given = Arguments.of(call, TABLE);
    CallText text = new CallText();
    for (Argument argument : call.arguments()) {
      text.addLikeOrigin(
          argument, given.newName(given.nameOf(argument)), context.code(argument.value()));
    }
    return text.callLike(call, context.use("rows_table"));
  }
}
