package org.web2py4web.running;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.web2py4web.testing.Folders;

/** A MariaDB or Redis server of its own for a test, on loopback and in a scratch folder. */
final class ScratchServer implements AutoCloseable {
  private final Process process;
  private final int port;

  private ScratchServer(Path folder, String... command) throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.command().addAll(List.of("--port", String.valueOf(port)));
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Instant limit = Instant.now().plusSeconds(120);
    while (!isListening()) {
      if (!process.isAlive() || Instant.now().isAfter(limit)) {
        close();
        throw new IOException(command[0] + " did not start:\n" + Folders.read(log));
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  static ScratchServer redis() throws IOException {
    String program = installed("/usr/bin/redis-server");
    return new ScratchServer(Folders.temporary(), program, "--bind", "127.0.0.1", "--save", "");
  }

  /** It has an empty database {@code club}, and takes any user and password. */
  static ScratchServer mariaDb() throws IOException {
    String program = installed("/usr/sbin/mariadbd");
    Path folder = Folders.temporary();
    Files.createDirectories(folder.resolve("data/club"));
    return new ScratchServer(
        folder,
        program,
        "--no-defaults",
        "--user=" + System.getProperty("user.name"),
        "--datadir=" + folder.resolve("data"),
        "--socket=" + folder.resolve("socket"),
        "--bind-address=127.0.0.1",
        "--character-set-server=utf8mb4",
        "--innodb-log-file-size=8M",
        "--skip-grant-tables");
  }

  int port() {
    return port;
  }

  /** The lines that a client program prints. */
  static List<String> ask(String... command) throws IOException {
    Process client = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (client.onExit().join().exitValue() != 0) {
      throw new IOException(command[0] + " failed: " + output);
    }
    return output.lines().toList();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String installed(String program) {
    assumeTrue(Files.exists(Path.of(program)), "Skipped: " + program + " is not installed");
    return program;
  }

  private boolean isListening() {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
