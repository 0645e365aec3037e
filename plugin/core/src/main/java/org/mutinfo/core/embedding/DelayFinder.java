package org.mutinfo.core.embedding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DelayRule.Judging;
import org.mutinfo.core.estimator.BSpline;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Setting;

/**
 * Goes from a series to its embedding delay, or from two to the lag at which one follows the other.
 * What is null is chosen from the data.
 *
 * @param rule null for {@code valley} with one series and {@code peak} with two
 * @param estimator null for B-splines on ranks
 * @param lags where to look
 * @param seed breaks ties for the estimators that need it
 */
public record DelayFinder(
    @Nullable Judging rule, @Nullable Estimator estimator, @Nullable List<Integer> lags, int seed) {
  /** Everything is chosen from the data. */
  public static final DelayFinder AUTOMATIC =
      new DelayFinder(null, null, null, RandomStream.DEFAULT_SEED);

  /** What a neighbour estimator costs, in multiples of the B-splines. */
  private static final int OTHERS_COST = 20;

  /** Copies the list. */
  public DelayFinder {
    lags = lags == null ? null : List.copyOf(lags);
  }

  private Judging ruleFor(boolean twoColumns) {
    return rule == null ? Judging.usual(twoColumns) : rule;
  }

  void checkRule(boolean twoColumns) {
    if (rule instanceof DelayRule.Peak && !twoColumns) {
      throw new InputException(
          "The rule peak needs a second column: a series is always most like itself at lag 0.");
    }
  }

  void checkLags(boolean twoColumns) {
    if (lags != null) {
      (estimator == null ? RankCurves.estimator(BSpline.DEFAULT_BINS) : estimator)
          .checkLags(lags, twoColumns);
      if (ruleFor(twoColumns) instanceof DelayRule.Valley && !lags.contains(1)) {
        throw new InputException(
            "The first valley is sought from lag 1 on, as in 1..100, but the list has no lag 1.");
      }
    }
  }

  /** The delay of one series, in which NaN is a gap, under the estimator's first setting. */
  public DelayAnalysis analyze(double[] x, Run run) {
    return analyze(x, null, run).get(0);
  }

  /**
   * An analysis for each of the estimator's settings.
   *
   * @param y null, or a second series, which leads at positive lags
   */
  public List<DelayAnalysis> analyze(double[] x, double @Nullable [] y, Run run) {
    checkRule(y != null);
    checkLags(y != null);
    Judging used = ruleFor(y != null);
    Sample sample = (y == null ? Sample.of(x) : Sample.of(x, y)).withSeed(seed);
    RankCurves ranks = new RankCurves(x, y, run.part(0));
    Autocorrelation linear = Autocorrelation.of(x, run);
    boolean unaided = estimator == null && lags == null;
    OwnValley own =
        used instanceof DelayRule.Valley
            ? new OwnValley(x, ranks, y == null, run.part(unaided ? 1 : 0.2))
            : null;
    Map<Setting, LagCurve> curves =
        own != null && unaided
            ? own.scan.bySetting()
            : curves(sample, ranks, range(own, ranks, run), run.part(own == null ? 1 : 0.8));

    String name = estimator == null ? RankCurves.ESTIMATOR : estimator.name();
    List<DelayAnalysis> analyses = new ArrayList<>();
    curves.forEach(
        (setting, curve) -> {
          Delay delay = used.read(curve);
          Optional<String> remark = Optional.empty();
          if (ranks.isConstant()) {
            delay = Delay.none(Delay.Outcome.CONSTANT);
          } else if (own == null) {
            delay = PeakSearch.doubt(delay, curve.size(), ranks, run.part(0));
          } else {
            delay = own.explain(delay);
            remark = own.remark(delay, unaided, run);
          }
          delay.warn("{column} has", run);
          Optional<String> note = remark.isPresent() ? remark : delay.note(linear);
          analyses.add(new DelayAnalysis(used, name, setting, curve, delay, linear, note));
        });
    return analyses;
  }

  private List<Integer> range(@Nullable OwnValley own, RankCurves ranks, Run run) {
    if (lags != null) {
      return lags.stream().distinct().toList();
    }
    return own == null
        ? Scan.peakLags(ranks, estimator == null ? 1 : OTHERS_COST, run)
        : own.scan.lags();
  }

  private Map<Setting, LagCurve> curves(
      Sample sample, RankCurves ranks, List<Integer> range, Run run) {
    if (estimator == null) {
      return Scan.at(range, ranks, ruleFor(sample.hasTwoColumns()), run).bySetting();
    }
    Estimates estimates = estimator.estimate(sample, range, run);
    Map<Setting, LagCurve> curves = new LinkedHashMap<>();
    for (int s = 0; s < estimates.settings().size(); s++) {
      curves.put(estimates.settings().get(s), LagCurve.of(estimates, s));
    }
    return curves;
  }
}
