package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.Lambda;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** Gives a tuple parameter one name, which a function unpacks and a lambda indexes. */
public final class TupleParameters implements CodeRule<Node> {
  @Override
  public Class<Node> nodeType() {
    return Node.class;
  }

  @Override
  public boolean mayRewrite(Class<? extends Node> type) {
    return type == Name.class || type == Parameter.class;
  }

  @Override
  public @Nullable String rewrite(Node node, RuleContext context) {
    if (node instanceof Name name) {
      return itemOfLambdaParameter(name);
    }
    if (!(node instanceof Parameter parameter)) {
      return null;
    }
    Expr pattern = parameter.pattern();
    if (pattern == null) {
      return null;
    }
    if (parameter.parent() instanceof FunctionDef function
        && pattern.withoutParens() instanceof TupleExpr) {
      context.insertBefore(
          firstStatement(function),
          pattern.text().substring(1, pattern.text().length() - 1).strip().replaceAll("\\s+", " ")
              + " = "
              + nameOf(pattern));
    }
    return context.splice(parameter, Map.of(pattern, nameOf(pattern)));
  }

  private static Stmt firstStatement(FunctionDef function) {
    List<Stmt> body = function.body().statements();
    boolean documented =
        body.size() > 1
            && body.get(0) instanceof ExprStmt first
            && first.value() instanceof StringLiteral;
    return body.get(documented ? 1 : 0);
  }

  private static @Nullable String itemOfLambdaParameter(Name name) {
    Variable variable = Variable.of(name);
    if (variable == null
        || variable.bindings().size() != 1
        || !(variable.bindings().get(0) instanceof Name bound)
        || !bound.isTarget()) {
      return null;
    }
    StringBuilder indexes = new StringBuilder();
    Node part = bound;
    for (Node outer = part.parent();
        outer instanceof TupleExpr || outer instanceof Paren;
        outer = part.parent()) {
      if (outer instanceof TupleExpr tuple) {
        indexes.insert(0, "[" + tuple.elements().indexOf(part) + "]");
      }
      part = outer;
    }
    return part.parent() instanceof Parameter parameter && parameter.parent() instanceof Lambda
        ? nameOf(part) + indexes
        : null;
  }

  private static String nameOf(Node pattern) {
    List<Name> names = pattern.findAll(Name.class);
    String joined = names.stream().map(Name::id).collect(Collectors.joining("_"));
    return names.size() > 1 || ((Expr) pattern).withoutParens() instanceof Name
        ? joined
        : joined + "_tuple";
  }
}
