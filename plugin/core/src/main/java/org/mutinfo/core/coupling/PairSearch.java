package org.mutinfo.core.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.surrogate.NullDistribution;
import org.mutinfo.core.surrogate.Surrogates;

/** Finds the best lag of one pair, its leader, and what surrogates give in its place. */
final class PairSearch {
  /**
   * The least spread of a pair's surrogates, times its rows. Those of two rare classes hardly vary,
   * and a single coincidence would outscore every true coupling of the table.
   */
  private static final double LEAST_SPREAD = 2;

  /** A lead below this, over the root of the rows, is within the scatter of any estimator. */
  private static final double FAINT_LEAD = 0.3;

  /** A leader needs an estimate 2.5 spreads further above chance after each round of surrogates. */
  private static final int ROUNDS = 3;

  private static final int ROUND = 10;

  private final Matrix matrix;
  private final RowOrder order;

  /** The columns in the order of their names, so that no bit depends on the table's order. */
  private final List<Series> columns;

  private final boolean swapped;

  /** For {@link #columns}. The shortest come first, and win among equal estimates. */
  private final List<Integer> lags;

  PairSearch(Matrix matrix, Series column, Series with, List<Integer> lags, RowOrder order) {
    this.matrix = matrix;
    this.order = order;
    swapped = column.name().compareTo(with.name()) > 0;
    List<Series> byName = swapped ? List.of(with, column) : List.of(column, with);
    columns = lags.equals(List.of(0)) ? order.unsorted(byName) : byName;
    this.lags =
        lags.stream()
            .map(lag -> swapped ? -lag : lag)
            .sorted(Comparator.<Integer>comparingInt(Math::abs).thenComparingInt(lag -> lag))
            .toList();
  }

  /** Whether a column can tell nothing about any other. */
  static boolean isBarren(Series column) {
    return column.isConstant()
        || column.isLabels()
        || Arrays.stream(column.values()).noneMatch(Double::isFinite);
  }

  Finding find(Run whole) {
    Series column = columns.get(swapped ? 1 : 0);
    Series with = columns.get(swapped ? 0 : 1);
    boolean barren = columns.stream().anyMatch(PairSearch::isBarren);
    // Barren columns have had their warning, and surrogates would only repeat the data's.
    Run quiet = whole.withOwnWarnings();
    Run run = barren ? quiet : whole.about(column.name(), with.name());
    Sample sample = Sample.ofPrepared(columns);
    Estimates estimates =
        matrix.estimator().estimate(sample, lags, run.part(1.0 / (1 + matrix.surrogates())));
    matrix.estimator().review(sample, estimates, run);
    int best = best(estimates);
    int lag = lags.get(best);
    double nats = estimates.nats(0, best);
    boolean open = !barren && !Double.isNaN(nats);
    String leader =
        open && lag != 0 && leads(estimates, best, quiet.part(0))
            ? columns.get(lag > 0 ? 1 : 0).name()
            : null;
    if (leader != null
        && lags.size() > 2
        && lags.stream().noneMatch(other -> (long) other * lag > (long) lag * lag)) {
      run.warn(
          "{column} has its best lag at the end of those tried, so the true one may lie beyond; try longer lags.");
    }
    boolean tested = open && matrix.surrogates() > 0;
    Coupling coupling =
        new Coupling(
            column.name(),
            with.name(),
            swapped ? -lag : lag,
            nats,
            estimates.pairs(best),
            leader,
            tested ? order.hypothesis(columns) : null,
            Double.NaN);
    return tested
        ? test(coupling, quiet.part(matrix.surrogates() / (1.0 + matrix.surrogates())))
        : new Finding(coupling, Float.NaN, new float[0]);
  }

  /** The position of the largest estimate. Missing ones are the smallest. */
  private static int best(Estimates estimates) {
    double[] curve = estimates.curve(0);
    int best = 0;
    for (int i = 1; i < curve.length; i++) {
      best =
          curve[i] > curve[best] || (Double.isNaN(curve[best]) && !Double.isNaN(curve[i]))
              ? i
              : best;
    }
    return best;
  }

