package org.web2py4web.emit.guide;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes any text into Markdown so that it stays text. */
public final class Markdown {
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]|~$@]|(?<![\\p{Alnum}])_|_(?![\\p{Alnum}])|^[#+=-]|(?<=^\\d{1,9})[.)]"
              + "|:(?=//|:)");

  private static final Pattern SPAN_OR_TEXT = Pattern.compile("(`[^`]+`)|`|[^`]+");

  private Markdown() {}

  /** Running text on one line. */
  public static String text(String text) {
    return escape(Words.visible(text).strip());
  }

  /** A rule's own wording, whose code spans are meant as such. */
  public static String prose(String text) {
    return SPAN_OR_TEXT
        .matcher(Words.visible(text).strip())
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) != null ? part.group() : escape(part.group())));
  }

  /** A code span; plain text where a span could be broken out of. */
  public static String code(String text) {
    boolean fits = !text.isBlank() && text.chars().noneMatch(c -> "`|<>".indexOf(c) >= 0);
    return fits ? "`" + Words.visible(text) + "`" : text(text);
  }

  /** The text again that {@link #text} and {@link #code} were given. */
  public static String plain(String markdown) {
    String unescaped = markdown.replaceAll("\\\\(\\p{Punct})|`", "$1");
    return unescaped.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
  }

  private static String escape(String text) {
    String escaped = MARKUP.matcher(text).replaceAll("\\\\$0");
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
