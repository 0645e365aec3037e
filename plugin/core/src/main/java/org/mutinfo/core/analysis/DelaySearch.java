package org.mutinfo.core.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DelayAnalysis;
import org.mutinfo.core.embedding.DelayFinder;
import org.mutinfo.core.estimator.Estimator;

/**
 * Finds the embedding delay of a series, or the lag at which one series follows another. NaN marks
 * a gap. Instances are immutable; start from {@link #AUTOMATIC}.
 */
public final class DelaySearch {
  /** The estimator and the lags are chosen from the data. */
  public static final DelaySearch AUTOMATIC =
      new DelaySearch(null, null, RandomStream.DEFAULT_SEED);

  private final @Nullable Estimator estimator;
  private final @Nullable List<Integer> lags;
  private final int seed;

  /**
   * A delay and its evidence.
   *
   * @param lag in rows; empty if the data have none
   * @param valley the lags that are about as good, for one series
   * @param note one sentence, where the delay is missing or needs care
   * @param curve the information in nats at the lags that were tried, which may skip
   */
  public record Result(
      OptionalInt lag,
      Optional<Valley> valley,
      Optional<String> note,
      SortedMap<Integer, Double> curve) {}

  /**
   * A range of lags.
   *
   * @param from the first
   * @param to the last
   */
  public record Valley(int from, int to) {}

  private DelaySearch(@Nullable Estimator estimator, @Nullable List<Integer> lags, int seed) {
    this.estimator = estimator;
    this.lags = lags;
    this.seed = seed;
  }

  /** The same with this estimator, which must have one setting. */
  public DelaySearch withEstimator(Estimator other) {
    if (other.settings().size() > 1) {
      throw new InputException(
          "A delay is read off one curve, so give "
              + other.name()
              + " one setting, not "
              + other.settings().size()
              + ".");
    }
    return new DelaySearch(other, lags, seed);
  }

  /** The same at these lags. For one series they must include 1. */
  public DelaySearch withLags(List<Integer> others) {
    return new DelaySearch(estimator, List.copyOf(others), seed);
  }

  /** The same with another seed for breaking ties. */
  public DelaySearch withSeed(int other) {
    return new DelaySearch(estimator, lags, other);
  }

  /** The bottom of the first valley of I(lag) after which it rises by more than chance. */
  public Result find(double[] x, Run run) {
    return result(finder().analyze(x, run));
  }

  /** The lag with the most information, if that is more than chance. If positive, y leads. */
  public Result find(double[] x, double[] y, Run run) {
    return result(finder().analyze(x, y, run).get(0));
  }

  private DelayFinder finder() {
    return new DelayFinder(null, estimator, lags, seed);
  }

  private static Result result(DelayAnalysis analysis) {
    SortedMap<Integer, Double> curve = new TreeMap<>();
    analysis.curve().points().forEach(point -> curve.put(point.lag(), point.nats()));
    return new Result(
        analysis.delay().lag(),
        analysis.delay().valley().map(span -> new Valley(span.from(), span.to())),
        analysis.note(),
        Collections.unmodifiableSortedMap(curve));
  }
}
