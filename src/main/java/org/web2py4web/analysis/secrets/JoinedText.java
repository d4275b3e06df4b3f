package org.web2py4web.analysis.secrets;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** The text that an expression adds up, formats or joins, with the origin of each piece. */
final class JoinedText {
  /**
   * A stretch of the text.
   *
   * @param origin its literal; for a gap, what fills it, if that is known
   * @param isGap whether only the running app knows its text
   */
  record Piece(int start, int end, @Nullable Expr origin, boolean isGap) {}

  /** Fills a gap. It would pass for a password, so that a gap in a password's place is found. */
  private static final String GAP = "g4p0g4p";

  private static final Pattern PERCENT_FIELD =
      Pattern.compile("%(?:\\((\\w++)\\))?[-#0 +]?\\d*+(?:\\.\\d++)?[sdrif]");
  private static final Pattern BRACE_FIELD = Pattern.compile("\\{([^{}!:]*+)[^{}]*+\\}");

  private final Function<Name, List<Expr>> values;
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Piece> pieces = new TreeMap<>();

  JoinedText(Expr expression, Function<Name, List<Expr>> values) {
    this.values = values;
    add(expression);
  }

  /** Whether a node is a string, or may build one out of others. */
  static boolean builds(@Nullable Node node) {
    return node instanceof StringLiteral
        || (node instanceof BinaryOp sum && List.of("+", "%").contains(sum.operator()))
        || (node instanceof Call call
            && call.function() instanceof Attribute method
            && List.of("format", "join").contains(method.name()));
  }

  String text() {
    return text.toString();
  }

  Collection<Piece> piecesIn(Stretch stretch) {
    return pieces.subMap(pieces.floorKey(stretch.start()), stretch.end()).values();
  }

  private void add(@Nullable Expr part) {
    Expr plain = part == null ? null : resolved(part);
    if (plain instanceof StringLiteral literal && literal.isFormatted()) {
      Map<String, Expr> fields = new HashMap<>();
      literal.children().forEach(field -> fields.put(field.text(), (Expr) field));
      fill(literal, BRACE_FIELD, fields);
    } else if (plain instanceof StringLiteral literal) {
      append(literal.value(), literal, false);
    } else if (plain instanceof BinaryOp sum && sum.operator().equals("+")) {
      add(sum.left());
      add(sum.right());
    } else if (plain instanceof BinaryOp format
        && format.operator().equals("%")
        && resolved(format.left()) instanceof StringLiteral template) {
      fill(template, PERCENT_FIELD, fieldsOf(format.right().withoutParens()));
    } else if (!(plain instanceof Call call && addCall(call))) {
      append(GAP, plain, true);
    }
  }

  private boolean addCall(Call call) {
    if (!(call.function() instanceof Attribute method
        && resolved(method.value()) instanceof StringLiteral owner)) {
      return false;
    }
    if (method.name().equals("format")) {
      fill(owner, BRACE_FIELD, argumentsOf(call));
      return true;
    }
    List<Expr> parts =
        method.name().equals("join") && call.positional().size() == 1
            ? NamedValues.elements(call.positional().get(0))
            : List.of();
    for (int i = 0; i < parts.size(); i++) {
      append(i == 0 ? "" : owner.value(), owner, false);
      add(parts.get(i));
    }
    return !parts.isEmpty();
  }

  /** A field that stands twice is spelled out once, or nested formats could grow without bound. */
  private void fill(StringLiteral template, Pattern field, Map<String, Expr> fields) {
    String value = template.value();
    Matcher match = field.matcher(value);
    int copied = 0;
    int position = 0;
    while (match.find()) {
      append(value.substring(copied, match.start()), template, false);
      String key = match.group(1);
      add(fields.remove(key == null || key.isEmpty() ? Integer.toString(position++) : key));
      copied = match.end();
    }
    append(value.substring(copied), template, false);
  }

  private static Map<String, Expr> fieldsOf(Expr operand) {
    Map<String, Expr> fields = new HashMap<>(Map.of("0", operand));
    List<Expr> elements = NamedValues.elements(operand);
    for (int i = 0; i < elements.size(); i++) {
      fields.put(Integer.toString(i), elements.get(i));
    }
    if (operand instanceof DictExpr dict) {
      dict.entries().forEach(entry -> fields.put(NamedValues.dotted(entry.key()), entry.value()));
    } else if (operand instanceof Call call) {
      argumentsOf(call).forEach(fields::putIfAbsent);
    }
    return fields;
  }

  private static Map<String, Expr> argumentsOf(Call call) {
    Map<String, Expr> fields = new HashMap<>();
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      fields.put(keyword == null ? Integer.toString(fields.size()) : keyword, argument.value());
    }
    return fields;
  }

  /** A variable that only ever holds one short string stands for it. */
  private Expr resolved(Expr expression) {
    Expr plain = expression.withoutParens();
    List<Expr> held = plain instanceof Name name ? values.apply(name) : List.of();
    return held.size() == 1
            && held.get(0) instanceof StringLiteral literal
            && !literal.isFormatted()
            && literal.value().length() < 500
        ? literal
        : plain;
  }

  private void append(String piece, @Nullable Expr origin, boolean isGap) {
    if (!piece.isEmpty()) {
      int start = text.length();
      pieces.put(start, new Piece(start, start + piece.length(), origin, isGap));
      text.append(piece);
    }
  }
}
