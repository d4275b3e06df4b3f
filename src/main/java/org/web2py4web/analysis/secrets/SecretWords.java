package org.web2py4web.analysis.secrets;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges from a name and a value whether they make a secret. */
public final class SecretWords {
  /** Group 1 is the password of a URI. */
  static final Pattern URI_PASSWORD =
      Pattern.compile("://[^\\s:/@'\"]{0,200}+:(?!\\d+/)([^\\s'\"]{1,200})@");

  private static final int SHORTEST_PASSWORD = 3;
  private static final int SHORTEST_KEY = 6;
  private static final int SHORTEST_RANDOM = 16;

  /** Each name that the patterns below accept holds one of these. */
  private static final List<String> STEMS =
      List.of(
          "pass",
          "pw",
          "secret",
          "sen",
          "token",
          "credential",
          "salt",
          "key",
          "authorization",
          "login");

  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+");
  private static final Pattern PASSWORD =
      Pattern.compile(
          "(?:password|passwd|passphrase|secret|senha|contrasena|passwort"
              + "|(?:^|_)(?:pwd|pw|pass))_?\\d*$");
  private static final Pattern KEY =
      Pattern.compile(
          "(?:token|credentials?|(?:^|_)salt|(?:api|secret|private|hmac|access|auth|security"
              + "|encryption|licen[sc]e|app|consumer|signing|master)_?key)_?\\d*$");
  private static final Pattern ANY_KEY =
      Pattern.compile("(?:^|_)(?:key|secret|token|authorization)(?:_|$)");
  private static final Pattern LOGIN = Pattern.compile("(?:^|_)login$");
  private static final Pattern WORDING =
      Pattern.compile(
          "(?:^|_)(?:messages?|msg|labels?|errors?|invalid|wrong|reset|change|lost|retrieve"
              + "|forgot|mismatched)_");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)(?:(?:my|the)[ _-]?)?(?:pass(?:word|wd)?|pwd|secret|token|(?:api[ _-]?)?key)"
              + "|your[ _-]?[a-z _-]*|none|null|true|false|change[ _-]?me|x+|\\W*|<[a-z _-]*>"
              + "|%(?:\\(\\w+\\))?s|\\$?\\{[\\w.]*\\}|\\$[A-Z_]+");
  private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L} _.-]*|\\d{0,7}");

  private SecretWords() {}

  /** The part of a value that must not be shown, or null if there is none. */
  public static @Nullable String secretPart(String name, String value) {
    if (value.length() < SHORTEST_PASSWORD) {
      return null;
    }
    if (value.contains("PRIVATE KEY-----") && value.indexOf('\n') > 0) {
      return value;
    }
    if (value.contains("://")) {
      Matcher uri = URI_PASSWORD.matcher(value);
      if (uri.find()) {
        return unlessPlaceholder(uri.group(1));
      }
    }
    return mayNameSecret(name) ? namedSecret(snakeCase(name), value) : null;
  }

  /** A quick test that spares most text the patterns. */
  static boolean mayNameSecret(String text) {
    return STEMS.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  public static String snakeCase(String name) {
    return WORD_BREAK.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  static boolean isPlaceholder(String value) {
    return PLACEHOLDER.matcher(value).matches();
  }

  /** Whether a secret is unlikely to stand anywhere else by chance. */
  static boolean isDistinctive(String secret) {
    return secret.length() >= SHORTEST_RANDOM
        || (secret.length() >= SHORTEST_KEY && !PLAIN_WORDS.matcher(secret).matches());
  }

  static boolean looksRandom(String value) {
    return value.length() >= SHORTEST_RANDOM
        && value.chars().filter(Character::isDigit).count() >= 2
        && value.chars().anyMatch(Character::isLetter)
        && !value.contains("://")
        && !value.substring(value.indexOf(' ') + 1).contains(" ");
  }

  private static @Nullable String namedSecret(String name, String value) {
    if (WORDING.matcher(name).find()) {
      return null;
    }
    if (LOGIN.matcher(name).find()) {
      int colon = value.indexOf(':');
      boolean isPair = colon > 0 && !value.contains("://") && !value.startsWith(" ", colon + 1);
      return isPair ? unlessPlaceholder(value.substring(colon + 1)) : null;
    }
    boolean secret =
        PASSWORD.matcher(name).find()
            || (KEY.matcher(name).find() && value.length() >= SHORTEST_KEY)
            || (ANY_KEY.matcher(name).find() && looksRandom(value));
    return secret ? unlessPlaceholder(value) : null;
  }

  private static @Nullable String unlessPlaceholder(String value) {
    return isPlaceholder(value) ? null : value;
  }
}
