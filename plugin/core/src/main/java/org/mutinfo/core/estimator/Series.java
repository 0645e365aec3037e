package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.RadixSort;

/**
 * A column, prepared once for any number of questions: its values, their range and, once asked for,
 * their order and scores. NaN and infinities are gaps. The array is not copied. Thread-safe.
 */
public final class Series {
  final double[] values;
  private final Identity identity;
  private final int count;
  private final double min;
  private final double max;
  private final Map<Form, Ranking> rankings = new EnumMap<>(Form.class);
  private final @Nullable Origin origin;
  private @Nullable Series normal;

  /** The ways in which estimators want a column ordered. They differ only where it has ties. */
  enum Form {
    PLAIN,
    SHUFFLED,
    JITTERED,
    SCORES
  }

  /** Each column has streams of its own: shared tie-breaking would make columns dependent. */
  record Identity(@Nullable String name, int seed, String stream, boolean category) {}

  /** The series that this one rearranges, whose row {@code source[t]} is row t here. */
  private record Origin(Series series, int[] source) {}

  private record Range(int count, double min, double max) {}

  /**
   * Prepares a column.
   *
   * @param name for warnings; with the seed, it also picks the order in which ties are broken
   */
  public static Series of(double[] values, String name, int seed, Run run) {
    return new Series(values, new Identity(name, seed, "column " + name, false), run);
  }

  /**
   * Prepares a column whose values only tell classes apart. Which value stands for which is lost.
   */
  public static Series ofCategories(double[] classes, String name, int seed, Run run) {
    return new Series(classes, new Identity(name, seed, "column " + name, true), run);
  }

  Series(double[] values, Identity identity, Run run) {
    this(identity.category ? byFirstAppearance(values) : values, identity, null, run);
  }

  private Series(double[] values, Identity identity, @Nullable Origin origin, Run run) {
    Limits.within("The length of a series", values.length, 0, Limits.LENGTH);
    this.values = values;
    this.identity = identity;
    this.origin = origin;
    if (origin != null) {
      count = origin.series.count;
      min = origin.series.min;
      max = origin.series.max;
      return;
    }
    Range[] blocks = new Range[Run.blocks(values.length)];
    run.part(0).forBlocks(values.length, (b, from, to) -> blocks[b] = range(values, from, to));
    int finite = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Range block : blocks) {
      finite += block.count;
      low = Math.min(low, block.min);
      high = Math.max(high, block.max);
    }
    count = finite;
    min = low;
    max = high;
  }

  private static double[] byFirstAppearance(double[] classes) {
    Map<Double, Integer> codes = new HashMap<>();
    double[] coded = new double[classes.length];
    for (int t = 0; t < coded.length; t++) {
      coded[t] =
          Double.isFinite(classes[t])
              ? codes.computeIfAbsent(classes[t] + 0.0, unseen -> codes.size())
              : Double.NaN;
    }
    return coded;
  }

  private static Range range(double[] values, int from, int to) {
    int gaps = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int t = from; t < to; t++) {
      double value = values[t];
      if (value >= min && value <= max) {
        continue;
      }
      if (Double.isFinite(value)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
      } else {
        gaps++;
      }
    }
    return new Range(to - from - gaps, min, max);
  }

  /** The number of finite values: the n of the rules for bins and bandwidths. */
  int count() {
    return count;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  boolean hasGaps() {
    return count < values.length;
  }

  /** Whether it has several values, and all are equal. */
  public boolean isConstant() {
    return count > 1 && min == max;
  }

  /** Whether the values are classes, numbered from 0. */
  public boolean isCategory() {
    return identity.category;
  }

  /** Whether its classes are mostly those of single rows, as names and ids are. */
  public boolean isLabels() {
    return isCategory() && max >= 10 && 2 * (max + 1) > count;
  }

  /** The column's name, or the empty text. */
  public String name() {
    return Objects.requireNonNullElse(identity.name, "");
  }

  /** A power of two that brings the values near 1, exactly, so that nothing overflows. */
  double unit() {
    return Math.scalb(1.0, -Math.getExponent(Math.max(Math.abs(min), Math.abs(max))));
  }

  RandomStream random(String purpose) {
    return new RandomStream(identity.seed, purpose, identity.stream);
  }

  /** The same run, whose warnings name this column. */
  public Run about(Run run) {
    return identity.name == null ? run : run.about(identity.name);
  }

  /** The values in time order. Nobody writes to the array. */
  public double[] values() {
    return values;
  }

  /**
   * The same values in another order, as surrogates have them. It is never sorted: it takes its
   * order and scores from this series, in linear time.
   *
   * @param source a permutation: row t takes the value of row {@code source[t]}
   */
  public Series rearranged(int[] source, Run run) {
    double[] moved = new double[values.length];
    for (int t = 0; t < moved.length; t++) {
      moved[t] = values[source[t]];
    }
    return new Series(moved, identity, new Origin(this, source), run);
  }

  /**
   * The normal scores Φ⁻¹(r / (n + 1)) of the ranks r, with equal values in a seeded random order.
   * They carry the same information, and are Gaussian whatever the values were. Categories have no
   * ranks, and stay as they are.
   */
  public synchronized Series normalScores(Run run) {
    if (count < 2 || isConstant() || isCategory()) {
      return this;
    }
    if (normal == null) {
      int[] rows = ranking(Form.SHUFFLED, run).rows;
      double[] ascending =
          origin == null ? NormalScores.of(count, run) : origin.series.ascendingScores(run);
      normal =
          new Series(new Ranking(rows, ascending).inTimeOrder(values.length), identity, null, run);
      normal.rankings.put(Form.PLAIN, Ranking.of(normal, rows, run));
    }
    return normal;
  }

  private double[] ascendingScores(Run run) {
    Series scores = normalScores(run);
    return Arrays.stream(scores.ranking(run).rows).mapToDouble(t -> scores.values[t]).toArray();
  }

  /** The finite values in ascending order, equal ones in time order. */
  Ranking ranking(Run run) {
    return ranking(Form.PLAIN, run);
  }

  synchronized Ranking ranking(Form form, Run run) {
    Ranking known = rankings.get(form);
    if (known == null) {
      known = origin == null ? make(form, run) : inherit(origin, form, run);
      rankings.put(form, known);
    }
    return known;
  }

  private Ranking make(Form form, Run run) {
    return switch (form) {
      case PLAIN -> Ranking.of(this, RadixSort.order(values, count, run), run);
      case SHUFFLED -> Ties.shuffled(this, run);
      case JITTERED -> Ties.jittered(this, ranking(run), run);
      case SCORES -> Ties.jittered(this, NormalScores.ofMiddleRanks(this, run), run);
    };
  }

  /** What {@link #make} would give, bit for bit: every form depends on the ranks alone. */
  private Ranking inherit(Origin from, Form form, Run run) {
    Ranking plain = from.series.ranking(run);
    if (form == Form.PLAIN) {
      return plain.rearranged(from.series, from.source);
    }
    Ranking theirs = from.series.ranking(form, run);
    return theirs.movedLike(plain, ranking(run), values.length);
  }

  boolean hasTies(Run run) {
    return count > 1 && ranking(run).hasTies();
  }
}
