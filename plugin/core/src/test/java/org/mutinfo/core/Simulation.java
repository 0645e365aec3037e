package org.mutinfo.core;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The size and the report of a seeded simulation. Each runs small among the tests; {@code -Dfull}
 * runs it at the size behind the manual's figures, and prints them.
 */
public final class Simulation {
  /** Whether the figures of the manual are asked for. */
  public static final boolean FULL = System.getProperty("full") != null;

  private Simulation() {}

  public static int size(int quick, int full) {
    return FULL ? full : quick;
  }

  /** One result for each seed from 1, computed in parallel, each on one thread. */
  public static <T> List<T> repeat(int count, BiFunction<Integer, Run, T> trial) {
    return IntStream.rangeClosed(1, count)
        .parallel()
        .mapToObj(seed -> trial.apply(seed, new Run(1, Monitor.NONE)))
        .toList();
  }

  public static void report(String format, Object... values) {
    if (FULL) {
      System.out.println(String.format(Locale.ROOT, format, values));
    }
  }
}
