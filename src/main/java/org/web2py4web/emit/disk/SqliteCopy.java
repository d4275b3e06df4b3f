package org.web2py4web.emit.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;
import org.web2py4web.input.Disk;

/**
 * Copies an SQLite database that web2py may be writing to, as one file with all committed rows.
 * Merely opening a database can create or change files beside it, so the bytes are copied where
 * that is possible, and the journal is applied to the copy.
 */
final class SqliteCopy {
  private static final byte[] HEADER = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
  private static final List<String> JOURNALS = List.of("-journal", "-wal");
  private static final int BUSY_MILLISECONDS = 30_000;

  private SqliteCopy() {}

  static boolean isDatabase(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return Arrays.equals(HEADER, bytes.readNBytes(HEADER.length));
    }
  }

  /** The files that SQLite keeps beside a database, which make no sense beside its copy. */
  static List<Path> companions(Path database) {
    return Stream.concat(JOURNALS.stream(), Stream.of("-shm"))
        .map(ending -> beside(database, ending))
        .toList();
  }

  static void copy(Path database, Path target) throws IOException {
    Path source = database.toRealPath();
    try {
      if (!copyAtRest(source, target)) {
        removeCompanions(target);
        Files.deleteIfExists(target);
        copyInUse(source, target);
      } else if (companions(target).stream().anyMatch(Files::exists)) {
        applyJournal(target);
        removeCompanions(target);
      }
    } catch (SQLException failure) {
      throw new IOException(
          "the database %s could not be copied (%s); stop web2py and try again"
              .formatted(Disk.name(database), failure.getMessage()),
          failure);
    }
  }

  /** Copies the files, and says whether none of them changed meanwhile. */
  private static boolean copyAtRest(Path source, Path target) throws IOException {
    try {
      copyWritable(source, target);
      for (String ending : JOURNALS) {
        if (Files.exists(beside(source, ending))) {
          copyWritable(beside(source, ending), beside(target, ending));
        }
      }
      for (String ending : JOURNALS) {
        if (!isSame(beside(source, ending), beside(target, ending))) {
          return false;
        }
      }
      return isSame(source, target);
    } catch (NoSuchFileException journalEnded) {
      return false;
    }
  }

  /** A busy database is read under SQLite's own locks, with its shared memory left untouched. */
  static void copyInUse(Path source, Path target) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setBusyTimeout(BUSY_MILLISECONDS);
    try (Connection connection = config.createConnection(address(source) + "?readonly_shm=1");
        PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
      vacuum.setString(1, target.toAbsolutePath().toString());
      vacuum.execute();
    }
  }

  /** The first read rolls an unfinished transaction back; the checkpoint takes in the log. */
  private static void applyJournal(Path copy) throws SQLException {
    try (Connection connection = new SQLiteConfig().createConnection(address(copy));
        Statement statement = connection.createStatement()) {
      statement.execute("SELECT count(*) FROM sqlite_master");
      statement.execute("PRAGMA wal_checkpoint(TRUNCATE)");
    }
  }

  private static void copyWritable(Path source, Path target) throws IOException {
    Files.copy(source, target);
    target.toFile().setWritable(true);
  }

  private static boolean isSame(Path source, Path copy) throws IOException {
    return Files.exists(copy) ? Files.mismatch(source, copy) < 0 : !Files.exists(source);
  }

  private static void removeCompanions(Path copy) throws IOException {
    for (Path companion : companions(copy)) {
      Files.deleteIfExists(companion);
    }
  }

  private static String address(Path database) {
    return "jdbc:sqlite:" + database.toUri().toASCIIString();
  }

  private static Path beside(Path database, String ending) {
    return database.resolveSibling(Disk.name(database) + ending);
  }
}
