package org.web2py4web.rewrite.models;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.CodeFile;
import org.web2py4web.analysis.addresses.UrlCall;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.PythonText;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/**
 * The parts of a statement that are left out: unused objects, and menu entries for web2py's admin.
 */
public final class DeadParts implements CodeRule<Expr> {
  @Override
  public Class<Expr> nodeType() {
    return Expr.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == TupleExpr.class || type == ListExpr.class;
  }

  @Override
  public @Nullable String rewrite(Expr node, RuleContext context) {
    if (node instanceof TupleExpr tuple
        && tuple.elements().stream().anyMatch(context.file()::isDead)) {
      return tuple.elements().stream()
          .filter(element -> !context.file().isDead(element))
          .map(context::code)
          .collect(Collectors.joining(", "));
    }
    if (!(node instanceof ListExpr menu)
        || !isInMenu(menu, context)
        || menu.elements().stream().noneMatch(entry -> leadsToAdmin(entry, context))) {
      return null;
    }
    context.dropped("the menu entries that lead to web2py's admin and appadmin");
    String margin = PythonText.indentationAt(menu.file().text(), menu.start());
    String entries =
        menu.elements().stream()
            .filter(entry -> !leadsToAdmin(entry, context))
            .map(entry -> margin + PythonText.INDENT + context.code(entry) + ",\n")
            .collect(Collectors.joining());
    return entries.isEmpty() ? "[]" : "[\n" + entries + margin + "]";
  }

  private static boolean isInMenu(ListExpr list, RuleContext context) {
    Stmt statement = list.elements().isEmpty() ? null : list.findAncestor(Stmt.class);
    return statement != null
        && (list.elements().get(0) instanceof TupleExpr
            || list.elements().get(0) instanceof ListExpr)
        && statement.file().text().startsWith("response.menu", statement.start())
        && context.file().kind() == CodeFile.Kind.MODEL;
  }

  private static boolean leadsToAdmin(Expr entry, RuleContext context) {
    List<Node> parts = entry.children();
    if (parts.size() < 3
        || (parts.size() > 3 && !parts.get(3).text().equals("[]"))
        || !(parts.get(2) instanceof Call link)
        || !context.meaning(link.function()).equals("URL")) {
      return false;
    }
    UrlCall url = UrlCall.of(link);
    return (url.application() instanceof StringLiteral app && app.value().equals("admin"))
        || (url.controller() instanceof StringLiteral controller
            && controller.value().equals("appadmin"));
  }
}
