package org.web2py4web.rewrite.python2;

import java.util.Set;
import org.web2py4web.analysis.scope.Variable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.ForClause;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Slice;
import org.web2py4web.syntax.ast.Starred;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/** How an iterable is used, and so whether it has to be a list. Later constants weigh more. */
enum ListUse {
  /** Any iterable will do. */
  LOOPED,
  /** It goes somewhere that may have relied on a list. */
  UNKNOWN,
  /** Only a list will do. */
  NEEDED;

  private static final Set<String> LOOPING =
      Set.of(
          "list",
          "tuple",
          "set",
          "frozenset",
          "sorted",
          "dict",
          "sum",
          "any",
          "all",
          "min",
          "max",
          "enumerate",
          "iter",
          "zip",
          "map",
          "filter",
          "reduce",
          "join",
          "extend",
          "update",
          "OrderedDict",
          "chain",
          "izip",
          "imap",
          "next",
          "fromkeys");
  private static final Set<String> LIST_METHODS =
      Set.of(
          "sort", "reverse", "append", "extend", "insert", "remove", "pop", "index", "count",
          "shuffle");
  private static final Set<String> PICKING = Set.of("choice", "sample", "reversed");
  private static final Set<String> RESIZING =
      Set.of("pop", "popitem", "clear", "update", "setdefault");

  /** What Python 3 gives in place of a list. */
  enum Source {
    ITERATOR,
    DICT_VIEW,
    RANGE
  }

  static ListUse of(Call call, Source source) {
    Variable holder = Code.holderOf(call);
    if (holder == null) {
      return ofUse(call, call, source);
    }
    // An iterator runs dry, and a view follows later changes of its dictionary.
    ListUse use = source == Source.RANGE && !holder.scope().isOutermost() ? LOOPED : UNKNOWN;
    for (Name read : holder.reads()) {
      if (holder.bindings().size() == 1 && ofUse(read, call, source) == NEEDED) {
        return NEEDED;
      }
      if (ofUse(read, call, source) != LOOPED) {
        use = UNKNOWN;
      }
    }
    return holder.reads().isEmpty() ? UNKNOWN : use;
  }

  private static ListUse ofUse(Expr value, Call origin, Source source) {
    Node used = Code.withParens(value);
    Node parent = used.parent();
    if (parent instanceof For loop) {
      return source == Source.DICT_VIEW && resizes(loop, origin) ? UNKNOWN : LOOPED;
    }
    if (parent instanceof ForClause || parent instanceof Starred) {
      return LOOPED;
    }
    if (parent instanceof Argument argument) {
      return ofArgument(argument, source);
    }
    if (parent instanceof Subscript item && item.value() == used) {
      return source != Source.RANGE || item.isTarget()
          ? NEEDED
          : item.index() instanceof Slice ? UNKNOWN : LOOPED;
    }
    if (parent instanceof Attribute method) {
      return LIST_METHODS.contains(method.name()) && source != Source.RANGE ? NEEDED : UNKNOWN;
    }
    if (parent instanceof BinaryOp operation) {
      return operation.operator().equals("+") || operation.operator().equals("*")
          ? NEEDED
          : UNKNOWN;
    }
    if (parent instanceof Compare compare) {
      return compare.label().endsWith("in") && compare.operands().get(1) == used ? LOOPED : UNKNOWN;
    }
    boolean unpacked =
        parent instanceof Assign assign
            && assign.targets().stream()
                .allMatch(target -> target instanceof TupleExpr || target instanceof ListExpr);
    return unpacked ? LOOPED : UNKNOWN;
  }

  private static ListUse ofArgument(Argument argument, Source source) {
    String callee = argument.parent() instanceof Call call ? Code.calleeName(call) : "";
    if (argument.stars() == 1 || (argument.keyword() == null && LOOPING.contains(callee))) {
      return LOOPED;
    }
    if (callee.equals("len")) {
      return source == Source.ITERATOR ? NEEDED : LOOPED;
    }
    return source == Source.RANGE && PICKING.contains(callee) ? LOOPED : UNKNOWN;
  }

  /** Whether a loop may add or remove keys of the dictionary that it runs over. */
  private static boolean resizes(For loop, Call view) {
    String dictionary = view.function() instanceof Attribute method ? method.value().text() : "";
    for (Expr part : loop.body().findAll(Expr.class)) {
      if (part instanceof Subscript item
          && item.isTarget()
          && item.value().text().equals(dictionary)) {
        return true;
      }
      if (part instanceof Attribute method
          && RESIZING.contains(method.name())
          && method.value().text().equals(dictionary)) {
        return true;
      }
    }
    return false;
  }
}
