package org.web2py4web.analysis.secrets;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.AugAssign;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.DictExpr;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.For;
import org.web2py4web.syntax.ast.FunctionDef;
import org.web2py4web.syntax.ast.ListExpr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.NamedExpr;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Return;
import org.web2py4web.syntax.ast.SetExpr;
import org.web2py4web.syntax.ast.Starred;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;
import org.web2py4web.syntax.ast.TupleExpr;

/** Finds the names that values go by: their variables, keywords, keys and parameters. */
final class NamedValues {
  /** Calls whose last argument is the value for the key before it. */
  private static final Set<String> KEYED =
      Set.of(
          "get",
          "getenv",
          "setdefault",
          "pop",
          "getattr",
          "setattr",
          "putenv",
          "set",
          "add_header",
          "putheader");

  private static final Set<String> ADDERS = Set.of("append", "add", "extend", "insert", "update");
  private static final Pattern TAKES_ITS_NAME = Pattern.compile("(?:set|check|verify|hash).+");
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_.-]++");

  private final SecretParameters parameters;
  private final BiConsumer<String, Expr> named;

  NamedValues(SecretParameters parameters, BiConsumer<String, Expr> named) {
    this.parameters = parameters;
    this.named = named;
  }

  /** Offers each value to which this node gives a name. */
  void visit(Node node) {
    if (node instanceof Assign assign) {
      assign.targets().forEach(target -> bind(target, assign.value()));
    } else if (node instanceof AnnAssign assign) {
      offer(dotted(assign.target()), assign.value());
    } else if (node instanceof AugAssign assign) {
      bind(assign.target(), assign.value());
    } else if (node instanceof NamedExpr assign) {
      bind(assign.target(), assign.value());
    } else if (node instanceof For loop) {
      elements(loop.iterable()).forEach(element -> bind(loop.target(), element));
    } else if (node instanceof Parameter parameter) {
      offer(parameter.name(), parameter.defaultValue());
    } else if (node instanceof Return result) {
      FunctionDef function = result.findAncestor(FunctionDef.class);
      offerUnlessWords(function == null ? "" : function.name(), result.value());
    } else if (node instanceof DictEntry entry && !isCaption(entry)) {
      offer(dotted(entry.key()), entry.value());
    } else if (node instanceof TupleExpr pair && pair.elements().size() == 2) {
      offerUnlessWords(keyText(pair.elements().get(0)), pair.elements().get(1));
    } else if (node instanceof BinaryOp choice && choice.operator().equals("or")) {
      offer(lookedUp(choice.left()), choice.right());
    } else if (node instanceof Conditional choice) {
      offer(lookedUp(choice.body()), choice.orElse());
      offer(lookedUp(choice.orElse()), choice.body());
    } else if (node instanceof Compare compare) {
      compare(compare);
    } else if (node instanceof Call call) {
      call(call);
    }
  }

  private void bind(Expr target, Expr value) {
    List<Expr> targets = elements(target);
    if (targets.isEmpty()) {
      offer(dotted(target), value);
      return;
    }
    List<Expr> values = elements(value);
    int shift = 0;
    for (int i = 0; i < targets.size(); i++) {
      if (targets.get(i) instanceof Starred) {
        shift = values.size() - targets.size();
      } else if (i + shift >= 0 && i + shift < values.size()) {
        bind(targets.get(i), values.get(i + shift));
      } else if (value instanceof Call split && lastName(split.function()).equals("split")) {
        offer(dotted(targets.get(i)), split);
      }
    }
  }

  private void compare(Compare compare) {
    Expr left = compare.operands().get(0);
    Expr right = compare.operands().get(1);
    String operator = compare.operators().get(0);
    if (operator.equals("==") || operator.equals("!=")) {
      offer(left instanceof StringLiteral ? "" : dotted(left), right);
      offer(right instanceof StringLiteral ? "" : dotted(right), left);
      if (elements(left).size() > 1) {
        bind(left, right);
      }
    } else if (operator.endsWith("in") && !(left instanceof StringLiteral)) {
      elements(right).forEach(element -> offer(dotted(left) + "s", element));
    }
  }

  private void call(Call call) {
    String function = lastName(call.function());
    List<Expr> positional = call.positional();
    for (Argument argument : call.arguments()) {
      String keyword = argument.keyword();
      if (keyword != null) {
        offer(
            function.equals("CRYPT") && keyword.equals("key") ? "hmac_key" : keyword,
            argument.value());
      }
    }
    parameters
        .of(call)
        .forEach((at, name) -> offer(name, at < positional.size() ? positional.get(at) : null));
    if (positional.isEmpty()) {
      return;
    }
    Expr last = positional.get(positional.size() - 1);
    if (KEYED.contains(function)) {
      Expr key = positional.get(Math.max(0, positional.size() - 2));
      offer(keyText(key), fallback(call));
    } else if (function.equals("Field")) {
      offer(keyText(positional.get(0)), call.keyword("default"));
    } else if (ADDERS.contains(function) && call.function() instanceof Attribute method) {
      offer(dotted(method.value()), last);
    } else if (TAKES_ITS_NAME.matcher(function).matches()) {
      offer(function, last);
    }
  }

  /** What a lookup gives where its key is missing; null if the call is none or names none. */
  static @Nullable Expr fallback(Call call) {
    if (!KEYED.contains(lastName(call.function()))) {
      return null;
    }
    List<Expr> positional = call.positional();
    if (positional.size() < 2) {
      return call.keyword("default");
    }
    Expr last = positional.get(positional.size() - 1);
    // As in parser.get("smtp", "smtp_password"), which names a section and a key.
    boolean isKey =
        IDENTIFIER.matcher(keyText(last)).matches()
            && SecretWords.mayNameSecret(keyText(last))
            && !SecretWords.namesSecret(keyText(positional.get(positional.size() - 2)));
    return isKey ? call.keyword("fallback") : last;
  }

  /** What stands in for a value goes by that value's name. */
  private static String lookedUp(Expr value) {
    if (value instanceof BinaryOp choice && choice.operator().equals("or")) {
      return lookedUp(choice.right());
    }
    return value instanceof StringLiteral ? "" : dotted(value.withoutParens());
  }

  private void offer(String name, @Nullable Expr value) {
    if (value != null && SecretWords.mayNameSecret(name)) {
      named.accept(name, value);
    }
  }

  /** For places where words are usual: a pair of field names, a function's message. */
  private void offerUnlessWords(String name, @Nullable Expr value) {
    if (value instanceof StringLiteral literal
        && !literal.value().contains(" ")
        && !SecretWords.isPlainWords(literal.value())) {
      offer(name, value);
    }
  }

  /** Dictionaries keyed by field name often hold captions, as in {"password": "Senha"}. */
  private static boolean isCaption(DictEntry entry) {
    String text = keyText(entry.value());
    if (!isCapitalised(entry.value()) || !(entry.parent() instanceof DictExpr dict)) {
      return false;
    }
    return text.contains(" ")
        || SecretWords.mayNameSecret(text)
        || (dict.entries().size() > 1
            && dict.entries().stream().limit(5).allMatch(other -> isCapitalised(other.value())));
  }

  private static boolean isCapitalised(Expr value) {
    String text = keyText(value);
    return !text.isEmpty()
        && Character.isUpperCase(text.charAt(0))
        && text.chars().allMatch(c -> Character.isLetter(c) || c == ' ');
  }

  /** The members of a tuple, list or set that is written out; none for anything else. */
  static List<Expr> elements(Expr expression) {
    Expr plain = expression.withoutParens();
    if (plain instanceof TupleExpr tuple) {
      return tuple.elements();
    }
    if (plain instanceof SetExpr set) {
      return set.elements();
    }
    return plain instanceof ListExpr list ? list.elements() : List.of();
  }

  /** The variable that a value is assigned to as it stands, or the empty text. */
  static String variableOf(Node value) {
    return value.parent() instanceof Assign assign ? dotted(assign.targets().get(0)) : "";
  }

  static String lastName(Expr expression) {
    if (expression instanceof Attribute attribute) {
      return attribute.name();
    }
    return expression instanceof Name name ? name.id() : "";
  }

  private static String keyText(Expr expression) {
    return expression instanceof StringLiteral key ? key.value() : "";
  }

  /** A dotted name, or the empty text if the node has none. */
  static String dotted(@Nullable Node node) {
    if (node instanceof Name name) {
      return name.id();
    }
    if (node instanceof StringLiteral key) {
      return key.value();
    }
    if (node instanceof Attribute attribute) {
      return dotted(attribute.value()) + "." + attribute.name();
    }
    if (node instanceof Subscript subscript) {
      String owner = dotted(subscript.value());
      return subscript.index() instanceof StringLiteral key ? owner + "." + key.value() : owner;
    }
    if (node instanceof Call call && KEYED.contains(lastName(call.function()))) {
      return call.positional().isEmpty() ? "" : keyText(call.positional().get(0));
    }
    return "";
  }
}
