package org.mutinfo.core.embedding;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * The valley that the rule finds when left to itself, with what only the series can tell and its
 * curve cannot: whether the valley is a mere ripple's, and whether a trend is in the way.
 */
final class OwnValley {
  /** A fast cycle's valley lies at a quarter or a half of its period. */
  private static final int CYCLE = 4;

  /** If this much correlation outlasts a valley, something slower holds most of the variance. */
  private static final double SLOWER = 0.5;

  /** With this much, the first valley's delay would leave the coordinates all but equal. */
  private static final double RIPPLE = 0.9;

  private static final double TREND = 0.45;

  /** Independent values read less than this many times {@link RankCurves#bias}. */
  private static final double DEPENDENT = 10;

  /** The curve that gives the delay. */
  final Scan scan;

  private final Scan first;
  private final OptionalInt slower;
  private final boolean trend;
  private final boolean levelled;
  private final boolean strong;

  OwnValley(double[] x, RankCurves given, boolean oneColumn, Run run) {
    trend = Math.abs(given.trend()) > TREND;
    RankCurves level = trend && oneColumn ? new RankCurves(withoutTrend(x), null, run) : null;
    Scan ofLevel = level == null ? null : Scan.forValley(level, run.part(0.35));
    RankCurves ranks = given;
    if (level != null && ofLevel != null && ofLevel.delay().lag().isPresent()) {
      ranks = level;
      first = ofLevel;
      levelled = true;
    } else {
      first = Scan.forValley(given, run.part(level == null ? 0.7 : 0.35));
      levelled = false;
    }
    strong = first.curve().at(1) > DEPENDENT * ranks.bias(first.bins());
    int lag = first.delay().lag().orElse(0);
    double lasting =
        lag > 0 && oneColumn ? Math.min(ranks.correlation(lag), ranks.correlation(2 * lag)) : 0;
    Scan slow =
        lasting > SLOWER ? Scan.forValley(ranks.averaged(CYCLE * lag, run), run.part(0.3)) : first;
    slower = slow.delay().lag().stream().filter(later -> later > CYCLE * lag).findFirst();
    scan = slower.isPresent() && lasting > RIPPLE ? slow : first;
  }

  private static double[] withoutTrend(double[] x) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, x.length)
        .filter(t -> Double.isFinite(x[t]))
        .forEach(t -> line.addData(t, x[t]));
    return IntStream.range(0, x.length).mapToDouble(t -> x[t] - line.predict(t)).toArray();
  }

  /** The same result, with a better reason where the series gives one. */
  Delay explain(Delay read) {
    Delay.Outcome outcome = read.outcome();
    boolean falls = outcome == Delay.Outcome.ONLY_FALLS || outcome == Delay.Outcome.STILL_FALLS;
    if (scan.delay().lag().isPresent() && !levelled) {
      return read;
    }
    if (trend && (falls || outcome == Delay.Outcome.INDEPENDENT)) {
      return Delay.none(Delay.Outcome.TREND);
    }
    if (strong && outcome == Delay.Outcome.INDEPENDENT) {
      boolean flat = first.delay().outcome() == outcome;
      return Delay.none(flat ? Delay.Outcome.FLAT : Delay.Outcome.ONLY_FALLS);
    }
    // More lags have been tried already, in vain.
    return falls ? Delay.none(Delay.Outcome.ONLY_FALLS) : read;
  }

  /**
   * What there is to add to a result, of which it also warns.
   *
   * @param unaided whether the result is that of {@link #scan}, and not of the user's choices
   */
  Optional<String> remark(Delay delay, boolean unaided, Run run) {
    int lag = delay.lag().orElse(0);
    if (slower.isPresent() && unaided && lag == slower.getAsInt()) {
      int dip = first.delay().lag().orElseThrow();
      return Optional.of(
          ("A fast ripple, such as hum, dips at lag " + dip + "; the delay is that of the much")
              + (" deeper valley, read after averaging over " + CYCLE * dip + " rows."));
    }
    if (slower.isPresent() && lag > 0 && 2 * lag < slower.getAsInt()) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} has its first valley from a fast ripple{each}, and a much deeper one follows;"
              + " take the lag in the column note if the slower cycle is your signal.");
      return Optional.of(
          "This valley is a fast ripple's; a much deeper one follows at lag "
              + (slower.getAsInt() + ", which suits the slower cycle."));
    }
    if (levelled && unaided) {
      return Optional.of(
          "The series has a trend, so the delay is that of what a straight line leaves; remove the trend before embedding.");
    }
    if (!unaided && !levelled && !agrees(delay)) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} gives another answer{each} when the rule chooses its own lags and estimator;"
              + " see the column note, and leave both automatic unless you need them.");
      OptionalInt own = scan.delay().lag();
      return Optional.of(
          delay
                  .note()
                  .map(text -> text.substring(0, text.indexOf(';')))
                  .orElse("This may be chance")
              + "; with its own lags and estimator the rule finds "
              + (own.isPresent() ? "lag " + own.getAsInt() + "." : "no valley."));
    }
    if (trend && lag > 0) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} has a trend{each}, which shifts the valley; remove the trend first.");
      return Optional.of("The series has a trend, which shifts the valley; remove it first.");
    }
    return Optional.empty();
  }

  private boolean agrees(Delay delay) {
    if (delay.valley().isEmpty() || scan.delay().valley().isEmpty()) {
      return delay.valley().isEmpty() && scan.delay().valley().isEmpty();
    }
    Delay.Span own = scan.delay().valley().get();
    int lag = delay.lag().orElseThrow();
    return lag >= own.from() * 2 / 3 && lag <= own.to() * 3 / 2;
  }
}
