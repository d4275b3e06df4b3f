package org.web2py4web.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.web2py4web.emit.guide.Words;
import org.web2py4web.input.Progress;

/** A line on stderr that is redrawn as work goes on. */
final class ProgressLine implements Progress {
  /** When to draw. */
  enum Mode {
    NEVER(Duration.ZERO, Duration.ZERO),
    LONG_WORK(Duration.ofMillis(700), Duration.ofMillis(100)),
    EVERY_STEP(Duration.ZERO, Duration.ZERO);

    private final long firstNanos;
    private final long laterNanos;

    Mode(Duration first, Duration later) {
      this.firstNanos = first.toNanos();
      this.laterNanos = later.toNanos();
    }
  }

  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private final Mode mode;
  private long due;
  private boolean drawn;

  ProgressLine(PrintWriter err, Mode mode) {
    this.err = err;
    this.mode = mode;
    this.due = System.nanoTime() + mode.firstNanos;
  }

  @Override
  public synchronized void step(String what, int done, int total) {
    if (mode != Mode.NEVER && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + mode.laterNanos;
      drawn = true;
      err.print(ERASE + Words.visible(what) + (total > 1 ? " " + done + "/" + total : ""));
      err.flush();
    }
  }

  synchronized void clear() {
    if (drawn) {
      drawn = false;
      err.print(ERASE);
      err.flush();
    }
  }
}
