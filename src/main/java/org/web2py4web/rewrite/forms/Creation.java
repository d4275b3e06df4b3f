package org.web2py4web.rewrite.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.api.Arguments;
import org.web2py4web.api.Catalogue;
import org.web2py4web.api.Member;
import org.web2py4web.api.Signature;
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
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.UnaryOp;

/** A call that makes a form, and whose arguments can be told well enough to write them for Form. */
record Creation(Call call, Kind kind, Arguments arguments) {
  enum Kind {
    TABLE,
    FACTORY,
    DICTIONARY,
    HELPERS
  }

  static @Nullable Creation of(@Nullable Node node, RuleContext context) {
    if (!(node instanceof Call call)) {
      return null;
    }
    Member maker = Catalogue.of(context.meaning(call.function()));
    Kind kind = maker == null ? null : kindOf(maker);
    if (maker == null || kind == null) {
      return null;
    }
    Arguments arguments = Arguments.of(call, maker.signature());
    boolean takesStar = kind == Kind.FACTORY || kind == Kind.HELPERS;
    boolean isKnown =
        call.arguments().stream()
            .allMatch(one -> one.stars() == 0 || (takesStar && one.stars() == 1));
    return isKnown || kind == Kind.HELPERS ? new Creation(call, kind, arguments) : null;
  }

  /** By what it is made of. Crud and Auth make forms too, but process them by themselves. */
  private static @Nullable Kind kindOf(Member maker) {
    List<Signature.Slot> slots = maker.signature().slots();
    if (!maker.result().equals("form") || slots.isEmpty() || maker.owner().equals("crud")) {
      return null;
    }
    return switch (slots.get(0).name()) {
      case "table" -> Kind.TABLE;
      case "fields" -> Kind.FACTORY;
      case "dictionary" -> Kind.DICTIONARY;
      case "components" -> Kind.HELPERS;
      default -> null;
    };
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
    // Form would take a tag's `data` attribute for the data to process.
    if (arguments.mayGive("data")) {
      return null;
    } else if (call.parent() instanceof Attribute method) {
      return Processing.of(method.parent(), context);
    }
    Name variable = Syntax.variableOf(call);
    if (variable == null) {
      return null;
    }
    Node first = firstEvaluated(Syntax.neighbour(call.parent(), 1));
    Processing next = Processing.of(first, context);
    return next != null
            && Syntax.isName(next.form(), variable.id())
            && !needsVariable(next, variable)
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
  private boolean needsVariable(Processing processing, Name target) {
    Variable variable = Variable.of(target);
    FunctionDef function = call.findAncestor(FunctionDef.class);
    return variable == null
        || variable.reads().stream()
            .filter(read -> read != processing.form())
            .anyMatch(
                read ->
                    read.findAncestor(FunctionDef.class) != function
                        || read.findAncestor(Lambda.class) != null
                        || isInside(read, processing.call()));
  }

  private static boolean isInside(Node node, Node outer) {
    return node.start() >= outer.start() && node.end() <= outer.end();
  }
}
