package org.web2py4web.testing;

import java.nio.file.Path;

/** Converted apps under gunicorn, as in production: several processes, each with threads. */
public final class GunicornServer extends TestServer {
  private static final int THREADS = 4;
  private static final String LOADED = "a worker has loaded the apps";

  /** Workers load in turn, since each would otherwise try to create the same tables. */
  private static final String ENTRY_POINT =
      """
      import fcntl

      from py4web.core import wsgi

      with open("loading.lock", "w") as lock:
          fcntl.flock(lock, fcntl.LOCK_EX)
          application = wsgi(apps_folder="apps", yes=True)
          print("%s")
      """
          .formatted(LOADED);

  private GunicornServer(Path apps, int workers) {
    super(apps, port -> command(apps, workers, port));
  }

  /** Converts the apps, and returns when every worker serves them. */
  public static GunicornServer start(int workers, TestApp... originals) {
    Path apps = Py4webServer.converted(originals);
    Folders.write(apps.resolveSibling("entry_point.py"), ENTRY_POINT);
    GunicornServer server = new GunicornServer(apps, workers);
    server.await(() -> server.log().lines().filter(LOADED::equals).count() >= workers);
    if (server.log().contains("[FAILED]")) {
      server.close();
      throw new IllegalStateException("An app did not load:\n" + server.log());
    }
    return server;
  }

  private static ProcessBuilder command(Path apps, int workers, int port) {
    ProcessBuilder command =
        new ProcessBuilder(
            Tools.gunicorn().toString(),
            "--bind=127.0.0.1:" + port,
            "--workers=" + workers,
            "--threads=" + THREADS,
            "--timeout=0",
            "--no-control-socket",
            "entry_point:application");
    return command.directory(apps.resolve("..").toFile());
  }
}
