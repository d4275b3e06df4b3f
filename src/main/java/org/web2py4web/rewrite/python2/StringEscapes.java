package org.web2py4web.rewrite.python2;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.rewrite.engine.CodeRule;
import org.web2py4web.rewrite.engine.RuleContext;
import org.web2py4web.syntax.ast.StringLiteral;
import org.web2py4web.syntax.ast.StringPart;

/** Keeps the meaning of string literals whose prefix or escapes Python 3 reads differently. */
public final class StringEscapes implements CodeRule<StringLiteral> {
  private static final Pattern ESCAPE =
      Pattern.compile("(?:\\\\x[89a-fA-F]\\p{XDigit}|\\\\[23][0-7]{2})++|\\\\.", Pattern.DOTALL);
  private static final Pattern UNICODE_ESCAPE =
      Pattern.compile("\\\\(?:u\\p{XDigit}{4}|U\\p{XDigit}{8}|N\\{[^}]+})");
  private static final String KNOWN_LETTERS = "\n\\'\"abfnrtvx01234567";

  @Override
  public Class<StringLiteral> nodeType() {
    return StringLiteral.class;
  }

  @Override
  public @Nullable String rewrite(StringLiteral literal, RuleContext context) {
    if (!mayChange(literal)) {
      return null;
    }
    boolean mixed =
        literal.parts().stream().anyMatch(part -> part.hasPrefix('b') != literal.isBytes());
    StringBuilder text = new StringBuilder();
    int at = literal.start();
    for (StringPart part : literal.parts()) {
      text.append(literal.file().text(), at, part.start());
      String converted = convert(part, literal, context);
      text.append(mixed ? converted.replaceFirst("^[bB]", "") : converted);
      at = part.end();
    }
    return literal.text().contentEquals(text) ? null : text.toString();
  }

  private static boolean mayChange(StringLiteral literal) {
    String source = literal.file().text();
    for (StringPart part : literal.parts()) {
      if (Character.isLetter(source.charAt(part.start()))) {
        return !literal.isFormatted();
      }
    }
    for (int at = literal.start(); at < literal.end(); at++) {
      if (source.charAt(at) == '\\') {
        return true;
      }
    }
    return false;
  }

  private static String convert(StringPart part, StringLiteral literal, RuleContext context) {
    String prefix = part.prefix();
    String body = part.body();
    if (part.hasPrefix('u') && part.hasPrefix('r')) {
      // Such a literal was raw except for its Unicode escapes.
      boolean escaped = UNICODE_ESCAPE.matcher(body).find();
      prefix = escaped ? "" : "r";
      body = escaped ? cook(body) : body;
    } else if (!part.hasPrefix('r')) {
      body = mendEscapes(part, literal, context);
    }
    if (part.hasPrefix('b') && body.chars().anyMatch(character -> character > 0x7F)) {
      body = escapeWideCharacters(part.hasPrefix('r') ? cook(body) : body);
      prefix = "b";
    }
    return prefix + part.quote() + body + part.quote();
  }

  private static String cook(String raw) {
    return raw.replaceAll("\\\\(?![uU]\\p{XDigit}{4})(['\"]?)", "\\\\\\\\$1")
        .replaceAll("(?<=\\\\\\\\)(['\"])", "\\\\$1");
  }

  private static String mendEscapes(StringPart part, StringLiteral literal, RuleContext context) {
    boolean python2 = context.app().isPython2();
    boolean heldBytes =
        python2 && part.prefix().isEmpty() && !context.file().hasFuture("unicode_literals");
    String body = part.body();
    return ESCAPE
        .matcher(body)
        .replaceAll(
            found -> {
              String escape = found.group();
              char letter = escape.charAt(1);
              if (escape.length() > 2) {
                return Matcher.quoteReplacement(
                    heldBytes ? asCharacters(escape, literal, context) : escape);
              }
              boolean literalBackslash =
                  "uUN".indexOf(letter) >= 0
                      ? heldBytes
                          || !UNICODE_ESCAPE
                              .matcher(body)
                              .region(found.start(), body.length())
                              .lookingAt()
                      : python2
                          && KNOWN_LETTERS.indexOf(letter) < 0
                          && !Character.isWhitespace(letter);
              return Matcher.quoteReplacement(literalBackslash ? "\\" + escape : escape);
            });
  }

  /** Reads a run of escaped bytes as UTF-8. */
  private static String asCharacters(String escapes, StringLiteral literal, RuleContext context) {
    byte[] bytes = new byte[escapes.length() / 4];
    for (int i = 0; i < bytes.length; i++) {
      String digits = escapes.substring(4 * i + 1, 4 * i + 4);
      bytes[i] =
          (byte)
              (digits.startsWith("x")
                  ? Integer.parseInt(digits.substring(1), 16)
                  : Integer.parseInt(digits, 8));
    }
    try {
      StringBuilder text = new StringBuilder();
      StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .codePoints()
          .forEach(character -> text.append(visible(character)));
      return text.toString();
    } catch (CharacterCodingException notText) {
      context.report(
          "python2-binary-literal", literal, "This string holds bytes that are not UTF-8.");
      return escapes;
    }
  }

  private static String visible(int character) {
    boolean hidden =
        Character.isSpaceChar(character)
            || Character.isISOControl(character)
            || Character.getType(character) == Character.FORMAT;
    return hidden && Character.isBmpCodePoint(character)
        ? String.format(Locale.ROOT, "\\u%04x", character)
        : Character.toString(character);
  }

  private static String escapeWideCharacters(String body) {
    StringBuilder text = new StringBuilder();
    for (byte part : body.getBytes(StandardCharsets.UTF_8)) {
      text.append(
          part >= 0 ? Character.toString(part) : String.format(Locale.ROOT, "\\x%02x", part));
    }
    return text.toString();
  }
}
