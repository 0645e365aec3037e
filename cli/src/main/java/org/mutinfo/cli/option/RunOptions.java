package org.mutinfo.cli.option;

import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import picocli.CommandLine.Option;

/** The flags that every command has. */
public final class RunOptions {

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 900,
      description = "Threads to use; the results do not depend on it. Default: all cores.")
  private @Nullable String threads;

  @Option(names = "--quiet", order = 901, description = "Show no progress. Warnings still appear.")
  private boolean quiet;

  /** The run that they ask for, which reports to this monitor unless it is quiet. */
  public Run start(Monitor progress) {
    Monitor monitor = quiet ? Monitor.NONE : progress;
    return threads == null
        ? new Run(monitor)
        : new Run(NumberList.integer("--threads", threads, 1, Limits.THREADS), monitor);
  }
}
