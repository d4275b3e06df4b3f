package org.web2py4web.rewrite.forms;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;

/** A call of a form's {@code process}, {@code accepts} or {@code validate}. */
record Processing(Call call, Expr form, String method, Map<String, Argument> arguments) {
  private static final List<String> ACCEPTS =
      List.of(
          "request_vars",
          "session",
          "formname",
          "keepvalues",
          "onvalidation",
          "dbio",
          "hideerror",
          "detect_record_change");
  private static final Set<String> OUTCOMES =
      Set.of("next", "onsuccess", "onfailure", "message_onsuccess", "message_onfailure");
  private static final Set<String> METHODS = Set.of("process", "accepts", "validate");

  static @Nullable Processing of(@Nullable Node node, RuleContext context) {
    if (!(node instanceof Call call
        && call.function() instanceof Attribute method
        && METHODS.contains(method.name()))) {
      return null;
    }
    List<String> parameters = method.name().equals("accepts") ? ACCEPTS : List.of();
    Processing found =
        new Processing(call, method.value(), method.name(), Syntax.bind(call, parameters));
    String receiver = context.meaning(method.value());
    return receiver.equals("form") || (receiver.isEmpty() && found.looksLikeOne(context))
        ? found
        : null;
  }

  /** A form that reached a helper function is known by what its method is given. */
  private boolean looksLikeOne(RuleContext context) {
    if (isAccepts()) {
      Argument source = arguments.get("request_vars");
      return source != null && context.meaning(source.value()).startsWith("request");
    }
    return call.positional().isEmpty()
        && arguments.keySet().stream().anyMatch(this::takes)
        && context.app().files().stream()
            .flatMap(file -> file.tree().findAll(FunctionDef.class).stream())
            .noneMatch(function -> function.name().equals(method));
  }

  boolean isAccepts() {
    return method.equals("accepts");
  }

  /** Whether web2py did anything with this keyword. */
  boolean takes(String keyword) {
    return ACCEPTS.contains(keyword) || (!isAccepts() && OUTCOMES.contains(keyword));
  }

  boolean detectsChanges() {
    Argument flag = arguments.get("detect_record_change");
    return flag != null && !Syntax.isConstant(flag, "False");
  }

  boolean canMove() {
    return !detectsChanges() && !call.hasStars();
  }

  /** Whether this call has moved into the statement above, which makes the form. */
  boolean movedUp(RuleContext context) {
    Node above = Syntax.neighbour(call.findAncestor(Stmt.class), -1);
    Creation creation = above instanceof Assign made ? Creation.of(made.value(), context) : null;
    Processing moved = creation == null ? null : creation.directProcessing(context);
    return moved != null && moved.call() == call;
  }

  /** The call's value, given the text of the processed form. */
  String result(String processed) {
    boolean givesForm = method.equals("process") || call.parent() instanceof ExprStmt;
    return givesForm ? processed : processed + ".accepted";
  }
}
