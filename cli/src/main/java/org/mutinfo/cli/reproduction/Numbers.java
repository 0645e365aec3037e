package org.mutinfo.cli.reproduction;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mutinfo.core.result.Summary;

/** What the rules ask of a row of numbers. A missing one fails every test. */
final class Numbers {
  private Numbers() {}

  static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
  }

  static boolean falls(double[] values) {
    return rises(Arrays.stream(values).map(v -> -v).toArray());
  }

  /** How far two curves are apart at each lag. */
  static double[] gaps(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).toArray();
  }

  static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  static <T> double median(List<T> cases, ToDoubleFunction<T> measure) {
    return Summary.of(cases.stream().mapToDouble(measure).toArray()).median();
  }

  /** The first and the last, in words. */
  static String ends(double[] values) {
    return Markdown.nats(values[0]) + " to " + Markdown.nats(values[values.length - 1]);
  }
}
