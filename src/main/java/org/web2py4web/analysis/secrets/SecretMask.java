package org.web2py4web.analysis.secrets;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hides secrets in text. A distinctive secret is hidden wherever it stands, an ordinary word only
 * where it is a whole value. Text that looks like a secret is hidden even if it is not known as
 * one, which covers comments and files that do not parse.
 */
public final class SecretMask {
  public static final String MASK = "********";

  // The closing quote is optional, since a message may quote only the start of a line.
  private static final Pattern NAMED_VALUE =
      Pattern.compile(
          "(?<![\\w.])([\\w.]{2,120}+)(?:['\"]\\])?(?:: str)?[ \\t]*(?:[=!]=|[=:])[ \\t]*[ubr]{0,2}"
              + "(['\"])(.{1,500}?)(?:\\2|$)",
          Pattern.MULTILINE);
  // Entries whose value is only words are captions and translations.
  private static final Pattern ENTRY =
      Pattern.compile(
          "['\"]([\\w.-]{2,120}+)['\"][ \\t]*:[ \\t]*[ubr]{0,2}(['\"])(?![\\p{L}\\p{M} ]*+\\2)"
              + "(.{1,500}?)(?:\\2|$)",
          Pattern.MULTILINE);
  private static final Pattern QUERY_VALUE = Pattern.compile("[?&;](\\w{2,40})=([\\w%.~+-]++)");

  private final List<String> distinctive;
  private final Map<String, Pattern> ordinary = new LinkedHashMap<>();

  public SecretMask(Collection<String> secrets) {
    List<String> lines =
        secrets.stream()
            .flatMap(String::lines)
            .map(String::strip)
            .filter(line -> !SecretWords.isPlaceholder(line))
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    distinctive = lines.stream().filter(SecretWords::isDistinctive).toList();
    lines.stream()
        .filter(Predicate.not(SecretWords::isDistinctive))
        .forEach(word -> ordinary.put(word, asWholeValue(word)));
  }

  public String apply(String text) {
    String masked = text;
    for (String secret : distinctive) {
      masked = masked.replace(secret, MASK);
    }
    for (Map.Entry<String, Pattern> word : ordinary.entrySet()) {
      if (masked.contains(word.getKey())) {
        masked = hide(word.getValue(), masked, match -> true);
      }
    }
    if (masked.contains("://")) {
      masked = hide(SecretWords.URI_PASSWORD, masked, m -> !SecretWords.isPlaceholder(m.group(1)));
    }
    if (!SecretWords.mayNameSecret(masked)) {
      return masked;
    }
    for (Pattern named : List.of(NAMED_VALUE, ENTRY, QUERY_VALUE)) {
      masked = hide(named, masked, SecretMask::isNamed);
    }
    return masked;
  }

  private static Pattern asWholeValue(String word) {
    String inQuotes = "(?<=['\":])" + Pattern.quote(word) + "(?=['\"@])";
    String inSettings = "(?<=[=:][ \\t]{0,20})" + Pattern.quote(word) + "(?=[ \\t\\r]*$)";
    return Pattern.compile("(" + inQuotes + "|" + inSettings + ")", Pattern.MULTILINE);
  }

  private static boolean isNamed(MatchResult match) {
    String value = match.group(match.groupCount());
    return !value.contains("://") && SecretWords.secretPart(match.group(1), value) != null;
  }

  /** Hides the last group of each match that passes the test. */
  private static String hide(Pattern pattern, String text, Predicate<MatchResult> test) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    Matcher match = pattern.matcher(text);
    while (match.find()) {
      if (test.test(match)) {
        result.append(text, copied, match.start(match.groupCount())).append(MASK);
        copied = match.end(match.groupCount());
      }
    }
    return copied == 0 ? text : result.append(text, copied, text.length()).toString();
  }
}
