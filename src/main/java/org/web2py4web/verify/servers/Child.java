package org.web2py4web.verify.servers;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.web2py4web.input.InputException;

/** A Python process that we started, and all that it prints. */
public final class Child implements AutoCloseable {
  private static final Duration START_LIMIT = Duration.ofMinutes(3);
  private static final Pattern REFUSAL =
      Pattern.compile("(?m)^web2py4web refuses the database: (.*)");
  private static final int TAIL_LINES = 40;

  private final Process process;
  private final Path log;
  private long logRead;

  Child(ProcessBuilder command, Path log) throws IOException {
    this.log = log;
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, loopback())) {
      return socket.getLocalPort();
    } catch (IOException failure) {
      throw new InputException("cannot open a port on 127.0.0.1: " + failure.getMessage(), failure);
    }
  }

  /** Waits for the end, and says whether all went well. */
  boolean succeeds() {
    await(() -> false);
    close();
    return process.exitValue() == 0;
  }

  /** Waits until it takes connections, and says whether it does. */
  boolean listensOn(int port) {
    return await(() -> accepts(port));
  }

  /**
   * What it has printed since the last call.
   *
   * @throws InputException if the app has asked for a database that it may not have
   */
  public String news() {
    long size = log.toFile().length();
    String text = size == logRead ? "" : FileTrees.readFrom(log, logRead);
    logRead = size;
    Matcher refusal = REFUSAL.matcher(text);
    if (refusal.find()) {
      throw new InputException(
          "will not run the app on its database, since "
              + refusal.group(1)
              + " and the visits would change it. Add --scratch-database to use an empty SQLite"
              + " file in its place");
    }
    return text.replaceAll("\\e\\[[0-9;]*[A-Za-z]", "");
  }

  /** The end of some output, from its last traceback if it has one. */
  public static String tail(String output) {
    int traceback = output.lastIndexOf("Traceback (most recent call last)");
    List<String> lines = output.substring(Math.max(traceback, 0)).strip().lines().toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private boolean await(BooleanSupplier condition) {
    Instant limit = Instant.now().plus(START_LIMIT);
    try {
      while (!process.waitFor(100, TimeUnit.MILLISECONDS) && Instant.now().isBefore(limit)) {
        if (condition.getAsBoolean()) {
          return true;
        }
      }
      return false;
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InputException("stopped", interruption);
    }
  }

  private static boolean accepts(int port) {
    try (Socket socket = new Socket(loopback(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private static InetAddress loopback() throws UnknownHostException {
    return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
  }
}
