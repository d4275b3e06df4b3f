package org.web2py4web.rewrite.requests;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A regular expression that is tried only where it can start, since it reads all of an app. */
final class TextSearch {
  private static final int BITS = 5;
  private static final int START_LENGTH = 3;
  private static final int KEYS = 1 << (BITS * START_LENGTH);

  private final Pattern pattern;
  private final boolean[] startKeys = new boolean[KEYS];

  /** Every match begins with one of the starts, which have three characters, in either case. */
  TextSearch(String regex, String... starts) {
    pattern = Pattern.compile(regex);
    for (String start : starts) {
      startKeys[start.chars().reduce(0, TextSearch::roll)] = true;
    }
  }

  boolean occursIn(String text) {
    Matcher matcher = pattern.matcher(text).useTransparentBounds(true);
    char[] characters = text.toCharArray();
    int key = 0;
    for (int at = 0; at < characters.length; at++) {
      key = roll(key, characters[at]);
      int start = at + 1 - START_LENGTH;
      if (startKeys[key] && start >= 0 && matcher.region(start, characters.length).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /** The low bits of the last three characters, in which the two cases of a letter agree. */
  private static int roll(int key, int character) {
    return ((key << BITS) | (character & ((1 << BITS) - 1))) & (KEYS - 1);
  }
}
