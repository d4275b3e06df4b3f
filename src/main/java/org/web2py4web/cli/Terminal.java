package org.web2py4web.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.Progress;

/** The two output streams: results go to stdout, and all that is said about them to stderr. */
final class Terminal {
  /** Something that writes a result. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final OutputStream out;
  private final PrintWriter err;
  private final boolean showsColour;
  private final ProgressLine progress;

  Terminal(OutputStream out, OutputStream err, boolean showsColour, ProgressLine.Mode mode) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8));
    this.showsColour = showsColour;
    this.progress = new ProgressLine(this.err, mode);
  }

  static Terminal system() {
    boolean isDumb = "dumb".equals(System.getenv("TERM"));
    boolean wantsNoColour = !System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        !isDumb && !wantsNoColour && isTerminal(1),
        !isDumb && isTerminal(2) ? ProgressLine.Mode.LONG_WORK : ProgressLine.Mode.NEVER);
  }

  /** Java only knows whether stdin and stdout are both terminals; Linux knows it of each. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() came only with Java 22.
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      // Of the Windows consoles, only Windows Terminal is sure to understand escape codes.
      boolean isWindows = System.getProperty("os.name", "").startsWith("Windows");
      return System.console() != null && (!isWindows || System.getenv("WT_SESSION") != null);
    }
  }

  boolean showsColour() {
    return showsColour;
  }

  Progress progress() {
    return progress;
  }

  /** One line on stderr. */
  void note(String line) {
    progress.clear();
    err.print(Words.visible(line) + "\n");
    err.flush();
  }

  void print(String text) {
    write(writer -> writer.write(text));
  }

  /** Text on stdout, as UTF-8. */
  void write(Content content) {
    try {
      Writer writer = new OutputStreamWriter(bytes(), StandardCharsets.UTF_8);
      content.writeTo(writer);
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stdout itself, which the caller flushes. */
  OutputStream bytes() {
    progress.clear();
    return out;
  }

  PrintWriter errors() {
    return err;
  }
}
