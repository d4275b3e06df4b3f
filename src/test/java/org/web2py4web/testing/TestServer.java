package org.web2py4web.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** A framework's process on a free loopback port. */
public abstract class TestServer implements AutoCloseable {
  private static final Duration START_LIMIT = Duration.ofMinutes(2);

  private final Path apps;
  private final Path log;
  private final int port;
  private final Process process;

  TestServer(Path apps, IntFunction<ProcessBuilder> commandForPort) {
    this.apps = apps;
    log = apps.resolveSibling("server.log");
    try {
      port = freePort();
      ProcessBuilder command = commandForPort.apply(port);
      command.environment().put("PYTHONUNBUFFERED", "1");
      process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    await(this::isListening);
  }

  public final URI address() {
    return URI.create("http://127.0.0.1:" + port);
  }

  public final Path appFolder(String name) {
    return apps.resolve(name);
  }

  /** The app's databases/storage.sqlite. */
  public final Database database(String app) {
    return new Database(appFolder(app).resolve("databases/storage.sqlite"));
  }

  /** All that the server has printed so far. */
  public final String log() {
    return Folders.read(log);
  }

  /** Somebody new, with no cookies. */
  public final Visitor visitor() {
    return new Visitor(address(), this::log);
  }

  @Override
  public final void close() {
    // The parent goes first, or it would replace its workers.
    List<ProcessHandle> workers = process.isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly().onExit().join();
    workers.forEach(ProcessHandle::destroyForcibly);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Waits for a sign that the server has started, and fails with its log if none comes. */
  final void await(BooleanSupplier started) {
    Instant limit = Instant.now().plus(START_LIMIT);
    while (!started.getAsBoolean()) {
      if (!process.isAlive() || Instant.now().isAfter(limit)) {
        close();
        throw new IllegalStateException("The server did not start:\n" + log());
      }
      try {
        Thread.sleep(100);
      } catch (InterruptedException e) {
        close();
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
  }

  private boolean isListening() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
