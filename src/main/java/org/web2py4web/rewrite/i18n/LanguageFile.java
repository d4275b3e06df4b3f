package org.web2py4web.rewrite.i18n;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.input.SourceFile;

/**
 * Reads a language or plural file: one dict from strings to strings, or to lists of them. These
 * files outweigh all of an app's code, so they do not go through the Python parser.
 */
final class LanguageFile {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:(x\\p{XDigit}{2}(?:\\\\x\\p{XDigit}{2})*+)"
              + "|(u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4})|([0-7]{1,3})|(.))");

  private final SourceFile file;
  private final String text;
  private int at;

  private LanguageFile(SourceFile file) {
    this.file = file;
    this.text = file.text();
  }

  /** The entries in their order; a single string is a list of one. */
  static Map<String, List<String>> read(SourceFile file) throws MalformedException {
    return new LanguageFile(file).entries();
  }

  private Map<String, List<String>> entries() throws MalformedException {
    Map<String, List<String>> entries = new LinkedHashMap<>();
    if (peek() != 0) {
      expect('{');
      while (!accept('}')) {
        String key = string();
        expect(':');
        entries.put(key, accept('[') ? strings() : List.of(string()));
        separator('}');
      }
    }
    if (peek() != 0) {
      throw malformed("nothing after the closing brace");
    }
    return entries;
  }

  private List<String> strings() throws MalformedException {
    List<String> values = new ArrayList<>();
    while (!accept(']')) {
      values.add(string());
      separator(']');
    }
    return values;
  }

  private String string() throws MalformedException {
    String value = literal();
    while ("'\"".indexOf(peek()) >= 0) {
      value = value.concat(literal());
    }
    return value;
  }

  private String literal() throws MalformedException {
    boolean isRaw = false;
    for (peek(); at < text.length() && "ubrUBR".indexOf(text.charAt(at)) >= 0; at++) {
      isRaw |= Character.toLowerCase(text.charAt(at)) == 'r';
    }
    char mark = at < text.length() ? text.charAt(at) : ' ';
    if (mark != '\'' && mark != '"') {
      throw malformed("a string");
    }
    String triple = mark == '"' ? "\"\"\"" : "'''";
    String quote = text.startsWith(triple, at) ? triple : triple.substring(2);
    at += quote.length();
    int start = at;
    while (at < text.length() && !(text.charAt(at) == mark && text.startsWith(quote, at))) {
      if (text.charAt(at) == '\n' && quote.length() == 1) {
        break;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (!text.startsWith(quote, at)) {
      throw malformed("the end of the string");
    }
    String body = text.substring(start, at);
    at += quote.length();
    return isRaw || body.indexOf('\\') < 0 ? body : unescape(body);
  }

  private static String unescape(String body) {
    return ESCAPE.matcher(body).replaceAll(escape -> Matcher.quoteReplacement(value(escape)));
  }

  private static String value(MatchResult escape) {
    if (escape.group(1) != null) {
      return decode(HexFormat.of().parseHex(escape.group().replace("\\x", "")));
    }
    if (escape.group(2) != null) {
      return Character.toString(Integer.parseInt(escape.group(2).substring(1), 16));
    }
    if (escape.group(3) != null) {
      return Character.toString(Integer.parseInt(escape.group(3), 8));
    }
    int known = "ntrabfv\\'\"".indexOf(escape.group(4));
    if (known >= 0) {
      return "\n\t\r\007\b\f\013\\'\"".substring(known, known + 1);
    }
    return escape.group(4).equals("\n") ? "" : escape.group();
  }

  /** web2py on Python 2 wrote the bytes of UTF-8 as escapes. */
  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  private void separator(char closing) throws MalformedException {
    if (peek() != closing) {
      expect(',');
    }
  }

  private void expect(char mark) throws MalformedException {
    if (!accept(mark)) {
      throw malformed("'" + mark + "'");
    }
  }

  private boolean accept(char mark) {
    boolean isNext = peek() == mark;
    at += isNext ? 1 : 0;
    return isNext;
  }

  /** Skips white space and comments; gives the next character, or 0 at the end. */
  private char peek() {
    boolean inComment = false;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      inComment = next == '#' || (inComment && next != '\n');
      if (!inComment && !Character.isWhitespace(next)) {
        return next;
      }
    }
    return 0;
  }

  private MalformedException malformed(String expected) {
    return new MalformedException(file.line(Math.min(at, text.length())), "expected " + expected);
  }

  /** The file is not a dict of literal strings. */
  static final class MalformedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    MalformedException(int line, String message) {
      super(message);
      this.line = line;
    }

    int line() {
      return line;
    }
  }
}
