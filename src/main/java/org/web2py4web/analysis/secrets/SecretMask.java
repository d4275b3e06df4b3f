package org.web2py4web.analysis.secrets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Hides secrets in text. A distinctive secret is hidden wherever it stands, an ordinary word only
 * where it is a whole value. Text that announces a secret is hidden even if it is not known as one.
 * One pass serves any number of secrets.
 */
public final class SecretMask {
  public static final String MASK = "********";

  private static final int WIDEST_GAP = 20;

  /** The start of a secret gives much away, and stands alone where a line was cut short. */
  private static final int TELLING_START = 24;

  /**
   * A text to look for.
   *
   * @param shown how much of its start is only the lead
   * @param anywhere false if it counts only as a whole value
   */
  private record Needle(String text, int shown, boolean anywhere) {}

  private final List<Needle> needles;

  public SecretMask(Collection<Secret> secrets) {
    Map<String, Needle> sorted = new TreeMap<>();
    for (Secret secret : secrets) {
      for (Needle needle : needlesFor(secret)) {
        sorted.merge(needle.text(), needle, (one, other) -> one.anywhere() ? one : other);
      }
    }
    needles = List.copyOf(sorted.values());
  }

  private static List<Needle> needlesFor(Secret secret) {
    List<Needle> found = new ArrayList<>();
    for (String line : secret.value().lines().map(String::strip).toList()) {
      if (!SecretWords.isPlaceholder(line)) {
        boolean isDistinctive =
            SecretWords.isDistinctive(line)
                && (secret.isCertain() || !SecretWords.isPlainWords(line));
        if (isDistinctive || secret.isCertain()) {
          found.add(new Needle(line, 0, isDistinctive));
        }
        if (!isDistinctive && !secret.lead().isEmpty()) {
          int keep = Math.max(0, secret.lead().length() - TELLING_START / 2);
          String lead = secret.lead().substring(keep);
          found.add(new Needle(lead + line, lead.length(), true));
        }
      }
    }
    return found;
  }

  public String apply(String text) {
    List<Stretch> known = new ArrayList<>();
    int at = needles.isEmpty() ? text.length() : 0;
    while (at < text.length()) {
      Stretch secret = secretAt(text, at);
      if (secret == null) {
        at++;
      } else {
        known.add(secret);
        at = secret.end();
      }
    }
    String masked = hide(text, known);
    return hide(masked, SecretText.inCode(masked));
  }

  /** Narrows the sorted needles, a character at a time, to those that the text goes on like. */
  private @Nullable Stretch secretAt(String text, int start) {
    Stretch longest = null;
    int low = 0;
    int high = needles.size();
    for (int length = 0; start + length < text.length(); length++) {
      int depth = length;
      char next = text.charAt(start + length);
      low = first(low, high, index -> charAt(index, depth) >= next);
      high = first(low, high, index -> charAt(index, depth) > next);
      if (low == high) {
        break;
      }
      Needle needle = needles.get(low);
      int end = start + length + 1;
      boolean isWhole = needle.text().length() == length + 1;
      if (isWhole ? needle.anywhere() || isValue(text, start, end) : length >= TELLING_START) {
        longest = new Stretch(start, start + needle.shown(), end);
      }
    }
    return longest;
  }

  private int charAt(int needle, int depth) {
    String text = needles.get(needle).text();
    return depth < text.length() ? text.charAt(depth) : -1;
  }

  private static int first(int from, int to, IntPredicate test) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Whether a word fills a string, the password of a URI, or a line of a configuration file. */
  private static boolean isValue(String text, int start, int end) {
    if (isOneOf("'\":", text, start - 1) && isOneOf("'\"@", text, end)) {
      return true;
    }
    int before = start - 1;
    while (start - before <= WIDEST_GAP && isOneOf(" \t", text, before)) {
      before--;
    }
    int after = end;
    while (isOneOf(" \t\r", text, after)) {
      after++;
    }
    return isOneOf("=:", text, before) && (after == text.length() || text.charAt(after) == '\n');
  }

  private static boolean isOneOf(String characters, String text, int at) {
    return at >= 0 && at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private static String hide(String text, List<Stretch> secrets) {
    if (secrets.isEmpty()) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Stretch secret : secrets) {
      if (secret.start() >= copied) {
        result.append(text, copied, secret.start()).append(MASK);
      }
      copied = Math.max(copied, secret.end());
    }
    return result.append(text, copied, text.length()).toString();
  }
}
