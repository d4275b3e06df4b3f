package org.web2py4web.rewrite.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.ArgumentPattern.Spare;
import org.web2py4web.syntax.SyntaxException;
import org.web2py4web.syntax.ast.Argument;
import org.web2py4web.syntax.ast.Call;
import org.web2py4web.syntax.ast.ExprStmt;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.Stmt;
import org.web2py4web.syntax.ast.StringLiteral;

/** A rule's new text, which is filled with what its pattern matched. */
final class Replacement {
  static final Pattern METAVARIABLE = Pattern.compile("(\\$\\$\\$|\\$)([A-Z][A-Z0-9_]*)");
  private static final Pattern DOTTED = Pattern.compile("[A-Za-z_]\\w*(\\.[A-Za-z_]\\w*)*");

  private final String template;

  /** Parsed only when it is needed. */
  private volatile @Nullable List<Stmt> statements;

  Replacement(String template) {
    this.template = template.strip();
  }

  boolean isEmpty() {
    return template.isEmpty();
  }

  /**
   * The new text.
   *
   * @param code gives the text for a node that a metavariable stands for
   * @param names gives the spelling of a dotted name, from that name and the text after it
   */
  String fill(
      Map<String, Object> bound, Function<Node, String> code, BinaryOperator<String> names) {
    Filling filling = new Filling(bound, code, names);
    while (filling.at < template.length()) {
      filling.step();
    }
    return filling.text.toString();
  }

  List<String> calledNames() {
    return calls().stream().map(call -> call.function().text()).toList();
  }

  /** Whether it can only take the place of a whole statement. */
  boolean isStatement() {
    return !template.startsWith("@")
        && (statements().size() > 1 || !statements().stream().allMatch(ExprStmt.class::isInstance));
  }

  private List<Call> calls() {
    return statements().stream().flatMap(one -> one.findAll(Call.class).stream()).toList();
  }

  private List<Stmt> statements() {
    List<Stmt> found = statements;
    if (found == null) {
      try {
        found = CodePattern.parse(template.replaceAll("(?m)^@", ""));
      } catch (SyntaxException onlyValidWhenFilled) {
        found = List.of();
      }
      statements = found;
    }
    return found;
  }

  /** Fills a message, where matched code appears as the author wrote it. */
  static String fillText(String template, Map<String, Object> bound, UnaryOperator<String> escape) {
    return METAVARIABLE
        .matcher(template)
        .replaceAll(
            found -> {
              Object value = bound.get(found.group(2));
              String plain =
                  value instanceof StringLiteral literal
                      ? literal.value()
                      : textOf(value == null ? found.group() : value);
              return Matcher.quoteReplacement(escape.apply(plain));
            });
  }

  static String textOf(Object value) {
    if (value instanceof List<?> arguments) {
      return arguments.stream().map(Replacement::textOf).collect(Collectors.joining(", "));
    }
    if (value instanceof Spare spare) {
      return spare.argument().text();
    }
    return value instanceof Node node ? node.text() : value.toString();
  }

  private static String unquoted(String value, char mark) {
    String literal = PythonText.quote(value, mark);
    return literal.substring(1, literal.length() - 1);
  }

  /** One use of the replacement. */
  private final class Filling {
    private final Map<String, Object> bound;
    private final Function<Node, String> code;
    private final BinaryOperator<String> names;
    private final StringBuilder text = new StringBuilder();
    private int at;

    Filling(Map<String, Object> bound, Function<Node, String> code, BinaryOperator<String> names) {
      this.bound = bound;
      this.code = code;
      this.names = names;
    }

    void step() {
      char first = template.charAt(at);
      Matcher metavariable = METAVARIABLE.matcher(template).region(at, template.length());
      Matcher name = DOTTED.matcher(template).region(at, template.length());
      if (metavariable.lookingAt()) {
        at = metavariable.end();
        addMatched(metavariable.group(2));
      } else if (name.lookingAt()) {
        boolean isAttribute = at > 0 && template.charAt(at - 1) == '.';
        at = name.end();
        String after = template.substring(at);
        boolean isKeyword =
            after.startsWith("=") && !after.startsWith("==") && !name.group().contains(".");
        text.append(isAttribute || isKeyword ? name.group() : names.apply(name.group(), after));
      } else {
        int end = PythonText.tokenEnd(template, at);
        String token = template.substring(at, end);
        text.append(
            PythonText.isQuote(first)
                ? fillText(token, bound, value -> unquoted(value, first))
                : token);
        at = end;
      }
    }

    private void addMatched(String metavariable) {
      Object value = Objects.requireNonNull(bound.get(metavariable));
      String before = text.toString().stripTrailing();
      String after = template.substring(at).stripLeading();
      if (value instanceof Node node) {
        boolean delimited =
            before.matches("(?s)|.*([(\\[,:]|[^=!<>]=|\\breturn)")
                && after.matches("(?s)|[)\\],\n].*|=[^=].*");
        text.append(delimited ? code.apply(node) : Precedence.asOperand(code.apply(node)));
        return;
      }
      String filled = value instanceof List<?> rest ? spares(metavariable, rest) : value.toString();
      if (!filled.isEmpty()) {
        text.append(filled);
      } else if (before.endsWith(",")) {
        text.setLength(before.length() - 1);
      } else if (after.startsWith(",")) {
        at = template.length() - after.substring(1).stripLeading().length();
      }
    }

    /** Leaves out what the replacement gives itself, and names what cannot go by its place. */
    private String spares(String metavariable, List<?> rest) {
      Set<String> given = new HashSet<>();
      boolean byName = !rest.isEmpty() && followsKeyword(metavariable, given);
      StringJoiner arguments = new StringJoiner(", ");
      for (Object item : rest) {
        Spare spare = (Spare) item;
        boolean hasOnlyPlace = spare.argument().keyword() == null && !spare.name().isEmpty();
        byName |= spare.moved() || (hasOnlyPlace && given.contains(spare.name()));
        if (!given.contains(spare.name())) {
          String keyword = byName && hasOnlyPlace ? spare.name() + "=" : "";
          arguments.add(keyword + code.apply(spare.argument()));
        }
      }
      return arguments.toString();
    }
  }

  /** Also gathers the keywords of the call in which the metavariable stands. */
  private boolean followsKeyword(String metavariable, Set<String> keywords) {
    for (Call call : calls()) {
      List<String> rests = call.arguments().stream().map(CodePattern::manyName).toList();
      int place = rests.indexOf(metavariable);
      if (place >= 0) {
        call.arguments().stream()
            .map(Argument::keyword)
            .filter(Objects::nonNull)
            .forEach(keywords::add);
        return call.arguments().stream().limit(place).anyMatch(one -> one.keyword() != null);
      }
    }
    return false;
  }
}
