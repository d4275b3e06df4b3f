package org.web2py4web.rewrite.routes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Comprehension;
import org.web2py4web.syntax.ast.Constant;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.TupleExpr;

/** Evaluates the plain data of a routes file without running it. */
final class Literals {
  /** Stops a file that doubles a value on every line. */
  private static final int LONGEST = 10_000;

  private static final Pattern SWAP =
      Pattern.compile("\\[ ?(\\w+), ?(\\w+) for \\2, ?\\1 in (\\w+) ?\\]");

  private final Map<String, Object> variables = new LinkedHashMap<>();

  /** Records a variable, and says whether its value could be told. */
  boolean assign(String name, Expr value) {
    Object evaluated = of(value);
    if (evaluated == null) {
      variables.remove(name);
      return false;
    }
    variables.put(name, evaluated);
    return true;
  }

  @Nullable Object get(String name) {
    return variables.get(name);
  }

  /** A String, Boolean (None counts as False), List or Map; null if it needs running. */
  private @Nullable Object of(Expr value) {
    if (value instanceof StringLiteral text) {
      return text.isFormatted() ? null : text.value();
    } else if (value instanceof Constant) {
      return value.text().equals("True");
    } else if (value instanceof Name name) {
      return variables.get(name.id());
    } else if (value instanceof Paren paren) {
      return of(paren.inner());
    } else if (value instanceof TupleExpr tuple) {
      return listOf(tuple.elements());
    } else if (value instanceof ListExpr list) {
      return listOf(list.elements());
    } else if (value instanceof BinaryOp operation) {
      return combine(of(operation.left()), operation.operator(), of(operation.right()));
    } else if (value instanceof Comprehension loop) {
      return swappedPairs(loop);
    }
    return mapOf(value);
  }

  /** {@code [(x, y) for (y, x) in pairs]}, the usual way to make routes_out of routes_in. */
  private @Nullable List<Object> swappedPairs(Comprehension loop) {
    Matcher swap = SWAP.matcher(loop.text().replaceAll("[()\\s]+", " "));
    if (!swap.matches() || !(variables.get(swap.group(3)) instanceof List<?> pairs)) {
      return null;
    }
    List<Object> swapped = new ArrayList<>();
    for (Object entry : pairs) {
      if (entry instanceof List<?> pair && pair.size() == 2) {
        swapped.add(List.of(pair.get(1), pair.get(0)));
      } else {
        return null;
      }
    }
    return swapped;
  }

  private @Nullable List<Object> listOf(List<Expr> elements) {
    List<Object> values = new ArrayList<>();
    for (Expr element : elements) {
      Object value = of(element);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return values;
  }

  private @Nullable Map<String, Object> mapOf(Expr value) {
    Map<String, Object> map = new LinkedHashMap<>();
    if (value instanceof DictExpr dict) {
      for (DictEntry entry : dict.entries()) {
        Expr key = entry.key();
        if (key == null || !put(map, of(key), entry.value())) {
          return null;
        }
      }
      return map;
    } else if (value instanceof Call call && call.function().text().equals("dict")) {
      for (Argument argument : call.arguments()) {
        if (!put(map, argument.keyword(), argument.value())) {
          return null;
        }
      }
      return map;
    }
    return null;
  }

  private boolean put(Map<String, Object> map, @Nullable Object key, Expr value) {
    Object evaluated = of(value);
    if (key instanceof String name && evaluated != null) {
      map.put(name, evaluated);
      return true;
    }
    return false;
  }

  private static @Nullable Object combine(
      @Nullable Object left, String operator, @Nullable Object right) {
    if (operator.equals("+") && left instanceof List<?> first && right instanceof List<?> second) {
      List<Object> both = new ArrayList<>(first);
      both.addAll(second);
      return both.size() < LONGEST ? both : null;
    } else if (!(left instanceof String text) || right == null) {
      return null;
    } else if (operator.equals("+") && right instanceof String more) {
      return text.length() + more.length() < LONGEST ? text + more : null;
    } else {
      return operator.equals("%") ? format(text, right) : null;
    }
  }

  private static @Nullable String format(String template, Object values) {
    String text = template;
    for (Object value : values instanceof List<?> list ? list : List.of(values)) {
      if (!(value instanceof String part) || !text.contains("%s") || text.length() > LONGEST) {
        return null;
      }
      text = text.replaceFirst("%s", Matcher.quoteReplacement(part));
    }
    return text;
  }
}