  /** Each surrogate picks its own best lag, as the data did, and only that value is kept. */
  private Finding test(Coupling coupling, Run run) {
    double[][] largest = surrogates(lags, 0, matrix.surrogates(), run);
    NullDistribution scale = new NullDistribution(new double[] {coupling.nats()}, largest);
    double least = LEAST_SPREAD / coupling.pairs();
    float[] rivals = new float[largest.length];
    for (int s = 0; s < rivals.length; s++) {
      rivals[s] = (float) scale.scaled(0, largest[s][0], least);
    }
    return new Finding(coupling, (float) scale.scaled(0, coupling.nats(), least), rivals);
  }

  /**
   * The largest estimate of the surrogates {@code from} to {@code to - 1}, as far as there are any.
   */
  private double[][] surrogates(List<Integer> at, int from, int to, Run run) {
    Surrogates source = order.surrogates(columns, at.size(), to, matrix.seed(), run.part(0));
    double[][] largest = new double[Math.max(0, Math.min(to, source.available()) - from)][];
    run.forEach(
        largest.length,
        (long) MatrixPairs.BYTES_PER_ROW * columns.get(0).values().length,
        (i, turn) -> {
          // All pairs draw alike, so that pairs which are alike count as one test and not as many.
          RandomStream random =
              new RandomStream(matrix.seed(), "matrix", Integer.toString(from + i));
          List<Series> made = new ArrayList<>(source.make(from + i, random, turn.part(0)));
          made.sort(Comparator.comparing(Series::name));
          Estimates estimates = matrix.estimator().estimate(Sample.ofPrepared(made), at, turn);
          largest[i] = new double[] {estimates.nats(0, best(estimates))};
        });
    return largest;
  }

  /**
   * Whether the best lag is far above chance, and clearly above lag 0 and the other direction. The
   * cheap reasons for doubt come first.
   */
  private boolean leads(Estimates estimates, int best, Run run) {
    int lag = lags.get(best);
    Sample sample = Sample.ofPrepared(columns);
    Map<Integer, Double> across = new TreeMap<>();
    IntStream.range(0, lags.size())
        .filter(i -> (long) lags.get(i) * lag <= 0)
        .forEach(i -> across.put(lags.get(i), estimates.nats(0, i)));
    Stream.concat(Stream.of(0), lags.stream().map(other -> -Integer.signum(lag) * Math.abs(other)))
        .forEach(
            other ->
                across.computeIfAbsent(
                    other,
                    untried ->
                        matrix.estimator().estimate(sample, List.of(untried), run).nats(0, 0)));
    across.values().removeIf(nats -> nats.isNaN());
    if (across.isEmpty()) {
      return false;
    }
    Map.Entry<Integer, Double> rival =
        Collections.max(across.entrySet(), Map.Entry.comparingByValue());
    double nats = estimates.nats(0, best);
    if (nats - rival.getValue() < FAINT_LEAD / Math.sqrt(estimates.pairs(best))
        || !isFarAboveChance(lag, nats, estimates.pairs(best), run)) {
      return false;
    }
    Estimates both = matrix.estimator().estimate(sample, List.of(lag, rival.getKey()), run);
    return matrix.estimator().intervals(sample, both, run).exceeds(0, 0, 1);
  }

  private boolean isFarAboveChance(int lag, double nats, int pairs, Run run) {
    List<double[]> values = new ArrayList<>();
    for (int round = 1; round <= ROUNDS; round++) {
      Collections.addAll(values, surrogates(List.of(lag), (round - 1) * ROUND, round * ROUND, run));
      NullDistribution chance =
          new NullDistribution(new double[] {nats}, values.toArray(double[][]::new));
      if (values.size() < round * ROUND
          || chance.scaled(0, nats, LEAST_SPREAD / pairs) < 2.5 * round) {
        return false;
      }
    }
    return true;
  }
}
