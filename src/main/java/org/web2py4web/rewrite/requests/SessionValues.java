package org.web2py4web.rewrite.requests;

import org.web2py4web.analysis.Application;
import org.web2py4web.analysis.scope.Assignments;
import org.web2py4web.analysis.scope.Mutations;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.Delete;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Tells whether py4web's cookie session, which holds a little JSON, can keep the app's values. */
public final class SessionValues {
  private SessionValues() {}

  public static boolean needFiles(Application app) {
    return !app.uses("response.session_id").isEmpty()
        || app.uses("session").stream().anyMatch(use -> mayStoreAnything(use, app));
  }

  private static boolean mayStoreAnything(Expr session, Application app) {
    Node parent = session.parent();
    if (parent instanceof Argument argument && argument.parent() instanceof Call call) {
      return !app.meaning(call.function()).matches("(form|auth|Auth|SQLFORM)\\b.*")
          && !call.function().text().matches("(?s).*\\.(accepts|process|validate)");
    }
    if (!(parent instanceof Attribute || parent instanceof Subscript)
        || app.meaning(parent).matches("session\\.(flash|auth)")) {
      return false;
    }
    Expr entry = (Expr) parent;
    if (!entry.isTarget() || entry.parent() instanceof Delete) {
      return Mutations.changes(session)
          && !(entry.parent() instanceof Delete)
          && !app.meaning(entry).equals("session.clear");
    }
    Expr value =
        entry.parent() instanceof AugAssign change ? change.value() : Assignments.valueOf(entry);
    return value == null || !isSmall(value, app);
  }

  private static boolean isSmall(Expr outer, Application app) {
    Expr value = outer.withoutParens();
    if (value instanceof BinaryOp operation) {
      return isSmall(operation.left(), app)
          && isSmall(operation.right(), app)
          && !(operation.right() instanceof StringLiteral);
    }
    return value instanceof NumberLiteral
        || value instanceof Constant
        || (value instanceof StringLiteral text
            && !text.isFormatted()
            && text.value().length() < 100)
        || (value instanceof Attribute && app.meaning(value).matches("session\\.\\w+"))
        || (value instanceof Call call && app.meaning(call.function()).matches("int|len|bool"));
  }
}
