package org.web2py4web.analysis.secrets;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.web2py4web.syntax.ast.AnnAssign;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Assign;
import org.web2py4web.syntax.ast.Attribute;
import org.web2py4web.syntax.ast.BinaryOp;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.Compare;
import org.web2py4web.syntax.ast.Conditional;
import org.web2py4web.syntax.ast.DictEntry;
import org.web2py4web.syntax.ast.Expr;
import org.web2py4web.syntax.ast.Name;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Parameter;
import org.web2py4web.syntax.ast.Paren;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.Subscript;

/** Finds the name that a string literal goes by: its variable, keyword or key. */
public final class LiteralNames {
  private static final Set<String> LOGINS = Set.of("login", "login_bare", "simple_bind_s");
  private static final Set<String> LOOKUPS = Set.of("get", "getenv", "setdefault");

  private LiteralNames() {}

  /** A dotted name, or the empty text if the literal has none. */
  public static String of(StringLiteral literal) {
    Node value = literal;
    Node parent = literal.parent();
    while (parent != null && passesOn(parent)) {
      value = parent;
      parent = parent.parent();
    }
    if (parent instanceof Assign assign) {
      return dotted(assign.targets().get(0));
    }
    if (parent instanceof AnnAssign assign && value.equals(assign.value())) {
      return dotted(assign.target());
    }
    if (parent instanceof Parameter parameter && value.equals(parameter.defaultValue())) {
      return parameter.name();
    }
    if (parent instanceof Argument argument && argument.parent() instanceof Call call) {
      return ofArgument(argument, call);
    }
    if (parent instanceof DictEntry entry && value.equals(entry.value())) {
      return isLabel(literal.value()) ? "" : dotted(entry.key());
    }
    if (parent instanceof Compare compare && value.equals(compare.operands().get(1))) {
      return isEquality(compare) ? dotted(compare.operands().get(0)) : "";
    }
    return "";
  }

  private static boolean passesOn(Node node) {
    return node instanceof Paren
        || node instanceof Conditional
        || (node instanceof BinaryOp operation && operation.operator().equals("or"));
  }

  private static boolean isEquality(Compare compare) {
    String operator = compare.operators().get(0);
    return operator.equals("==") || operator.equals("!=");
  }

  /** Dictionaries keyed by field name mostly hold captions, as in {"password": "Senha"}. */
  private static boolean isLabel(String value) {
    return !value.isEmpty()
        && Character.isUpperCase(value.charAt(0))
        && value.chars().allMatch(c -> Character.isLetter(c) || c == ' ');
  }

  private static String ofArgument(Argument argument, Call call) {
    String function = lastName(call.function());
    String keyword = argument.keyword();
    if (keyword != null) {
      return function.equals("CRYPT") && keyword.equals("key") ? "hmac_key" : keyword;
    }
    List<Expr> positional = call.positional();
    int position = positional.indexOf(argument.value());
    if (position == 0 && function.equals("CRYPT")) {
      return "hmac_key";
    }
    if (position == 1 && LOGINS.contains(function)) {
      return "password";
    }
    return position == 1 && LOOKUPS.contains(function) ? dotted(positional.get(0)) : "";
  }

  private static String lastName(Expr expression) {
    if (expression instanceof Attribute attribute) {
      return attribute.name();
    }
    return expression instanceof Name name ? name.id() : "";
  }

  private static String dotted(@Nullable Node node) {
    if (node instanceof Name name) {
      return name.id();
    }
    if (node instanceof StringLiteral key) {
      return key.value();
    }
    if (node instanceof Attribute attribute) {
      return dotted(attribute.value()) + "." + attribute.name();
    }
    if (node instanceof Subscript subscript && subscript.index() instanceof StringLiteral key) {
      return dotted(subscript.value()) + "." + key.value();
    }
    return "";
  }
}
