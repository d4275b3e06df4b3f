package org.web2py4web.rewrite.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.web2py4web.syntax.ast.Node;
import org.web2py4web.syntax.ast.StringLiteral;

/** Fills a rule's replacement text with what its pattern matched, and imports the names in it. */
final class Replacement {
  static final Pattern METAVARIABLE = Pattern.compile("(\\$\\$\\$|\\$)([A-Z][A-Z0-9_]*)");
  private static final Pattern DOTTED = Pattern.compile("[A-Za-z_]\\w*(\\.[A-Za-z_]\\w*)*");

  private final String template;
  private final Map<String, Object> bound;
  private final FileRewriter context;
  private final StringBuilder text = new StringBuilder();
  private int at;

  private Replacement(String template, Map<String, Object> bound, FileRewriter context) {
    this.template = template;
    this.bound = bound;
    this.context = context;
  }

  static String fill(String template, Map<String, Object> bound, FileRewriter context) {
    Replacement replacement = new Replacement(template.strip(), bound, context);
    while (replacement.at < replacement.template.length()) {
      replacement.step();
    }
    return replacement.text.toString();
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
    return value instanceof Node node ? node.text() : value.toString();
  }

  private void step() {
    char first = template.charAt(at);
    Matcher metavariable = METAVARIABLE.matcher(template).region(at, template.length());
    Matcher name = DOTTED.matcher(template).region(at, template.length());
    if (metavariable.lookingAt()) {
      at = metavariable.end();
      addMatched(Objects.requireNonNull(bound.get(metavariable.group(2))));
    } else if (name.lookingAt()) {
      boolean isAttribute = at > 0 && template.charAt(at - 1) == '.';
      at = name.end();
      text.append(
          isAttribute || template.startsWith("=", at) ? name.group() : imported(name.group()));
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

  private static String unquoted(String value, char mark) {
    String literal = PythonText.quote(value, mark);
    return literal.substring(1, literal.length() - 1);
  }

  private String imported(String dotted) {
    for (int end = dotted.length(); end > 0; end = dotted.lastIndexOf('.', end - 1)) {
      String key = dotted.substring(0, end);
      if (Symbol.isRole(key) || context.rules().symbol(key) != null) {
        return context.use(key) + dotted.substring(end);
      }
    }
    return dotted;
  }

  private void addMatched(Object value) {
    String before = text.toString().stripTrailing();
    String after = template.substring(at).stripLeading();
    if (value instanceof Node node) {
      boolean delimited =
          before.matches("(?s)|.*([(\\[,:]|[^=!<>]=|\\breturn)")
              && after.matches("(?s)|[)\\],\n].*|=[^=].*");
      text.append(delimited ? context.code(node) : context.operand(node));
    } else if (value instanceof List<?> arguments && arguments.isEmpty()) {
      if (before.endsWith(",")) {
        text.setLength(before.length() - 1);
      } else if (after.startsWith(",")) {
        at = template.length() - after.substring(1).stripLeading().length();
      }
    } else if (value instanceof List<?> arguments) {
      text.append(
          arguments.stream()
              .map(argument -> context.code((Node) argument))
              .collect(Collectors.joining(", ")));
    } else {
      text.append(value);
    }
  }
}
