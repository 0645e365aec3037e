package org.mutinfo.cli.terminal;

import java.util.function.LongSupplier;
import org.mutinfo.core.Monitor;

/** Shows progress and time left: in place on a terminal, and in a log twice a minute. */
public final class ProgressLine implements Monitor, AutoCloseable {
  private static final long FIRST_MILLIS = 1_000;
  private static final long TERMINAL_MILLIS = 250;
  private static final long LOG_MILLIS = 30_000;
  private static final int WIDTH = 50;

  private final Streams streams;
  private final LongSupplier millis;
  private final long start;
  private long due;
  private boolean drawn;
  private Mark older = new Mark(0, 0);
  private Mark newer = older;

  private record Mark(long millis, double fraction) {}

  public ProgressLine(Streams streams, LongSupplier millis) {
    this.streams = streams;
    this.millis = millis;
    start = millis.getAsLong();
    due = streams.interactive() ? FIRST_MILLIS : LOG_MILLIS / 3;
  }

  @Override
  public synchronized void progress(double fraction) {
    long elapsed = millis.getAsLong() - start;
    // The pace is that of the recent past, so that work resumed in an instant does not flatter it.
    if (elapsed > 2 * newer.millis) {
      older = newer;
      newer = new Mark(elapsed, fraction);
    }
    if (elapsed < due || fraction >= 1 || fraction <= older.fraction) {
      return;
    }
    double left = (1 - fraction) * (elapsed - older.millis) / (fraction - older.fraction);
    String text = (int) (100 * fraction) + "% done";
    // The first moments go into warming up, and would promise hours for a job of seconds.
    if (fraction >= 0.02 || elapsed >= LOG_MILLIS) {
      text += ", about " + duration(left / 1000) + " left";
    }
    if (streams.interactive()) {
      draw("mutinfo: " + text);
    } else {
      streams.tell(text);
    }
    due = elapsed + (streams.interactive() ? TERMINAL_MILLIS : LOG_MILLIS);
  }

  /** Clears the line, so that what follows starts on a clean one. */
  @Override
  public synchronized void close() {
    if (drawn) {
      draw("");
      drawn = false;
    }
  }

  private void draw(String text) {
    streams.err().print(text + " ".repeat(Math.max(0, WIDTH - text.length())) + "\r");
    streams.err().flush();
    drawn = true;
  }

  private static String duration(double seconds) {
    long minutes = Math.round(seconds / 60);
    if (seconds < 100) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
