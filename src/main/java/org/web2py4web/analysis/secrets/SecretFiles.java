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
          "private/(?:appconfig[^/]*|[^/]*\\.(?:ini|cfg|conf|env|toml|ya?ml))|\\.env"
              + "|settings_private\\.py");
  private static final Pattern UNQUOTED =
      Pattern.compile("(?m)^[ \\t;#]*+([\\w.-]++)[ \\t]*[=:][ \\t]*+([^\\s'\"].*)$");
  private static final Pattern QUOTED =
      Pattern.compile("\\b([\\w.-]++)\"?(?:: \\w+)?\\s*[=:]\\s*b?(['\"])(.*?)(?<!\\\\)\\2");

  private SecretFiles() {}

  public static List<String> in(AppSource source) {
    List<String> secrets = new ArrayList<>();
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
  public static List<String> in(Path folder) {
    List<String> secrets = new ArrayList<>();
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

  private static List<String> inText(String path, String text) {
    if (KEY_FILE.matcher(path).matches()) {
      return List.of(text);
    }
    List<String> secrets = new ArrayList<>();
    collect(QUOTED.matcher(text), secrets);
    collect(UNQUOTED.matcher(text), secrets);
    return secrets;
  }

  private static void collect(Matcher setting, List<String> secrets) {
    while (setting.find()) {
      String value = setting.group(setting.groupCount()).strip();
      String secret = SecretWords.secretPart(setting.group(1), value);
      if (secret != null) {
        secrets.add(secret);
      }
    }
  }
}
