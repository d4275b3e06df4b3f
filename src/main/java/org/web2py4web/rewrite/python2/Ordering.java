package org.web2py4web.rewrite.python2;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Keeps comparisons working that set a number against text or None, as Python 2 allowed. */
public final class Ordering implements CodeRule<Compare> {
  private static final Set<String> ORDERS = Set.of("<", "<=", ">", ">=");
  private static final List<String> LOOSE_HOLDERS =
      List.of(
          "request.vars.",
          "request.get_vars.",
          "request.post_vars.",
          "request.env.",
          "session.",
          "auth.user_id",
          "auth.user.",
          "auth.id_group");

  @Override
  public Class<Compare> nodeType() {
    return Compare.class;
  }

  @Override
  public @Nullable String rewrite(Compare compare, RuleContext context) {
    if (!ORDERS.contains(compare.label()) || !context.app().isPython2()) {
      return null;
    }
    Expr left = compare.operands().get(0);
    Expr right = compare.operands().get(1);
    if (!isMixed(left, right, context) && !isMixed(right, left, context)) {
      return null;
    }
    String rank = context.use("rank");
    return rank
        + "("
        + context.code(left)
        + ") "
        + compare.label()
        + " "
        + rank
        + "("
        + context.code(right)
        + ")";
  }

  private static boolean isMixed(Expr loose, Expr other, RuleContext context) {
    return (mayBeTextOrNone(Code.origin(loose), context)
            || startsAsNone(loose)
            || isCollection(Code.origin(loose), context)
            || valuesOf(loose, context).anyMatch(value -> isColumnOfRow(value, context)))
        && Kind.of(other, context).isNumber();
  }

  private static Stream<Expr> valuesOf(Expr value, RuleContext context) {
    return value instanceof Name name ? context.app().values(name).stream() : Stream.of(value);
  }

  private static boolean startsAsNone(Expr value) {
    Variable variable = Variable.of(value);
    return variable != null
        && Stream.concat(
                variable.values().stream(),
                variable.bindings().stream()
                    .flatMap(
                        binding ->
                            Stream.ofNullable(
                                binding instanceof Parameter parameter
                                    ? parameter.defaultValue()
                                    : null)))
            .anyMatch(start -> start.text().equals("None"));
  }

  /** A stored number or a sum, which is None where there is nothing. */
  private static boolean isColumnOfRow(Expr value, RuleContext context) {
    if (!(value instanceof Attribute || value instanceof Subscript) || value.label().equals("id")) {
      return false;
    }
    Expr holder = (Expr) value.children().get(0);
    Variable row = Variable.of(holder);
    if (row == null) {
      return comesFromDatabase(holder, context) || isColumnOfRow(holder, context);
    }
    Node binding = row.bindings().isEmpty() ? null : row.bindings().get(0).parent();
    List<Expr> sources = row.source().values();
    if (binding instanceof For || binding instanceof ForClause) {
      Expr rows = binding instanceof For loop ? loop.iterable() : ((ForClause) binding).iterable();
      sources = rows instanceof Name name ? context.app().values(name) : List.of(rows);
    }
    return sources.stream().anyMatch(source -> comesFromDatabase(source, context));
  }

  private static boolean comesFromDatabase(Expr source, RuleContext context) {
    Expr value = Code.origin(source);
    if (value instanceof BinaryOp fallback) {
      return fallback.operator().equals("or") && comesFromDatabase(fallback.left(), context);
    }
    return value instanceof Call call
        && call.function() instanceof Attribute method
        && (method.name().matches("select|first|last")
            || (context.meaning(method.value()).equals("db")
                && context.app().tables().stream()
                    .anyMatch(table -> table.name().equals(method.name()))));
  }

  /** A whole list is greater than any number, so {@code rows > 0} was always true. */
  private static boolean isCollection(Expr value, RuleContext context) {
    return context.meaning(value).matches("request\\.(args|vars)")
        || (value instanceof Call call && Code.calleeName(call).equals("select"));
  }

  private static boolean mayBeTextOrNone(Expr value, RuleContext context) {
    if (value instanceof BinaryOp fallback && fallback.operator().equals("or")) {
      return mayBeTextOrNone(fallback.left(), context);
    }
    String meaning =
        context.meaning(
            value instanceof Call call
                ? call.function()
                : value instanceof Subscript item ? item.value() : value);
    if (meaning.equals("request.args")) {
      return value instanceof Subscript
          || (value instanceof Call call && call.keyword("cast") == null);
    }
    boolean isLookUp =
        value instanceof Call call
            && Code.calleeName(call).equals("get")
            && call.arguments().size() == 1;
    return isLookUp
        || LOOSE_HOLDERS.stream().anyMatch(meaning::startsWith)
        || value instanceof StringLiteral
        || value.text().equals("None");
  }
}
