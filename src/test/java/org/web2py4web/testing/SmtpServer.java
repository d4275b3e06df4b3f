package org.web2py4web.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Takes mail on a free loopback port, except for addresses that start with "refused". Any name logs
 * in with the password "letmein".
 */
public final class SmtpServer implements AutoCloseable {
  private final ServerSocket socket = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();

  public SmtpServer() throws IOException {
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  public int port() {
    return socket.getLocalPort();
  }

  /** All that clients said for each message since the last call, envelope included. */
  public List<String> take() {
    List<String> taken = new ArrayList<>();
    messages.drainTo(taken);
    return taken;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void listen() {
    while (!socket.isClosed()) {
      try (Socket client = socket.accept()) {
        converse(client);
      } catch (IOException ended) {
        // The client hung up, or the server was closed.
      }
    }
  }

  private void converse(Socket client) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8));
    PrintStream out = new PrintStream(client.getOutputStream(), true, StandardCharsets.UTF_8);
    StringBuilder said = new StringBuilder();
    boolean inData = false;
    out.print("220 ready\r\n");
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      said.append(line).append('\n');
      if (inData && line.equals(".")) {
        inData = false;
        messages.add(said.toString());
        out.print("250 taken\r\n");
      } else if (!inData && line.regionMatches(true, 0, "ehlo ", 0, 5)) {
        out.print("250-ready\r\n250 AUTH PLAIN\r\n");
      } else if (!inData && line.startsWith("AUTH PLAIN ")) {
        byte[] account = Base64.getDecoder().decode(line.substring("AUTH PLAIN ".length()));
        boolean isRight = new String(account, StandardCharsets.UTF_8).endsWith("\0letmein");
        out.print(isRight ? "235 in\r\n" : "535 no\r\n");
      } else if (!inData) {
        inData = line.equalsIgnoreCase("data");
        out.print(
            inData ? "354 go on\r\n" : line.contains("<refused") ? "550 no\r\n" : "250 ok\r\n");
      }
    }
  }
}
