package org.web2py4web.verify.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.web2py4web.input.AppSource;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;
import org.web2py4web.input.SourceFile;
import org.web2py4web.verify.VerifyOptions;

/** Runs copies of the original on the user's web2py. */
public final class Web2py {
  private final Workspace workspace;
  private final VerifyOptions.Original original;
  private final String name;
  private final Path seeded;

  public Web2py(Workspace workspace, VerifyOptions.Original original, AppSource source) {
    if (!Files.isRegularFile(original.web2py().resolve("gluon/main.py"))) {
      throw new InputException(
          original.web2py()
              + " is not a web2py folder: it has no gluon/main.py. Give --web2py the folder that"
              + " holds web2py.py");
    }
    this.workspace = workspace;
    this.original = original;
    name = source.name();
    seeded = workspace.folder("seeded");
    source
        .paths()
        .forEach(path -> FileTrees.copyFile(source.file(path), seededApp().resolve(path)));
    FileTrees.write(seeded.resolve("applications/__init__.py"), "");
    if (!source.has("__init__.py")) {
      FileTrees.write(seededApp().resolve("__init__.py"), "");
    }
    SourceFile routes = source.siteRoutes();
    if (routes != null) {
      FileTrees.write(seeded.resolve("routes.py"), routes.text());
    }
  }

  /** The copy from which every run starts. */
  public Path seededApp() {
    return appIn(seeded);
  }

  /** Runs the models, adds the users and the sample rows, and returns what went wrong. */
  public List<String> seed() {
    FileTrees.write(seeded.resolve("seed.py"), "import samples\nsamples.fill()\n");
    Child child = start(seededApp(), "script", name, "seed.py");
    boolean succeeded = child.succeeds();
    String output = child.news();
    return succeeded
        ? Samples.problemsIn(output)
        : List.of("No users or sample rows were added, as web2py stopped:\n" + Child.tail(output));
  }

  /** Serves a fresh copy, always from the same folder so that pages which show it agree. */
  public Site serve() {
    Path site = workspace.folder("web2py");
    Disk.discard(site);
    FileTrees.copy(seeded, site);
    int port = Child.freePort();
    Child server = start(appIn(site), "serve", String.valueOf(port));
    return Site.awaiting(server, port, appIn(site), "web2py");
  }

  private Path appIn(Path site) {
    return site.resolve("applications").resolve(name);
  }

  private Child start(Path app, String... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(
            original.python(),
            workspace.scripts().resolve("run_web2py.py").toString(),
            original.web2py().toAbsolutePath().toString());
    command.command().addAll(List.of(arguments));
    try {
      return workspace.start(command, app);
    } catch (IOException failure) {
      throw new InputException(
          "cannot run " + original.python() + ": name web2py's Python with --python or --python2",
          failure);
    }
  }
}
