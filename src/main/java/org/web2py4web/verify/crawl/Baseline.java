package org.web2py4web.verify.crawl;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One SQLite file, and a copy of its rows against which changes are found and undone. */
final class Baseline implements AutoCloseable {
  /** The frameworks' own bookkeeping, which sessions depend on and ports need not repeat. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile("auth_event|auth_cas|(web2py|py4web|scheduler)_.*|task_run|sqlite_stat.*");

  private static final Set<String> PY4WEB_COLUMNS =
      Set.of("sso_id", "action_token", "last_password_change", "past_passwords_hash");
  private static final Set<String> EMPTY_VALUES = Set.of("", "||");
  private static final String ROWID = "_rowid_";

  private final Connection connection;
  private List<String> version;

  Baseline(Path file, Path copy) throws SQLException {
    connection = DriverManager.getConnection("jdbc:sqlite:" + file);
    execute("ATTACH '" + copy.toString().replace("'", "''") + "' AS base");
    version = column("PRAGMA main.data_version");
    for (String table : tables()) {
      keep(table, "TRUE");
    }
  }

  List<Fact> undoWrites() throws SQLException {
    List<String> now = column("PRAGMA main.data_version");
    List<Fact> writes = new ArrayList<>();
    if (!now.equals(version)) {
      for (String table : tables()) {
        writes.addAll(undoWrites(table));
      }
      version = now;
    }
    return writes;
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private List<Fact> undoWrites(String table) throws SQLException {
    keep(table, "FALSE");
    String live = "main." + quoted(table);
    String kept = copyOf(table);
    String columns = columnsOf(kept);
    String select = "SELECT " + columns + " FROM ";
    Map<Long, Map<String, String>> before = rows(select + kept + " EXCEPT " + select + live);
    Map<Long, Map<String, String>> after = rows(select + live + " EXCEPT " + select + kept);
    if (!before.isEmpty() || !after.isEmpty()) {
      execute("DELETE FROM " + live + whereAmong(after.keySet()));
      execute(
          "INSERT INTO "
              + live
              + " ("
              + columns
              + ") "
              + select
              + kept
              + whereAmong(before.keySet()));
    }
    return table.equals("sqlite_sequence") ? List.of() : facts(table, before, after);
  }

  /** Copies a table that is seen for the first time. A plain copy would renumber its rows. */
  private void keep(String table, String condition) throws SQLException {
    execute(
        "CREATE TABLE IF NOT EXISTS %s AS SELECT rowid AS %s, * FROM main.%s WHERE %s"
            .formatted(copyOf(table), ROWID, quoted(table), condition));
  }

  private String columnsOf(String table) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery("SELECT * FROM " + table + " LIMIT 0")) {
      StringJoiner columns = new StringJoiner(", ");
      for (int index = 1; index <= result.getMetaData().getColumnCount(); index++) {
        columns.add(quoted(result.getMetaData().getColumnLabel(index)));
      }
      return columns.toString();
    }
  }

  private static List<Fact> facts(
      String table, Map<Long, Map<String, String>> before, Map<Long, Map<String, String>> after) {
    List<Fact> facts = new ArrayList<>();
    before.keySet().stream()
        .filter(id -> !after.containsKey(id))
        .forEach(id -> facts.add(new Fact(Fact.Aspect.ROWS, "deleted " + table, "#" + id)));
    after.forEach(
        (id, row) -> {
          Map<String, String> old = before.getOrDefault(id, Map.of());
          String place = before.containsKey(id) ? table + "#" + id : "new " + table;
          row.forEach(
              (column, value) -> {
                if (!value.equals(old.getOrDefault(column, ""))
                    && !PY4WEB_COLUMNS.contains(column)) {
                  facts.add(new Fact(Fact.Aspect.ROWS, place + "." + column, value));
                }
              });
        });
    return facts;
  }

  /** The counters come last, since putting rows back can move them. */
  private List<String> tables() throws SQLException {
    String query =
        "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND NOT wr"
            + " AND name != 'sqlite_schema' ORDER BY name = 'sqlite_sequence', name";
    return column(query).stream().filter(name -> !BOOKKEEPING.matcher(name).matches()).toList();
  }

  private Map<Long, Map<String, String>> rows(String query) throws SQLException {
    Map<Long, Map<String, String>> rows = new TreeMap<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      ResultSetMetaData columns = result.getMetaData();
      while (result.next()) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int index = 2; index <= columns.getColumnCount(); index++) {
          String value = Objects.requireNonNullElse(result.getString(index), "");
          row.put(columns.getColumnLabel(index), EMPTY_VALUES.contains(value) ? "" : value);
        }
        rows.put(result.getLong(1), row);
      }
    }
    return rows;
  }

  private List<String> column(String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      while (result.next()) {
        values.add(result.getString(1));
      }
    }
    return values;
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private static String copyOf(String table) {
    return "base." + quoted("copy of " + table);
  }

  private static String whereAmong(Set<Long> ids) {
    return ids.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", " WHERE " + ROWID + " IN (", ")"));
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
