package org.web2py4web.testing;

import java.nio.file.Path;

/** Real py4web, serving converted apps. */
public final class Py4webServer extends TestServer {
  private Py4webServer(Path apps) {
    super(apps, port -> command(apps, port));
  }

  /** Converts the apps and serves them. */
  public static Py4webServer start(TestApp... originals) {
    return serve(converted(originals));
  }

  /** A new apps folder that holds the converted apps. */
  public static Path converted(TestApp... originals) {
    Path apps = Folders.temporary().resolve("apps");
    for (TestApp original : originals) {
      Folders.write(original.convert(), apps);
    }
    return apps;
  }

  /** Serves an apps folder as it is, and fails with the traceback if an app does not load. */
  public static Py4webServer serve(Path apps) {
    Py4webServer server = new Py4webServer(apps);
    if (server.log().contains("[FAILED]")) {
      server.close();
      throw new IllegalStateException("An app did not load:\n" + server.log());
    }
    return server;
  }

  private static ProcessBuilder command(Path apps, int port) {
    return new ProcessBuilder(
            Tools.py4web().toString(),
            "run",
            apps.toString(),
            "--yes",
            "--watch=off",
            "--port=" + port)
        .directory(apps.resolve("..").toFile());
  }
}
