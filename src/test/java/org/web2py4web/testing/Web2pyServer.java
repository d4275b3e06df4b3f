package org.web2py4web.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Real web2py, serving original apps: the reference for what a converted app should do. */
public final class Web2pyServer extends TestServer {
  private static final Path RUNNER = Path.of("src/main/resources/verify/run_web2py.py");

  private Web2pyServer(Path site) {
    super(site.resolve("applications"), port -> command(site, "serve", String.valueOf(port)));
  }

  public static Web2pyServer start(TestApp... apps) {
    return start(newSite(), apps);
  }

  /** With this text as the installation's routes.py. */
  public static Web2pyServer withRoutes(String routes, TestApp... apps) {
    Path site = newSite();
    Folders.write(site.resolve("routes.py"), routes);
    return start(site, apps);
  }

  private static Web2pyServer start(Path site, TestApp... apps) {
    for (TestApp app : apps) {
      app.writeTo(site.resolve("applications"));
    }
    return new Web2pyServer(site);
  }

  /** Runs a script after the models, on a copy, and brings back the data that it left. */
  static void runScript(Path app, String script) {
    Path site = newSite();
    String name = String.valueOf(app.getFileName());
    Path copy = site.resolve("applications").resolve(name);
    Folders.copy(app, copy);
    Folders.write(site.resolve("script.py"), script);
    run(command(site, "script", name, "script.py"), site.resolve("script.log"));
    for (String data : List.of("databases", "uploads", "private")) {
      if (Files.isDirectory(copy.resolve(data))) {
        Folders.copy(copy.resolve(data), app.resolve(data));
      }
    }
  }

  private static void run(ProcessBuilder command, Path log) {
    try {
      Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("web2py could not run the script:\n" + Folders.read(log));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path newSite() {
    Path site = Folders.temporary();
    Folders.write(site.resolve("applications/__init__.py"), "");
    return site;
  }

  private static ProcessBuilder command(Path site, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Tools.python().toString(),
            "-B",
            RUNNER.toAbsolutePath().toString(),
            Tools.web2py().toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("WEB2PY4WEB_COPY", site.toString());
    return builder.directory(site.toFile());
  }
}
