package org.web2py4web.verify.crawl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;
import org.web2py4web.verify.servers.FileTrees;

/** Watches the SQLite files in an app's databases folder. */
final class Databases implements AutoCloseable {
  private static final byte[] MAGIC = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);

  private final Path app;
  private final Map<Path, Baseline> baselines = new TreeMap<>();

  Databases(Path app) {
    this.app = app;
    watchNewFiles();
  }

  /** Puts the rows back as they were at the start, and returns what had changed. */
  List<Fact> undoWrites() {
    List<Fact> writes = new ArrayList<>();
    for (Baseline baseline : baselines.values()) {
      try {
        writes.addAll(baseline.undoWrites());
      } catch (SQLException failure) {
        // Most often the app has left a transaction open, which is a fault worth showing.
        writes.add(
            new Fact(Fact.Aspect.ROWS, "database error", String.valueOf(failure.getMessage())));
      }
    }
    watchNewFiles();
    return writes;
  }

  @Override
  public void close() {
    baselines.values().forEach(Baseline::close);
  }

  private void watchNewFiles() {
    for (Path file : FileTrees.files(app.resolve("databases"))) {
      if (!baselines.containsKey(file) && !Disk.name(file).endsWith(".table") && isSqlite(file)) {
        try {
          baselines.put(
              file, new Baseline(file, app.resolveSibling(baselines.size() + ".baseline")));
        } catch (SQLException failure) {
          throw new InputException(
              "cannot read " + app.relativize(file) + ": " + failure.getMessage(), failure);
        }
      }
    }
  }

  private static boolean isSqlite(Path file) {
    try (InputStream content = Files.newInputStream(file)) {
      return Arrays.equals(content.readNBytes(MAGIC.length), MAGIC);
    } catch (IOException gone) {
      return false;
    }
  }
}
