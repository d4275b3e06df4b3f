package org.web2py4web.verify.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;

/** Runs a copy of the new app on the user's py4web. */
public final class Py4web {
  private static final String SAMPLES_APP = "web2py4web_samples";

  private final Workspace workspace;
  private final String command;
  private final Path apps;
  private final Path app;

  public Py4web(Workspace workspace, String command, Path given) {
    this.workspace = workspace;
    this.command = command;
    apps = workspace.folder("py4web").resolve("apps");
    app = apps.resolve(Disk.name(given));
    FileTrees.copy(given, app);
    FileTrees.write(apps.resolve("__init__.py"), "");
    requireGuard();
  }

  /** Gives the copy the original's data, as the day of the switch will. */
  public void takeDataOf(Path original) {
    Disk.discard(app.resolve("databases"));
    FileTrees.copy(original.resolve("databases"), app.resolve("databases"));
    FileTrees.copy(original.resolve("uploads"), app.resolve("uploads"));
    Path key = Path.of("private", "auth.key");
    if (Files.exists(original.resolve(key))) {
      FileTrees.copyFile(original.resolve(key), app.resolve(key));
    }
    if (Files.exists(app.resolve("groups_to_tags.py"))) {
      run("call", apps.toString(), Disk.name(app) + ".groups_to_tags.run");
    }
  }

  public Site serve() {
    return serve(Disk.name(app));
  }

  /** Serves the app beside a second one, whose import adds the users and the sample rows. */
  public Site serveWithSamples() {
    FileTrees.write(
        apps.resolve(SAMPLES_APP).resolve("__init__.py"), "import samples\nsamples.fill()\n");
    return serve(Disk.name(app) + "," + SAMPLES_APP);
  }

  /** The traceback that kept the app from loading, if one did. */
  public static Optional<String> loadFailure(Site site) {
    int failed = site.startLog().indexOf("[FAILED] loading " + site.addresses().app() + " ");
    if (failed < 0) {
      return Optional.empty();
    }
    String headline = site.startLog().substring(failed).lines().findFirst().orElseThrow();
    return Optional.of(storedTraceback(site).orElse(headline));
  }

  /** py4web prints only the message of such an error, and keeps the rest as a ticket. */
  private static Optional<String> storedTraceback(Site site) {
    Path tickets = site.folder().resolveSibling(".service").resolve("service.storage");
    String query = "SELECT json_extract(snapshot, '$.traceback') FROM py4web_error ORDER BY id";
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + tickets);
        Statement statement = connection.createStatement();
        ResultSet ticket = statement.executeQuery(query)) {
      return Optional.ofNullable(ticket.next() ? ticket.getString(1) : null).map(Child::tail);
    } catch (SQLException noTickets) {
      return Optional.empty();
    }
  }

  private Site serve(String names) {
    int port = Child.freePort();
    Child server =
        start(
            "run",
            apps.toString(),
            "--yes",
            "--watch=off",
            "--host=127.0.0.1",
            "--port=" + port,
            "--app_names=" + names);
    return Site.awaiting(server, port, app, "py4web");
  }

  /** The guard comes in through PYTHONPATH, which a launcher can choose to ignore. */
  private void requireGuard() {
    if (!run("version").contains("web2py4web guards this process")) {
      throw new InputException(
          command
              + " ignores PYTHONPATH, so mail and real databases could not be kept from the app."
              + " Give --py4web the command of a plain virtual environment");
    }
  }

  private String run(String... arguments) {
    Child child = start(arguments);
    boolean succeeded = child.succeeds();
    String output = child.news();
    if (!succeeded) {
      throw new InputException(command + " " + arguments[0] + " failed:\n" + Child.tail(output));
    }
    return output;
  }

  private Child start(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.command().addAll(List.of(arguments));
    builder
        .environment()
        .merge(
            "PYTHONPATH",
            workspace.scripts().toString(),
            (theirs, ours) -> ours + File.pathSeparator + theirs);
    try {
      return workspace.start(builder, app);
    } catch (IOException failure) {
      throw new InputException(
          "cannot run "
              + command
              + ". Install it with `python3 -m pip install -r requirements.txt` in the new app's"
              + " folder, or name the command with --py4web",
          failure);
    }
  }
}
