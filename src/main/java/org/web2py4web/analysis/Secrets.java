package org.web2py4web.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.secrets.Secret;
import org.web2py4web.analysis.secrets.SecretFiles;
import org.web2py4web.analysis.secrets.SecretMask;
import org.web2py4web.analysis.secrets.SecretSearch;
import org.web2py4web.analysis.secrets.SecretWords;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.SourceFile;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.syntax.ast.SourceTree;
import org.web2py4web.syntax.ast.StringLiteral;

/** The passwords, keys and tokens of one app. */
public final class Secrets {
  /** What stands in a secret's place. */
  public static final String MASK = SecretMask.MASK;

  private static final int LONGEST_NAME = 60;

  private final SecretMask mask;
  private final Map<StringLiteral, String> settings;

  private Secrets(List<Secret> secrets, Map<StringLiteral, String> settings) {
    this.mask = new SecretMask(secrets);
    this.settings = settings;
  }

  /** The secrets in an app's code, configuration and key files. */
  public static Secrets of(Application app) {
    return app.derived(Secrets.class, () -> find(app));
  }

  /** The secrets in the private files of a converted app. */
  public static Secrets ofFolder(Path folder) {
    return ofFolder(folder, List.of());
  }

  /** Those, and the secrets in the texts of some of its code. */
  public static Secrets ofFolder(Path folder, List<String> code) {
    List<Secret> secrets = new ArrayList<>(SecretFiles.in(folder));
    secrets.addAll(SecretSearch.in(List.of(), code, name -> List.of(), node -> "").secrets());
    return new Secrets(secrets, Map.of());
  }

  /** Whether an entry of a configuration file, such as {@code smtp.login}, holds a secret. */
  public boolean isSecretSetting(String key, String value) {
    String quoted = "'" + value + "'";
    return !SecretFiles.inSetting(key, value).isEmpty() || !mask(quoted).equals(quoted);
  }

  /** Whether a literal is a secret, by its value and by the name that it goes by. */
  public boolean isSecret(StringLiteral literal) {
    return settingName(literal) != null;
  }

  /**
   * A name for the setting that holds a secret literal; null if it is none. One value, one name.
   */
  public @Nullable String settingName(StringLiteral literal) {
    return settings.get(literal);
  }

  /** The text with each secret replaced by {@link #MASK}. It keeps its number of lines. */
  public String mask(String text) {
    return mask.apply(text);
  }

  private static Secrets find(Application app) {
    List<SourceTree> trees = app.files().stream().map(CodeFile::tree).toList();
    SecretSearch search = SecretSearch.in(trees, otherCode(app), app::values, app::meaning);
    List<Secret> secrets = new ArrayList<>(SecretFiles.in(app.source()));
    secrets.addAll(search.secrets());
    app.config().texts().forEach((key, text) -> secrets.addAll(SecretFiles.inSetting(key, text)));
    Map<String, String> byValue = new HashMap<>();
    Map<String, Integer> timesUsed = new HashMap<>();
    Map<StringLiteral, String> settings = new HashMap<>();
    search
        .literals()
        .forEach(
            (literal, name) -> {
              if (!literal.isFormatted()) {
                settings.put(
                    literal,
                    byValue.computeIfAbsent(
                        literal.label(), key -> freshName(name, literal, timesUsed)));
              }
            });
    return new Secrets(secrets, settings);
  }

  /** The code that a report may show although the analysis has no tree of it. */
  private static List<String> otherCode(Application app) {
    List<String> texts = new ArrayList<>();
    app.brokenFiles().forEach(file -> texts.add(file.text()));
    AppSource source = app.source();
    SourceFile siteRoutes = source.siteRoutes();
    if (siteRoutes != null) {
      texts.add(siteRoutes.text());
    }
    for (String path : source.paths()) {
      if (path.endsWith(".py")
          && path.matches("(cron/|controllers/)?[^/]*")
          && app.file(path) == null) {
        try {
          texts.add(source.read(path).text());
        } catch (UnreadableFileException e) {
          // What cannot be read cannot be shown either.
        }
      }
    }
    return texts;
  }

  private static String freshName(
      String goesBy, StringLiteral literal, Map<String, Integer> timesUsed) {
    String words =
        goesBy.length() > LONGEST_NAME
            ? ""
            : SecretWords.snakeCase(goesBy.replace("settings.", ""));
    String name = words.replaceAll("^[_\\d]+|[_\\d]+$", "").toUpperCase(Locale.ROOT);
    if (name.isEmpty()) {
      name = literal.value().contains("://") ? "CONNECTION_URI" : "SECRET";
    }
    int count = timesUsed.merge(name, 1, Integer::sum);
    return count == 1 ? name : name + "_" + count;
  }
}
