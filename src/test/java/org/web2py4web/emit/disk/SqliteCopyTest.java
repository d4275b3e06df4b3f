package org.web2py4web.emit.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web2py4web.emit.AppWriter;
import org.web2py4web.emit.OutputFile;
import org.web2py4web.input.Disk;

class SqliteCopyTest {
  private static final String INSERT_500 =
      """
      WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 500)
      INSERT INTO note SELECT hex(zeroblob(500)) FROM n
      """;

  @TempDir Path original;
  @TempDir Path apps;
  private Connection web2py;

  @AfterEach
  void stopWriting() throws SQLException {
    web2py.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"WAL", "DELETE"})
  void takesTheCommittedRowsOfADatabaseInUse(String mode) throws Exception {
    open(mode);
    // With so small a cache, the open transaction spills into the files.
    execute("PRAGMA cache_size = 1", "BEGIN", "DELETE FROM note", INSERT_500, INSERT_500);
    Map<String, Integer> before = fingerprints();

    Path databases = convert();

    assertThat(before).hasSizeGreaterThan(1).isEqualTo(fingerprints());
    assertThat(Disk.list(databases)).extracting(Disk::name).containsExactly("my db.sqlite");
    assertThat(notes(databases.resolve("my db.sqlite"))).isEqualTo(500);
  }

  @Test
  void copiesADatabaseAtRestByteForByte() throws Exception {
    open("WAL");
    web2py.close();

    assertThat(convert().resolve("my db.sqlite")).hasSameBinaryContentAs(database());
    assertThat(Disk.list(original)).containsExactly(database());
  }

  @ParameterizedTest
  @ValueSource(strings = {"WAL", "DELETE"})
  void readsABusyDatabaseUnderItsLocks(String mode) throws Exception {
    open(mode);
    execute("BEGIN", "INSERT INTO note VALUES ('not committed')");
    List<Path> before = Disk.list(original);

    SqliteCopy.copyInUse(database(), apps.resolve("copy"));

    assertThat(notes(apps.resolve("copy"))).isEqualTo(500);
    assertThat(Disk.list(original)).isEqualTo(before);
  }

  private Path database() {
    return original.resolve("my db.sqlite");
  }

  private void open(String mode) throws SQLException {
    web2py = DriverManager.getConnection("jdbc:sqlite:" + database());
    execute("PRAGMA journal_mode = " + mode, "CREATE TABLE note(body)", INSERT_500);
  }

  private void execute(String... statements) throws SQLException {
    for (String sql : statements) {
      try (Statement statement = web2py.createStatement()) {
        statement.execute(sql);
      }
    }
  }

  private Path convert() {
    List<OutputFile> files =
        Disk.list(original).stream()
            .<OutputFile>map(file -> new OutputFile.Copy("databases/" + Disk.name(file), "", file))
            .toList();
    return AppWriter.write("shop", files, original, apps, false).folder().resolve("databases");
  }

  private Map<String, Integer> fingerprints() throws IOException {
    Map<String, Integer> hashes = new TreeMap<>();
    for (Path file : Disk.list(original)) {
      hashes.put(Disk.name(file), Arrays.hashCode(Files.readAllBytes(file)));
    }
    return hashes;
  }

  private static int notes(Path file) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        ResultSet count = connection.createStatement().executeQuery("SELECT count(*) FROM note")) {
      return count.getInt(1);
    }
  }
}
