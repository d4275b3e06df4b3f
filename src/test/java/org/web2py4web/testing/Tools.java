package org.web2py4web.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the build has installed the two frameworks. */
public final class Tools {
  private Tools() {}

  public static Path python() {
    return venv().resolve("bin/python");
  }

  public static Path py4web() {
    return venv().resolve("bin/py4web");
  }

  public static Path gunicorn() {
    return venv().resolve("bin/gunicorn");
  }

  /** A folder with gluon, and with the pyDAL and yatl of its time. */
  public static Path web2py() {
    Path beside = venv().resolveSibling("web2py");
    return installed(System.getProperty("web2py4web.web2py", beside.toString()));
  }

  private static Path venv() {
    return installed(System.getProperty("web2py4web.venv", "target/venv"));
  }

  private static Path installed(String folder) {
    Path path = Path.of(folder).toAbsolutePath();
    if (!Files.isDirectory(path)) {
      throw new IllegalStateException(path + " is missing: `mvn verify` installs it");
    }
    return path;
  }
}
