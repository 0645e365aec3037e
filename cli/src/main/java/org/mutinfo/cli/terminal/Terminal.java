package org.mutinfo.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Run;

/** The standard streams while a command runs, with its progress line and its warnings. */
public final class Terminal {
  private final Streams streams;
  private final ProgressLine progress;

  private Terminal(Streams streams, ProgressLine progress) {
    this.streams = streams;
    this.progress = progress;
  }

  /** Runs a command and then shows its warnings. {@code start} is offered the progress line. */
  public static void perform(Action action, Streams streams, Function<Monitor, Run> start)
      throws IOException {
    Run run;
    try (ProgressLine line = new ProgressLine(streams, () -> System.nanoTime() / 1_000_000)) {
      run = start.apply(line);
      try {
        action.execute(new Terminal(streams, line), run);
      } catch (StandardOutput.ReaderGone expected) {
        // The rows that were read deserve their warnings as much as a whole table does.
      }
    }
    run.warnings().lines().forEach(line -> streams.tell("warning: " + line));
  }

  /** The same with a standard output that leads nowhere. */
  public Terminal withoutOutput() {
    return new Terminal(
        new Streams(
            streams.in(), OutputStream.nullOutputStream(), streams.err(), streams.interactive()),
        progress);
  }

  /** The standard streams. Asking for them clears the progress line, so ask just before writing. */
  public Streams streams() {
    progress.close();
    return streams;
  }
}
