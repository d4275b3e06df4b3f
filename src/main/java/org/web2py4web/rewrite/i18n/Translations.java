package org.web2py4web.rewrite.i18n;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.web2py4web.analysis.Application;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.rewrite.engine.AppPart;
import org.web2py4web.rewrite.engine.NewApp;
import org.web2py4web.rewrite.requests.AppPaths;
import org.web2py4web.syntax.ast.StringLiteral;

/** Turns languages/ into the JSON files of translations/. */
public final class Translations implements AppPart {
  private static final Pattern NAME =
      Pattern.compile("languages/((?:[\\w-]+/)*)(plural-)?(default|[a-z]{2,3}(?:-[a-z]{2})?)\\.py");

  @Override
  public void addTo(NewApp plan) {
    AppSource source = plan.app().source();
    List<String> paths = source.paths().stream().filter(Translations::isOurs).toList();
    for (Outcome outcome : paths.parallelStream().map(path -> convert(source, path)).toList()) {
      outcome.addTo(plan);
    }
    if (isFolderUsed(plan.app())) {
      paths.forEach(plan::keep);
    }
  }

  private static boolean isFolderUsed(Application app) {
    AppPaths paths = new AppPaths(app);
    return app.files().stream()
        .filter(file -> file.source().text().contains("languages"))
        .flatMap(file -> file.tree().findAll(StringLiteral.class).stream())
        .anyMatch(text -> paths.enters(text, "languages"));
  }

  /** Files with other names, which web2py never loaded, are merely copied. */
  private static boolean isOurs(String path) {
    return NAME.matcher(path).matches() || path.equals("languages/__init__.py");
  }

  private static Outcome convert(AppSource source, String path) {
    Matcher name = NAME.matcher(path);
    if (!name.matches()) {
      return plan -> plan.claim(path);
    }
    try {
      Map<String, List<String>> entries = LanguageFile.read(source.read(path));
      boolean isPlural = name.group(2) != null;
      String json = isPlural ? plurals(entries) : messages(entries);
      String target =
          "translations/" + name.group(1) + (isPlural ? "plurals/" : "") + name.group(3) + ".json";
      return plan -> {
        plan.claim(path);
        plan.addText(target, path, json);
      };
    } catch (LanguageFile.MalformedException problem) {
      return unreadable(path, problem.line(), problem.getMessage());
    } catch (UnreadableFileException problem) {
      return unreadable(path, problem.problem().line(), problem.problem().message());
    }
  }

  private static Outcome unreadable(String path, int line, @Nullable String cause) {
    return plan -> plan.report("language-file-unreadable", path, line, "not converted: " + cause);
  }

  private static String messages(Map<String, List<String>> entries) {
    StringJoiner json = object();
    entries.forEach(
        (key, forms) -> json.add(quote(key) + ": {\"0\": " + quote(String.join("", forms)) + "}"));
    return json.toString();
  }

  private static String plurals(Map<String, List<String>> entries) {
    StringJoiner json = object();
    entries.forEach(
        (word, forms) ->
            json.add(
                forms.stream()
                    .map(Translations::quote)
                    .collect(Collectors.joining(", ", quote(word) + ": [", "]"))));
    return json.toString();
  }

  private static StringJoiner object() {
    return new StringJoiner(",\n  ", "{\n  ", "\n}\n").setEmptyValue("{}\n");
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  /** What one file adds to the plan, which only one thread may change. */
  private interface Outcome {
    void addTo(NewApp plan);
  }
}
