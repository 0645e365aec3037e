package org.mutinfo.core;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The surroundings of one computation: threads, progress, cancellation and warnings. A method that
 * takes a run may use up all of its progress; a caller with several stages hands each a {@link
 * #part}. Any number of threads gives the same bits.
 */
public final class Run {
  private static final int BLOCK = 1 << 16;

  private final Crew crew;
  private final Monitor monitor;
  private final Warnings warnings;
  private final Progress progress;
  private final String subject;

  /** One turn of a loop. */
  @FunctionalInterface
  public interface Task {
    /** Does turn {@code index}, reporting to its own part of the run. */
    void run(int index, Run run);
  }

  /** One block of a long array. */
  @FunctionalInterface
  public interface BlockTask {
    /** Works on the entries {@code from} to {@code to - 1}, which form block {@code block}. */
    void run(int block, int from, int to);
  }

  /** A run on all cores that nobody watches. */
  public Run() {
    this(Monitor.NONE);
  }

  /** A run on all cores. */
  public Run(Monitor monitor) {
    this(Math.min(Runtime.getRuntime().availableProcessors(), Limits.THREADS), monitor);
  }

  /** A run on the given number of threads, the caller's included. */
  public Run(int threads, Monitor monitor) {
    this(threads, MemoryBudget.HEAP, monitor);
  }

  Run(int threads, MemoryBudget memory, Monitor monitor) {
    this.crew =
        new Crew(
            Limits.within("The number of threads", threads, 1, Limits.THREADS), memory, monitor);
    this.monitor = monitor;
    this.warnings = new Warnings();
    this.progress = Progress.reportingTo(monitor);
    this.subject = "the series";
  }

  private Run(Run whole, Warnings warnings, Progress progress, String subject) {
    this.crew = whole.crew;
    this.monitor = whole.monitor;
    this.warnings = warnings;
    this.progress = progress;
    this.subject = subject;
  }

  /** The most threads that work at once. */
  public int threads() {
    return crew.size;
  }

  /** The warnings so far. */
  public Warnings warnings() {
    return warnings;
  }

  /** Counts a warning of the gravity {@link Warnings.Gravity#CAUTION} once. */
  public void warn(String text) {
    warn(Warnings.Gravity.CAUTION, text);
  }

  /** Counts a warning once. */
  public void warn(Warnings.Gravity gravity, String text) {
    warn(gravity, text, 1);
  }

  /**
   * As {@link Warnings#add}, with {@code {column}} standing for what this run is {@link #about}.
   */
  public void warn(Warnings.Gravity gravity, String text, long count) {
    if (count > 0) {
      String named = text.replace("{column}", subject);
      warnings.add(
          gravity,
          text.startsWith("{column}")
              ? Character.toUpperCase(named.charAt(0)) + named.substring(1)
              : named,
          count);
    }
  }

  /** The same run for work on one column, or on one with others, which its warnings then name. */
  public Run about(String... columns) {
    String names = Stream.of(columns).map(NumberList::quote).collect(Collectors.joining(" with "));
    return columns.length == 0 ? this : new Run(this, warnings, progress, names);
  }

  /** The same run with warnings of its own, for work whose warnings are stored or dropped. */
  public Run withOwnWarnings() {
    return new Run(this, new Warnings(), progress, subject);
  }

  /** The same run, for a stage that makes up this share of its progress. Zero shows none. */
  public Run part(double share) {
    return new Run(this, warnings, progress.piece(share), subject);
  }

  /** Reports that a further share of this run's work is done, and checks for cancellation. */
  public void advance(double share) {
    checkCancelled();
    progress.advance(share);
  }

  /** Throws a {@link CancellationException} if the user has asked to stop. */
  public void checkCancelled() {
    if (monitor.isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** As {@link #checkCancelled()}, cheap enough for every turn of a tight loop. */
  public void checkCancelledAt(int turn) {
    if ((turn & (BLOCK - 1)) == 0) {
      checkCancelled();
    }
  }

  /** Runs the turns 0 to {@code count - 1} in parallel, each an equal part of the progress. */
  public void forEach(int count, Task task) {
    forEach(count, 0, task);
  }

  /**
   * As {@link #forEach(int, Task)}, for turns that need memory. All loops in the JVM share a third
   * of the heap: a loop takes further threads only while that has room, and waits to start while
   * other work fills it.
   *
   * @param bytesPerTurn what one turn needs on one thread, the loops within it included
   */
  public void forEach(int count, long bytesPerTurn, Task task) {

    new ParallelLoop(
            crew,
            count,
            bytesPerTurn,
            index -> {
              checkCancelled();
              Run turn = part(1.0 / count);
              task.run(index, turn);
              turn.progress.advance(1);
            })
        .run(this::checkCancelled);
  }

  /** Does one piece of work on the calling thread, as soon as there is this much memory for it. */
  public void withMemory(long bytes, Consumer<Run> work) {
    forEach(1, bytes, (only, turn) -> work.accept(turn));
  }

  /** The number of blocks into which {@link #forBlocks} cuts an array. */
  public static int blocks(int length) {
    return (length + BLOCK - 1) / BLOCK;
  }

  /** Works through an array in parallel, in blocks whose bounds depend on its length alone. */
  public void forBlocks(int length, BlockTask task) {
    forEach(
        blocks(length),
        (block, turn) -> task.run(block, block * BLOCK, Math.min(length, (block + 1) * BLOCK)));
  }
}
