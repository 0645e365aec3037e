package org.mutinfo.core.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Series;

/** The columns of a seeded table, named in the order in which they are added. */
final class Draws {
  final List<Series> columns = new ArrayList<>();
  private final RandomStream random;
  private final int rows;

  Draws(int seed, int rows) {
    random = new RandomStream(seed, "a table for a test");
    this.rows = rows;
  }

  /** Gaussian values of variance 1, each of which keeps a share of the one before. */
  double[] memory(double kept) {
    double[] values = new double[rows];
    values[0] = random.gaussian();
    for (int t = 1; t < rows; t++) {
      values[t] = kept * values[t - 1] + Math.sqrt(1 - kept * kept) * random.gaussian();
    }
    return values;
  }

  /** Values with this correlation to some others, so many rows earlier round a circle. */
  double[] following(double[] leader, int lag, double correlation, double kept) {
    double[] own = memory(kept);
    return each(
        t ->
            correlation * leader[Math.floorMod(t - lag, rows)]
                + Math.sqrt(1 - correlation * correlation) * own[t]);
  }

  /** Equally likely classes, which are drawn anew unless they stay. */
  double[] classes(int count, double stay) {
    double[] classes = new double[rows];
    for (int t = 0; t < rows; t++) {
      classes[t] = t > 0 && random.uniform(0, 1) < stay ? classes[t - 1] : random.below(count);
    }
    return classes;
  }

  /** The class of each Gaussian value among so many equally likely ones. */
  double[] binned(double[] values, int count) {
    return each(t -> Math.floor(count * Erf.erfc(values[t] / Math.sqrt(2)) / 2));
  }

  double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  Draws number(String name, double[] values) {
    columns.add(Series.of(values, name, 1, new Run(1, Monitor.NONE)));
    return this;
  }

  Draws category(String name, double[] classes) {
    columns.add(Series.ofCategories(classes, name, 1, new Run(1, Monitor.NONE)));
    return this;
  }

  /** Adds so many columns, whose names start alike. */
  Draws numbers(String prefix, int count, Supplier<double[]> values) {
    IntStream.range(0, count).forEach(c -> number(prefix + c, values.get()));
    return this;
  }

  List<Coupling> couplings(Matrix matrix, Run run) {
    return matrix.couplings(columns, null, run);
  }

  static Coupling pair(List<Coupling> all, String a, String b) {
    return all.stream()
        .filter(pair -> Set.of(pair.column(), pair.with()).equals(Set.of(a, b)))
        .findFirst()
        .orElseThrow();
  }
}
