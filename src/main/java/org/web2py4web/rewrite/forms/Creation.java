package org.web2py4web.rewrite.forms;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.If;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.UnaryOp;

/** A call that makes a form. */
record Creation(Call call, Kind kind) {
  enum Kind {
    TABLE,
    FACTORY,
    DICTIONARY,
    HELPERS
  }

  private static final Map<String, Kind> KINDS =
      Map.of(
          "SQLFORM", Kind.TABLE,
          "SQLFORM.factory", Kind.FACTORY,
          "SQLFORM.dictform", Kind.DICTIONARY,
          "gluon.sqlhtml.form_factory", Kind.FACTORY,
          "FORM", Kind.HELPERS);

  static @Nullable Creation of(@Nullable Node node, RuleContext context) {
    if (!(node instanceof Call call)) {
      return null;
    }
    Kind kind = KINDS.get(context.meaning(call.function()));
    return kind == null ? null : new Creation(call, kind);
  }

  /** The one call that gives an expression its form, if that can be told. */
  static @Nullable Creation behind(Expr form, RuleContext context) {
    if (form instanceof Name name) {
      List<Expr> values = context.app().values(name);
      return values.size() == 1 ? of(values.get(0), context) : null;
    }
    return of(form, context);
  }

  boolean isSentByPost() {
    Expr method = call.keyword("_method");
    return method == null
        || (method instanceof StringLiteral text && text.value().equalsIgnoreCase("post"));
  }

  /** The processing that can move into this call, since nothing happens between the two. */
  @Nullable Processing directProcessing(RuleContext context) {
    if (call.parent() instanceof Attribute method) {
      Processing chained = Processing.of(method.parent(), context);
      return chained != null && chained.canMove() ? chained : null;
    }
    Name variable = Syntax.variableOf(call);
    if (variable == null) {
      return null;
    }
    Node first = firstEvaluated(Syntax.neighbour(call.parent(), 1));
    Processing next = Processing.of(first, context);
    return next != null
            && next.canMove()
            && Syntax.isName(next.form(), variable.id())
            && !needsVariable(next, variable.id())
        ? next
        : null;
  }

  /** The part of a statement that runs first, for the shapes in which forms are processed. */
  private static @Nullable Node firstEvaluated(@Nullable Node node) {
    if (node instanceof ExprStmt statement) {
      return statement.value();
    } else if (node instanceof If choice) {
      return firstEvaluated(choice.branches().get(0).test());
    } else if (node instanceof UnaryOp negation) {
      return firstEvaluated(negation.operand());
    } else if (node instanceof Paren paren) {
      return firstEvaluated(paren.inner());
    }
    return node instanceof Attribute outcome ? outcome.value() : node;
  }

  /** Inside the constructor, an argument or a callback would find the variable still unset. */
  private boolean needsVariable(Processing processing, String id) {
    Node scope = Syntax.scopeOf(call);
    return scope.findAll(Name.class).stream()
        .filter(name -> name.id().equals(id) && name != processing.form())
        .anyMatch(name -> isReadEarly(name, scope, processing.call()));
  }

  private static boolean isReadEarly(Name name, Node scope, Call processing) {
    boolean early = false;
    for (Node above = name.parent(); above != null && above != scope; above = above.parent()) {
      if (above instanceof Lambda || above instanceof FunctionDef) {
        if (above.findAll(Parameter.class).stream().anyMatch(p -> name.id().equals(p.name()))) {
          return false;
        }
        early = true;
      }
      early |= above == processing;
    }
    return early;
  }
}
