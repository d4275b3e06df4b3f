package org.web2py4web.analysis.secrets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.UnreadableFileException;

/** Reads the secrets out of configuration and key files. */
public final class SecretFiles {
  private static final Pattern KEY_FILE = Pattern.compile("private/.*\\.(?:key|pem)");
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "private/(?:appconfig[^/]*|[^/]*\\.(?:ini|cfg|conf|env|toml|ya?ml|json))|\\.env"
              + "|cron/crontab[^/]*|settings_private\\.py");
  private static final Pattern UNQUOTED =
      Pattern.compile("(?m)^[ \\t;#]*+([\\w.-]++)[ \\t]*[=:][ \\t]*+([^\\s'\"].*)$");
  private static final Pattern QUOTED =
      Pattern.compile(
          "(?m)(?<![\\w.-])([\\w.-]++)\"?(?:: \\w++)?\\s*+[=:]\\s*+b?(['\"])(.*?)(?:(?<!\\\\)\\2|$)");
  private static final Pattern RANDOM = Pattern.compile("[\\w+=-][\\w+/=-]*+");

  private SecretFiles() {}

  public static List<Secret> in(AppSource source) {
    List<Secret> secrets = new ArrayList<>();
    for (String path : source.paths()) {
      if (mayHoldSecrets(path)) {
        try {
          secrets.addAll(inText(path, source.read(path).text()));
        } catch (UnreadableFileException e) {
          // What cannot be read cannot be shown either.
        }
      }
    }
    return secrets;
  }

  /** The secrets in the usual files of a converted app. */
  public static List<Secret> in(Path folder) {
    List<Secret> secrets = new ArrayList<>();
    for (String path : List.of("settings_private.py", "private/auth.key", ".env")) {
      Path file = folder.resolve(path);
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        try {
          secrets.addAll(
              inText(path, new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
        } catch (IOException e) {
          // What cannot be read cannot be shown either.
        }
      }
    }
    return secrets;
  }

  private static boolean mayHoldSecrets(String path) {
    return KEY_FILE.matcher(path).matches() || CONFIGURATION.matcher(path).matches();
  }

  private static List<Secret> inText(String path, String text) {
    if (KEY_FILE.matcher(path).matches()) {
      return List.of(Secret.of(text));
    }
    List<Secret> secrets = new ArrayList<>();
    text.lines().forEach(line -> secrets.addAll(inData(line)));
    collect(QUOTED.matcher(text), secrets);
    collect(UNQUOTED.matcher(text), secrets);
    return secrets;
  }

  private static void collect(Matcher setting, List<Secret> secrets) {
    while (setting.find()) {
      secrets.addAll(inSetting(setting.group(1), setting.group(setting.groupCount()).strip()));
    }
  }

  /** The secrets in one entry, such as {@code smtp.login}. A random text counts under any key. */
  public static List<Secret> inSetting(String key, String value) {
    List<Secret> secrets = inData(value);
    Stretch named = SecretWords.named(key, value);
    if (named != null) {
      secrets.add(named.in(value));
    } else if (RANDOM.matcher(value).matches()
        && SecretWords.looksRandom(value)
        && SecretWords.mixesDigitsIn(value)) {
      secrets.add(Secret.of(value));
    }
    return secrets;
  }

  private static List<Secret> inData(String text) {
    List<Secret> secrets = new ArrayList<>();
    SecretText.inData(text).forEach(stretch -> secrets.add(stretch.in(text)));
    return secrets;
  }
}
