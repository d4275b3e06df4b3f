package org.web2py4web.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.secrets.LiteralNames;
import org.web2py4web.analysis.secrets.SecretFiles;
import org.web2py4web.analysis.secrets.SecretMask;
import org.web2py4web.analysis.secrets.SecretWords;
import org.web2py4web.syntax.ast.StringLiteral;

/** The passwords, keys and tokens of one app. */
public final class Secrets {
  /** What stands in a secret's place. */
  public static final String MASK = SecretMask.MASK;

  private static final Pattern QUOTED_PART = Pattern.compile("(['\"]++)(.+?)(?<!\\\\)\\1");

  private final SecretMask mask;
  private final Map<String, String> settingByValue;

  private Secrets(List<String> secrets, Map<String, String> settingByValue) {
    this.mask = new SecretMask(secrets);
    this.settingByValue = settingByValue;
  }

  /** The secrets in an app's code, configuration and key files. */
  public static Secrets of(Application app) {
    return app.derived(Secrets.class, () -> find(app));
  }

  /** The secrets of a converted app. */
  public static Secrets ofFolder(Path folder) {
    return new Secrets(SecretFiles.in(folder), Map.of());
  }

  /** Whether an entry of a configuration file, such as {@code smtp.login}, is a secret. */
  public static boolean isSecretSetting(String key, String value) {
    return SecretWords.secretPart(key, value) != null;
  }

  /** Whether a literal is a secret, by its value and by the name that it goes by. */
  public boolean isSecret(StringLiteral literal) {
    return settingName(literal) != null;
  }

  /**
   * A name for the setting that holds a secret literal; null if it is none. One value, one name.
   */
  public @Nullable String settingName(StringLiteral literal) {
    String name = settingByValue.get(keyOf(literal));
    return name != null && !literal.isFormatted() && secretPart(literal) != null ? name : null;
  }

  /** The text with each secret replaced by {@link #MASK}. It keeps its number of lines. */
  public String mask(String text) {
    return mask.apply(text);
  }

  private static Secrets find(Application app) {
    List<String> secrets = new ArrayList<>(SecretFiles.in(app.source()));
    Map<String, String> settingByValue = new HashMap<>();
    List<StringLiteral> literals =
        app.files().parallelStream()
            .flatMap(file -> file.tree().findAll(StringLiteral.class).stream())
            .filter(literal -> secretPart(literal) != null)
            .toList();
    Map<String, Integer> timesUsed = new HashMap<>();
    for (StringLiteral literal : literals) {
      secrets.addAll(spellings(literal));
      settingByValue.computeIfAbsent(keyOf(literal), key -> freshName(literal, timesUsed));
    }
    return new Secrets(secrets, settingByValue);
  }

  private static String keyOf(StringLiteral literal) {
    return (literal.isBytes() ? "b" : "s") + literal.value();
  }

  private static @Nullable String secretPart(StringLiteral literal) {
    return SecretWords.secretPart(LiteralNames.of(literal), literal.value());
  }

  /** The secret itself and, where escapes or joined parts hide it, its pieces in the source. */
  private static List<String> spellings(StringLiteral literal) {
    List<String> spellings = new ArrayList<>();
    String secret = secretPart(literal);
    if (secret != null) {
      spellings.add(secret);
      if (!literal.text().contains(secret)) {
        Matcher part = QUOTED_PART.matcher(literal.text());
        while (part.find()) {
          spellings.add(part.group(2));
        }
      }
    }
    return spellings;
  }

  private static String freshName(StringLiteral literal, Map<String, Integer> timesUsed) {
    String words = SecretWords.snakeCase(LiteralNames.of(literal).replace("settings.", ""));
    String name = words.replaceAll("^[_\\d]+|[_\\d]+$", "").toUpperCase(Locale.ROOT);
    if (name.isEmpty()) {
      name = literal.value().contains("://") ? "CONNECTION_URI" : "SECRET";
    }
    int count = timesUsed.merge(name, 1, Integer::sum);
    return count == 1 ? name : name + "_" + count;
  }
}
