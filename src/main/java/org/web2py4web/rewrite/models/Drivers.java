package org.web2py4web.rewrite.models;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.web2py4web.analysis.Application;
import org.web2py4web.input.UnreadableFileException;
import org.web2py4web.syntax.ast.StringLiteral;

/** The PyPI packages that database servers need. web2py brought some of them along. */
final class Drivers {
  private static final Map<String, String> PACKAGES =
      Map.of(
          "postgres",
          "psycopg2-binary",
          "mysql",
          "pymysql",
          "mssql",
          "pyodbc",
          "mongodb",
          "pymongo");
  private static final Pattern ADDRESS = Pattern.compile("\\b((?:mysql|postgres)\\w*)(:\\w+)?://");
  private static final Pattern SETTINGS_FILE =
      Pattern.compile(
          "(?i)([^/]+|(private|conf\\w*|docker)/.+)(?<=\\.(ini|json|cfg|conf|ya?ml|toml|env|txt|md|py"
              + "|sample|example|dist))");

  private Drivers() {}

  static List<String> of(String scheme) {
    return PACKAGES.keySet().stream().filter(scheme::startsWith).map(PACKAGES::get).toList();
  }

  /** For an address that only the running app knows: those of all that its texts and files name. */
  static List<String> mentionedIn(Application app) {
    return app.derived(
        Drivers.class,
        () ->
            Stream.concat(literals(app), settingsFiles(app))
                .flatMap(text -> ADDRESS.matcher(text).results())
                .flatMap(address -> of(address.group(1)).stream())
                .distinct()
                .toList());
  }

  private static Stream<String> literals(Application app) {
    return app.files().stream()
        .flatMap(file -> file.tree().findAll(StringLiteral.class).stream())
        .map(StringLiteral::value);
  }

  private static Stream<String> settingsFiles(Application app) {
    return app.source().paths().stream()
        .filter(path -> path.equals(".env") || SETTINGS_FILE.matcher(path).matches())
        .flatMap(
            path -> {
              try {
                return app.source().read(path).text().lines();
              } catch (UnreadableFileException noText) {
                return Stream.empty();
              }
            })
        .filter(line -> !line.matches("\\s*[#;].*"));
  }
}
