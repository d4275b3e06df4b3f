package org.web2py4web.analysis.secrets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.NumberLiteral;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Finds the literals of one tree that hold secrets, by following each telling name to them. */
final class SecretLiterals {
  /** Calls whose result is their first argument, or their owner, in another form. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "str",
          "unicode",
          "bytes",
          "bytearray",
          "to_bytes",
          "to_native",
          "encode",
          "decode",
          "strip",
          "split",
          "b64decode",
          "b64encode",
          "decodestring",
          "unhexlify",
          "fromhex",
          "quote",
          "quote_plus",
          "md5",
          "sha1",
          "sha256",
          "sha512",
          "hexdigest",
          "digest",
          "validate",
          "list",
          "tuple",
          "set",
          "frozenset");

  private static final Set<String> DICTIONARIES = Set.of("dict", "Storage", "OrderedDict");
  private static final int DEEPEST = 40;

  private final Function<Name, List<Expr>> values;
  private final Set<Expr> followed = new HashSet<>();
  private final Map<StringLiteral, String> names = new LinkedHashMap<>();
  private final Map<StringLiteral, List<Secret>> held = new LinkedHashMap<>();
  private final List<Secret> numbers = new ArrayList<>();

  SecretLiterals(Node tree, SecretParameters parameters, Function<Name, List<Expr>> values) {
    this.values = values;
    NamedValues named = new NamedValues(parameters, (name, value) -> follow(name, value, 0));
    tree.walk(
        node -> {
          named.visit(node);
          if (JoinedText.builds(node) && isWholeText(node)) {
            judge(NamedValues.variableOf(node), (Expr) node, 0);
          }
        });
  }

  /** The name that each secret literal goes by, which may be empty. */
  Map<StringLiteral, String> names() {
    return names;
  }

  /** The secrets and, where escapes or adjacent parts hide one, its pieces in the source. */
  List<Secret> secrets() {
    List<Secret> all = new ArrayList<>(numbers);
    held.forEach(
        (literal, secrets) -> {
          all.addAll(secrets);
          if (!isSpelledOut(secrets, literal.text())) {
            literal.parts().forEach(part -> all.add(Secret.of(part.body())));
          }
        });
    return all;
  }

  private static boolean isSpelledOut(List<Secret> secrets, String source) {
    int from = 0;
    for (Secret secret : secrets) {
      int at = source.indexOf(secret.value(), from);
      from = at < 0 ? source.indexOf(secret.value()) : at;
      if (from < 0) {
        return false;
      }
    }
    return true;
  }

  /** A docstring is prose, and a term of a sum is judged with the others. */
  private static boolean isWholeText(Node node) {
    return !(node instanceof StringLiteral && node.parent() instanceof ExprStmt)
        && !(node.parent() instanceof BinaryOp sum && sum.operator().equals("+"));
  }

  private void follow(String name, @Nullable Expr given, int depth) {
    if (given == null || depth > DEEPEST) {
      return;
    }
    Expr value = given.withoutParens();
    List<Expr> elements = NamedValues.elements(value);
    if (JoinedText.builds(value)) {
      judge(name, value, depth);
    } else if (value instanceof NumberLiteral number) {
      if (number.text().length() > 3 && SecretWords.named(name, number.text()) != null) {
        numbers.add(Secret.of(number.text()));
      }
    } else if (elements.size() == 2 && SecretWords.namesLogin(name)) {
      follow("password", elements.get(1), depth + 1);
    } else if (value instanceof DictExpr dict) {
      dict.entries()
          .forEach(e -> follow(name + "." + NamedValues.dotted(e.key()), e.value(), depth + 1));
    } else if (value instanceof Call call) {
      followCall(name, call, depth + 1);
    } else {
      sources(value).forEach(source -> follow(name, source, depth + 1));
    }
  }

  private List<Expr> sources(Expr value) {
    if (value instanceof Conditional choice) {
      return List.of(choice.body(), choice.orElse());
    }
    if (value instanceof BinaryOp choice && Set.of("or", "and").contains(choice.operator())) {
      return List.of(choice.left(), choice.right());
    }
    if (value instanceof Subscript element && !(element.value() instanceof Name)) {
      return List.of(element.value());
    }
    if (value instanceof Name variable) {
      List<Expr> assigned = values.apply(variable);
      return assigned.isEmpty() || !followed.add(assigned.get(0)) ? List.of() : assigned;
    }
    return NamedValues.elements(value);
  }

  private void followCall(String name, Call call, int depth) {
    String function = NamedValues.lastName(call.function());
    Expr first = call.positional().isEmpty() ? null : call.positional().get(0);
    if (DICTIONARIES.contains(function)) {
      call.arguments()
          .forEach(
              one ->
                  follow(
                      one.keyword() == null ? name : name + "." + one.keyword(),
                      one.value(),
                      depth));
    } else if (WRAPPERS.contains(function) || function.isEmpty()) {
      Expr owner = call.function() instanceof Attribute method ? method.value() : null;
      boolean isMethodOfText =
          Set.of("encode", "decode", "strip", "split", "hexdigest", "digest").contains(function);
      follow(name, isMethodOfText ? owner : first, depth);
    } else if (first instanceof StringLiteral literal
        && SecretWords.looksRandom(literal.value())
        && SecretWords.mixesDigitsIn(literal.value())) {
      follow(name, literal, depth);
    }
    follow(name, NamedValues.fallback(call), depth);
  }

  private void judge(String name, Expr expression, int depth) {
    JoinedText joined = new JoinedText(expression, values);
    String text = joined.text();
    Stretch byName = SecretWords.named(name, text);
    for (Stretch stretch : byName == null ? SecretText.inData(text) : List.of(byName)) {
      Collection<JoinedText.Piece> pieces = joined.piecesIn(stretch);
      boolean hasGap = pieces.stream().anyMatch(JoinedText.Piece::isGap);
      for (JoinedText.Piece piece : pieces) {
        int start = Math.max(stretch.start(), piece.start());
        int lead = Math.max(stretch.leadStart(), piece.start());
        Secret secret = new Stretch(lead, start, Math.min(stretch.end(), piece.end())).in(text);
        if (piece.isGap()) {
          if (pieces.size() == 1 && !expression.equals(piece.origin())) {
            follow(
                byName != null && byName.start() == 0 ? name : "password",
                piece.origin(),
                depth + 1);
          }
        } else if (piece.origin() instanceof StringLiteral literal
            && !SecretWords.isPlaceholder(secret.value())
            && (!hasGap || SecretWords.mixesDigitsIn(secret.value()))) {
          held.computeIfAbsent(literal, key -> new ArrayList<>()).add(secret);
          names.merge(literal, name, (known, other) -> known.isEmpty() ? other : known);
        }
      }
    }
  }
}
