package org.web2py4web.verify.servers;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.web2py4web.input.Disk;
import org.web2py4web.input.InputException;

/** The scratch folder and the processes of one verification. Both end with it, also on Ctrl-C. */
public final class Workspace implements AutoCloseable {
  private static final List<String> SCRIPTS =
      List.of("guard.py", "run_web2py.py", "samples.py", "sitecustomize.py");

  private final Path root;
  private final boolean scratchDatabase;
  private final List<Child> children = new ArrayList<>();
  private final Thread onExit = new Thread(this::clean);
  private boolean closed;

  public Workspace(boolean scratchDatabase) {
    this.scratchDatabase = scratchDatabase;
    try {
      root = Files.createTempDirectory("web2py4web-verify").toRealPath();
    } catch (IOException failure) {
      throw new InputException("cannot make a scratch folder: " + Disk.reason(failure), failure);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
    SCRIPTS.forEach(this::unpack);
  }

  Path folder(String name) {
    return root.resolve(name);
  }

  Path scripts() {
    return folder("scripts");
  }

  /** The text without the scratch folder's random name, so that two reports agree. */
  public String shortenPaths(String text) {
    return text.replace(folder("py4web") + File.separator, "").replace(root + File.separator, "");
  }

  /** Tells samples.py whom to create. */
  public void expect(List<Person> people) {
    List<Map<String, Object>> accounts =
        people.stream().filter(Person::hasAccount).map(Person::account).toList();
    try {
      JsonMapper mapper = JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
      FileTrees.write(scripts().resolve("people.json"), mapper.writeValueAsString(accounts));
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Starts a command for the copy of an app, two folders above it, where both frameworks run. */
  synchronized Child start(ProcessBuilder command, Path app) throws IOException {
    if (closed) {
      throw new InputException("stopped");
    }
    Path site = app.resolve("../..").normalize();
    Map<String, String> environment = command.directory(site.toFile()).environment();
    environment.put("PYTHONUNBUFFERED", "1");
    environment.put("PYTHONDONTWRITEBYTECODE", "1");
    environment.put("PYTHONIOENCODING", "utf-8");
    environment.put("WEB2PY4WEB_COPY", site.toString());
    environment.put("WEB2PY4WEB_DATABASES", app.resolve("databases").toString());
    environment.put("WEB2PY4WEB_SCRATCH_DATABASE", scratchDatabase ? "1" : "");
    environment.put("WEB2PY4WEB_WATCH_PARENT", "1");
    Files.createDirectories(app.resolve("databases"));
    Child child = new Child(command, root.resolve(children.size() + ".log"));
    children.add(child);
    return child;
  }

  @Override
  public void close() {
    clean();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and finds nothing left to do.
    }
  }

  private synchronized void clean() {
    closed = true;
    children.forEach(Child::close);
    Disk.discard(root);
  }

  private void unpack(String script) {
    try (InputStream content = Workspace.class.getResourceAsStream("/verify/" + script)) {
      FileTrees.write(scripts().resolve(script), Objects.requireNonNull(content, script));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
