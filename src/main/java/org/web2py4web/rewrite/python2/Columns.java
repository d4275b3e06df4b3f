package org.web2py4web.rewrite.python2;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.Table;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/** Recognises a row's column by its name, among those that the app's tables define. */
final class Columns {
  private final Set<String> all = new HashSet<>();
  private final Set<String> floats = new HashSet<>();

  private Columns(Application app) {
    for (Table table : app.tables()) {
      for (Call field : table.fields()) {
        String name = Code.literalArgument(field, 0);
        String type =
            field.keyword("type") instanceof StringLiteral given
                ? given.value()
                : Code.literalArgument(field, 1);
        if (name != null) {
          all.add(name);
          if ("double".equals(type) || "float".equals(type)) {
            floats.add(name);
          }
        }
      }
    }
  }

  static boolean isColumn(Node value, RuleContext context) {
    return of(context).all.contains(nameOf(value));
  }

  /** A column may be empty, and a tuple or list may hold one, or a whole row. */
  static boolean mayBeUnordered(Node item, RuleContext context) {
    Node bare = item instanceof Expr value ? value.withoutParens() : item;
    return bare instanceof TupleExpr || bare instanceof ListExpr || isColumn(bare, context);
  }

  static boolean isNamed(@Nullable String name, RuleContext context) {
    return of(context).all.contains(name);
  }

  static boolean holdsFloats(Node value, RuleContext context) {
    return of(context).floats.contains(nameOf(value));
  }

  private static Columns of(RuleContext context) {
    return context.app().derived(Columns.class, () -> new Columns(context.app()));
  }

  private static String nameOf(Node value) {
    if (value instanceof Subscript item && item.index() instanceof StringLiteral key) {
      return key.value();
    }
    return value instanceof Attribute column ? column.name() : "";
  }
}
