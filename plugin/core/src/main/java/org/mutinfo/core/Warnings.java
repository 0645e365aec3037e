package org.mutinfo.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * Counts a run's warnings and merges them, the gravest first, in the same way for any number of
 * threads. A warning is one sentence that names its column and says what to do.
 */
public final class Warnings {
  /** How much a warning matters, from most to least. */
  public enum Gravity {
    /** The data are probably not what was read: fill values, merged series, absent rows. */
    INPUT,
    /** A number is probably far off, or answers another question than the one asked. */
    RESULT,
    /** Something is missing from the output, or deserves a look. */
    CAUTION,
    /** What was guessed or left out. Nothing need be wrong. */
    NOTE
  }

  private final SortedMap<String, Long> counts = new TreeMap<>();
  private final Map<String, Gravity> gravities = new HashMap<>();

  Warnings() {}

  /** Counts a warning of the gravity {@link Gravity#CAUTION}. */
  public void add(String text, long count) {
    add(Gravity.CAUTION, text, count);
  }

  /**
   * Counts a warning {@code count} times.
   *
   * @param text a sentence that is the same wherever the cause recurs. {@code {}} stands for the
   *     count, and {@code {each}} for " in 12 series", or for nothing if the count is 1
   */
  public synchronized void add(Gravity gravity, String text, long count) {
    if (count > 0) {
      counts.merge(text, count, Long::sum);
      gravities.merge(text, gravity, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
  }

  /** Each warning's text with its count, so that they can be stored and added again. */
  public synchronized SortedMap<String, Long> counts() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(counts));
  }

  /** The gravity under which a text of {@link #counts} was counted. */
  public synchronized Gravity gravity(String text) {
    return gravities.getOrDefault(text, Gravity.CAUTION);
  }

  /** The warnings, the gravest first, with one sentence for a cause that many columns share. */
  public synchronized List<String> lines() {
    List<Map.Entry<String, Long>> gravestFirst =
        counts.entrySet().stream().sorted(Comparator.comparing(w -> gravity(w.getKey()))).toList();
    return AlikeWarnings.folded(gravestFirst).stream().map(Warnings::sentence).toList();
  }

  /** All warnings, each on a line of its own, if there are any. */
  public Optional<String> message() {
    return Optional.of(String.join("\n", lines())).filter(text -> !text.isEmpty());
  }

  private static String sentence(Map.Entry<String, Long> warning) {
    String count = String.format(Locale.ROOT, "%,d", warning.getValue());
    return warning
        .getKey()
        .replace("{each}", warning.getValue() == 1 ? "" : " in {} series")
        .replace("{}", count);
  }
}
