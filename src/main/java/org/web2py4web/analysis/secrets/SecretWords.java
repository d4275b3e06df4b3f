package org.web2py4web.analysis.secrets;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges from a name and a value whether they make a secret. */
public final class SecretWords {
  static final int SHORTEST_PASSWORD = 3;
  static final int SHORTEST_RANDOM = 16;
  private static final int SHORTEST_KEY = 6;
  private static final int LONGEST_NAME = 200;

  /** Each name that the patterns below accept holds one of these. */
  private static final List<String> STEMS =
      List.of(
          "pass",
          "pw",
          "psw",
          "secret",
          "senha",
          "contrase",
          "clave",
          "token",
          "cred",
          "salt",
          "pepper",
          "key",
          "auth",
          "login");

  private static final String PASSWORDS =
      "(?:pass_?word|passwd|pass_?phrase|passcode|secret|senha|contrasena|passwort|pwd|pswd?)s?"
          + "|(?<!by|com|sur|tres|over|under|multi|first_|second_|last_|low_?|high_?|band_?)pass"
          + "|pws?|(?<![a-z])clave";
  private static final String KEYS =
      "token|[a-z]_?tokens|credentials?|(?<![a-z])(?:creds|salts?|pepper)"
          + "|(?:api|secret|private|hmac|access|auth|security|crypt(?:o|ion)?|licen[sc]e|app"
          + "|consumer|signing|master|cookie|aes|jwt|account|shared)_?keys?";

  /** Words after a secret's name that only say which one it is. */
  private static final String WHICH =
      "(?:_?(?:\\d++|prod|production|live|dev|development|test|staging|local|remote|old|new|db"
          + "|admin|root|smtp|mail|base|value|default|plain|text|hash|list|str|b64|hex)){0,4}$";

  private static final Pattern PASSWORD = Pattern.compile("(?:" + PASSWORDS + ")" + WHICH);
  private static final Pattern KEY = Pattern.compile("(?:" + KEYS + ")" + WHICH);
  private static final Pattern COLLECTION =
      Pattern.compile("(?:passwords|secrets|credentials|(?:api|secret)_?keys|[a-z]_tokens)_");
  private static final Pattern MENTION =
      Pattern.compile(
          "(?:" + PASSWORDS + "|" + KEYS + "|(?<![a-z])tokens|keys?|authorization)(?:_|$)");
  private static final Pattern ABOUT =
      Pattern.compile(
          "_(?:field(?:name)?|label|comment|title|name|user(?:name)?|login|email|host|server|port"
              + "|ur[il]|endpoint|file|path|dir|type|format|length|regex|pattern|alg|algorithm"
              + "|header|prefix|id|class|env|var)s?$"
              + "|(?:cache|sort|primary|foreign|order|group|form|session|row|on)_?key");
  private static final Pattern LOGIN = Pattern.compile("(?:login|auth|credentials?|userpwd)$");
  private static final Pattern WORDING =
      Pattern.compile(
          "(?:^|_)(?:messages?|msg|labels?|errors?|invalid|wrong|reset|change|lost|retrieve"
              + "|forgot|mismatched)_");

  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)(?:(?:my|the)[ _-]?)?(?:pass(?:word|wd)?|pwd|secret|token|(?:api[ _-]?)?key)"
              + "|your[ _-]?[a-z _-]*+|none|null|true|false|change[ _-]?me|x++|\\W*+|<[a-z _-]*+>"
              + "|%(?:\\(\\w++\\))?[sdr]|\\$?\\{[\\w.]*+\\}|(?-i:\\$[A-Z_]++)|:[a-z_]++"
              + "|\\{\\{.*|\\[\\[.*|\\$\\(.*|\\\\[wS][+*]");
  private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L} _.-]*+|\\d{0,7}");
  private static final Pattern LONG_RUN = Pattern.compile("[A-Za-z0-9]{6,}+");

  private SecretWords() {}

  /** The part of a value that its name makes a secret, or null if there is none. */
  static @Nullable Stretch named(String name, String value) {
    if (value.length() < SHORTEST_PASSWORD || !mayNameSecret(name) || isPlaceholder(value)) {
      return null;
    }
    String words = snakeCase(name.substring(Math.max(0, name.length() - LONGEST_NAME)));
    if (WORDING.matcher(words).find() || value.contains("://")) {
      return null;
    }
    int colon = value.indexOf(':');
    if (LOGIN.matcher(words).find() && colon > 0 && !value.startsWith(" ", colon + 1)) {
      boolean isReal = !isPlaceholder(value.substring(colon + 1));
      return isReal ? new Stretch(0, colon + 1, value.length()) : null;
    }
    return isSecretUnder(words, value) ? new Stretch(0, 0, value.length()) : null;
  }

  private static boolean isSecretUnder(String words, String value) {
    if (PASSWORD.matcher(words).find()) {
      return true;
    }
    if (KEY.matcher(words).find()) {
      return value.length() >= SHORTEST_KEY;
    }
    if (ABOUT.matcher(words).find()) {
      return false;
    }
    return COLLECTION.matcher(words).find()
        || (MENTION.matcher(words).find() && (looksRandom(value) || mixesDigitsIn(value)));
  }

  /** Whether any value under this name is a secret, even plain words. */
  static boolean namesSecret(String name) {
    return named(name, "plain words") != null;
  }

  /** Whether a pair under this name is a user and a password. */
  static boolean namesLogin(String name) {
    return LOGIN.matcher(snakeCase(name)).find();
  }

  /** A quick test that spares most text the patterns. */
  static boolean mayNameSecret(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (String stem : STEMS) {
      if (lower.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  public static String snakeCase(String name) {
    return WORD_BREAK.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  static boolean isPlaceholder(String value) {
    return PLACEHOLDER.matcher(value).matches();
  }

  static boolean isPlainWords(String value) {
    return PLAIN_WORDS.matcher(value).matches();
  }

  /** Whether a secret is unlikely to stand anywhere else by chance. */
  static boolean isDistinctive(String secret) {
    return secret.length() >= SHORTEST_RANDOM
        || (secret.length() >= SHORTEST_KEY && !isPlainWords(secret));
  }

  static boolean looksRandom(String value) {
    return value.length() >= SHORTEST_RANDOM
        && value.chars().filter(Character::isDigit).count() >= 2
        && value.chars().anyMatch(Character::isLetter)
        && !value.contains("://")
        && !value.substring(value.indexOf(' ') + 1).contains(" ");
  }

  /** Whether it is one word in which letters and digits run together, as in no caption. */
  static boolean mixesDigitsIn(String value) {
    return value.indexOf(' ') < 0
        && LONG_RUN
            .matcher(value.replace("web2py", "").replace("py4web", ""))
            .results()
            .anyMatch(
                run ->
                    run.group().chars().anyMatch(Character::isDigit)
                        && run.group().chars().anyMatch(Character::isLetter));
  }
}
