package org.web2py4web.rewrite.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.WordScan;

/** Reads and writes pieces of Python as text, knowing where strings and comments are. */
public final class PythonText {
  /** One level of indentation in the code that we write. */
  public static final String INDENT = "    ";

  private static final Pattern CODING_LINES = Pattern.compile("(#!.*\\n)?(#.*coding[:=].*\\n)?");
  private static final int TAB_STOP = 8;
  private static final Set<String> KEYWORDS =
      Set.of(
          "False",
          "None",
          "True",
          "and",
          "as",
          "assert",
          "async",
          "await",
          "break",
          "class",
          "continue",
          "def",
          "del",
          "elif",
          "else",
          "except",
          "finally",
          "for",
          "from",
          "global",
          "if",
          "import",
          "in",
          "is",
          "lambda",
          "nonlocal",
          "not",
          "or",
          "pass",
          "raise",
          "return",
          "try",
          "while",
          "with",
          "yield");

  private PythonText() {}

  /** A string literal with exactly this value. */
  public static String quote(String value) {
    return quote(value, '"');
  }

  public static String quote(String value, char mark) {
    StringBuilder literal = new StringBuilder().append(mark);
    value
        .codePoints()
        .forEach(
            c -> {
              if (c == mark || c == '\\') {
                literal.append('\\').append((char) c);
              } else if (c == '\n') {
                literal.append("\\n");
              } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                literal.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                literal.appendCodePoint(c);
              }
            });
    return literal.append(mark).toString();
  }

  /** The literal for null, a Boolean, a number, a String or a List of those. */
  public static String literal(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(PythonText::literal).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Boolean truth) {
      return truth ? "True" : "False";
    }
    return value instanceof String text ? quote(text) : Objects.toString(value, "None");
  }

  public static boolean isIdentifier(String name) {
    return name.matches("(?U)[\\w&&\\D]\\w*") && !KEYWORDS.contains(name);
  }

  /** The names that the code mentions other than as attributes, those in f-strings included. */
  public static Set<String> names(String code) {
    Set<String> names = new HashSet<>();
    int at = 0;
    while (at < code.length()) {
      char first = code.charAt(at);
      int end = first == ' ' ? at + 1 : tokenEnd(code, at);
      if (Character.isJavaIdentifierStart(first) && (at == 0 || code.charAt(at - 1) != '.')) {
        names.add(code.substring(at, end));
      } else if (isQuote(first) && followsFormatPrefix(code, at)) {
        names.addAll(words(code.substring(at, end)));
      }
      at = end;
    }
    return names;
  }

  /** The names that follow a dot or fill a string, outside comments and docstrings. */
  public static Set<String> members(String code) {
    Set<String> members = new HashSet<>();
    int at = 0;
    while (at < code.length()) {
      if (code.charAt(at) == ' ') {
        at++;
        continue;
      }
      int end = tokenEnd(code, at);
      boolean shortString =
          isQuote(code.charAt(at)) && !code.startsWith("\"\"\"", at) && !code.startsWith("'''", at);
      if (shortString || (isQuote(code.charAt(at)) && at > 0 && code.charAt(at - 1) == 'f')) {
        addWords(code, at, end, members);
      } else if (at > 0 && code.charAt(at - 1) == '.') {
        members.add(code.substring(at, end));
      }
      at = end;
    }
    return members;
  }

  /** Every run of letters, digits and underscores, wherever it stands. */
  public static Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    addWords(text, 0, text.length(), words);
    return words;
  }

  private static void addWords(String text, int from, int to, Set<String> words) {
    int at = from;
    while (at < to) {
      int end = wordEnd(text, at);
      if (end > at) {
        words.add(text.substring(at, end));
      }
      at = end + 1;
    }
  }

  /** Whether there is more than comments and white space. */
  public static boolean hasCode(String code) {
    for (int at = 0; at < code.length(); at = tokenEnd(code, at)) {
      if (code.charAt(at) != '#' && !Character.isWhitespace(code.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a line ends outside all brackets and strings. */
  public static boolean hasSeveralLines(String code) {
    return code.indexOf('\n') >= 0 && !lineStarts(code, false).isEmpty();
  }

  /** Puts an indentation in front of each statement but the first; continued lines stay. */
  public static String indentFollowing(String code, String indentation) {
    return indentation.isEmpty() ? code : editLines(code, false, margin -> indentation + margin);
  }

  /** Moves code whose first line stood at one indentation so that it stands at another. */
  public static String reindent(String code, String from, String to) {
    if (from.equals(to)) {
      return code;
    }
    int shift = width(to) - width(from);
    return editLines(code, true, margin -> " ".repeat(Math.max(0, width(margin) + shift)));
  }

  /** Spells the indentation with spaces where it mixes in tabs, which Python 3 may refuse. */
  public static String unmixTabs(String code) {
    if (!code.contains("\t")) {
      return code;
    }
    Set<Integer> used = new HashSet<>();
    lineStarts(code, false)
        .forEach(start -> code.substring(start, marginEnd(code, start)).chars().forEach(used::add));
    boolean mixed = used.contains((int) '\t') && used.contains((int) ' ');
    return mixed ? editLines(code, true, margin -> " ".repeat(width(margin))) : code;
  }

  /** The end of what has to stay above the imports: coding line, docstring, future imports. */
  public static int preambleEnd(String code) {
    Matcher coding = CODING_LINES.matcher(code);
    int end = coding.lookingAt() ? coding.end() : 0;
    boolean first = true;
    for (int at = end; at < code.length(); at = tokenEnd(code, at)) {
      char c = code.charAt(at);
      boolean docstring = first && isQuote(c);
      if (docstring || code.startsWith("from __future__", at)) {
        at = code.indexOf('\n', docstring ? tokenEnd(code, at) : at);
        if (at < 0) {
          break;
        }
        end = at + 1;
        first = false;
      } else if (c != '#' && !Character.isWhitespace(c)) {
        break;
      }
    }
    return end;
  }

  /** The white space that starts the line of an offset. */
  public static String indentationAt(String text, int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    String margin = text.substring(start, marginEnd(text, start));
    return margin.substring(margin.lastIndexOf('\f') + 1);
  }

  /** The end of the string, comment, word or single character that starts at an offset. */
  static int tokenEnd(String code, int at) {
    char first = code.charAt(at);
    if (first == '#') {
      int end = code.indexOf('\n', at);
      return end < 0 ? code.length() : end;
    }
    if (first == '\\') {
      return Math.min(code.length(), at + 2);
    }
    return isQuote(first) ? stringEnd(code, at) : Math.max(at + 1, wordEnd(code, at));
  }

  static boolean isQuote(char c) {
    return c == '\'' || c == '"';
  }

  /** How a character changes the depth of brackets. */
  static int nesting(char c) {
    return switch (c) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  private static boolean followsFormatPrefix(String code, int quote) {
    return code.regionMatches(true, quote - 1, "f", 0, 1)
        || code.regionMatches(true, quote - 2, "fr", 0, 2);
  }

  private static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length() && WordScan.isWordPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int stringEnd(String code, int start) {
    String triple = code.charAt(start) == '"' ? "\"\"\"" : "'''";
    String mark = code.startsWith(triple, start) ? triple : triple.substring(2);
    int at = start + mark.length();
    while (at < code.length()
        && (code.charAt(at) != code.charAt(start) || !code.startsWith(mark, at))) {
      if (code.charAt(at) == '\n' && mark.length() == 1) {
        return at;
      }
      at += code.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(code.length(), at + mark.length());
  }

  private static List<Integer> lineStarts(String code, boolean insideBrackets) {
    List<Integer> starts = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < code.length(); at = tokenEnd(code, at)) {
      depth += nesting(code.charAt(at));
      if (code.charAt(at) == '\n' && (insideBrackets || depth <= 0)) {
        starts.add(at + 1);
      }
    }
    return starts;
  }

  private static String editLines(
      String code, boolean insideBrackets, UnaryOperator<String> newMargin) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (int start : lineStarts(code, insideBrackets)) {
      int end = marginEnd(code, start);
      boolean blank = end == code.length() || code.charAt(end) == '\n';
      edited
          .append(code, copied, start)
          .append(blank ? "" : newMargin.apply(code.substring(start, end)));
      copied = end;
    }
    return edited.append(code, copied, code.length()).toString();
  }

  private static int marginEnd(String text, int start) {
    int end = start;
    while (end < text.length() && " \t\f".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private static int width(String margin) {
    int width = 0;
    for (int i = 0; i < margin.length(); i++) {
      char c = margin.charAt(i);
      width = c == '\f' ? 0 : width + (c == '\t' ? TAB_STOP - width % TAB_STOP : 1);
    }
    return width;
  }
}
