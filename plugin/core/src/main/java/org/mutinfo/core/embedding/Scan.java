package org.mutinfo.core.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Setting;

/**
 * A rule's look at a series with lags and bins of its own choice.
 *
 * @param lags those that were estimated
 * @param bins of the {@link RankCurves}
 * @param curve the estimates
 * @param delay what the rule reads off them
 */
record Scan(List<Integer> lags, int bins, LagCurve curve, Delay delay) {
  private static final int FIRST_LAGS = 64;

  /** Beyond twice this, lags are skipped: every doubling has this many. */
  private static final int LAGS_PER_DOUBLING = 64;

  private static final int LONG_SERIES = 100_000;

  /** The search for a valley ends at this many times the lag at which the dependence fades. */
  private static final int PAST_FADING = 8;

  /** A peak is sought over as many lags as this many pairs allow, within the limits below. */
  private static final int PEAK_PAIRS = 20_000_000;

  private static final int FEWEST_PEAK_LAGS = 50;
  private static final int MOST_PEAK_LAGS = 1000;

  /** A rule's result at the lags given. */
  static Scan at(List<Integer> lags, RankCurves ranks, DelayRule.Judging rule, Run run) {
    int bins = ranks.coarseBins();
    LagCurve curve = new LagCurve(ranks.estimate(lags, bins, run.part(0.5)));
    return new Scan(lags, bins, curve, rule.read(curve)).sharpened(ranks, rule, run.part(0.5));
  }

  /** Doubles the range of lags until a valley is in full view, or none can come. */
  static Scan forValley(RankCurves ranks, Run run) {
    int bins = ranks.coarseBins();
    int most = Math.max(1, ranks.count / 3);
    int density = ranks.count > LONG_SERIES ? LAGS_PER_DOUBLING / 2 : LAGS_PER_DOUBLING;
    List<LagCurve.Point> points = new ArrayList<>();
    double share = 0.5;
    for (int done = 0, last = Math.min(FIRST_LAGS, most); ; ) {
      int step = Math.max(1, done / density);
      int end = last;
      List<Integer> more =
          Stream.iterate(done + step, lag -> lag <= end, lag -> lag + step).toList();
      if (!more.isEmpty()) {
        points.addAll(ranks.estimate(more, bins, run.part(share / 5)));
        share -= share / 5;
      }
      LagCurve curve = new LagCurve(points);
      ValleySearch search = new ValleySearch(curve);
      Delay delay = search.find();
      long enough =
          delay.lag().isPresent()
              ? (long) ValleySearch.VIEW * delay.lag().getAsInt()
              : (long) PAST_FADING * search.fadesAt(ranks.bias(bins)).orElse(most);
      if (last >= Math.min(enough, most)) {
        List<Integer> lags = points.stream().map(LagCurve.Point::lag).toList();
        return new Scan(lags, bins, curve, delay)
            .sharpened(ranks, DelayRule.Valley.STANDARD, run.part(0.5));
      }
      done = last;
      last = Math.min(2 * last, most);
    }
  }

  /**
   * The lags in which to seek a peak. One may be a single lag wide, so none is skipped; where that
   * would cost too much, the correlation points to the one distant stretch that is worth it.
   *
   * @param cost of the estimator, in multiples of that of {@link RankCurves}
   */
  static List<Integer> peakLags(RankCurves ranks, int cost, Run run) {
    int n = Math.max(4, ranks.count);
    int most = n / 4;
    int affordable = Math.min(MOST_PEAK_LAGS, PEAK_PAIRS / cost / 2 / n);
    int near = Math.min(most, Math.max(FEWEST_PEAK_LAGS, Math.min(n / 10, affordable)));
    int far = ranks.mostCorrelated(most, run);
    return IntStream.concat(
            IntStream.rangeClosed(-near, near),
            IntStream.rangeClosed(far - FEWEST_PEAK_LAGS, far + FEWEST_PEAK_LAGS))
        .filter(lag -> Math.abs(lag) <= most)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  Map<Setting, LagCurve> bySetting() {
    return Map.of(RankCurves.setting(bins), curve);
  }

  /** Whether the curve wins back half of its fall. Blurring does not shift such a valley. */
  private boolean isEven() {
    int lag = delay.lag().orElseThrow();
    double halfway = (curve.at(1) + curve.at(lag)) / 2;
    return delay.valley().isPresent()
        && curve.points().stream().anyMatch(point -> point.lag() > lag && point.nats() > halfway);
  }

  /** Coarse bins find a delay surely, but blur a strong dependence and so shift its valley. */
  private Scan sharpened(RankCurves ranks, DelayRule.Judging rule, Run run) {
    int finer = delay.lag().isPresent() ? ranks.binsFor(curve.at(delay.lag().getAsInt())) : bins;
    if (finer == bins || isEven()) {
      return this;
    }
    LagCurve sharp = new LagCurve(ranks.estimate(lags, finer, run));
    Delay second = rule.read(sharp);
    // More bins scatter more, which can hide a shallow valley.
    boolean lost =
        second.lag().isEmpty()
            || (delay.valley().isPresent()
                && second.lag().getAsInt() > 1.5 * delay.lag().getAsInt());
    return lost ? this : new Scan(lags, finer, sharp, second);
  }
}
