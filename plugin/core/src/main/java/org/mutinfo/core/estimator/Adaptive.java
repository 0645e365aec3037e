package org.mutinfo.core.estimator;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.EstimatorKind.Option;

/**
 * Darbellay and Vajda's (1999) adaptive partition of the ranks. The whole square is always split. A
 * smaller cell is split when it holds c &gt; 2 points and T = (4/c)·Σ(c_q − c/4)², over its
 * quadrants, exceeds the threshold. I = Σ over the leaves of (c/m)·ln(c·m / (width·height)).
 */
public final class Adaptive extends Estimator {
  /** An evenly filled cell exceeds this about once in twenty times. */
  public static final double DEFAULT_THRESHOLD = 7.8;

  static final EstimatorKind KIND =
      new EstimatorKind(
          "adaptive",
          List.of(
              new Option(
                  "threshold", "LIST", "Chi-squared value above which a cell is split (7.8)."),
              new Option(
                  "alpha", "LIST", "Significance level of that test, instead of a threshold.")),
          Adaptive::parse);

  private final List<Partition.Rule> rules;

  private Adaptive(String option, List<Double> values, List<Double> thresholds) {
    super(KIND, values.stream().map(v -> Setting.labelled(option + Label.number(v))).toList());
    rules = thresholds.stream().map(Adaptive::rule).toList();
  }

  /** One setting for each threshold. */
  public static Adaptive withThresholds(List<Double> thresholds) {
    thresholds.forEach(threshold -> Limits.positive("A threshold", threshold));
    return new Adaptive("threshold=", thresholds, thresholds);
  }

  /** One setting for each significance level of χ² with 3 degrees of freedom. */
  public static Adaptive withSignificanceLevels(List<Double> levels) {
    Limits.within("The number of settings", levels.size(), 1, Limits.SETTINGS);
    return new Adaptive("alpha=", levels, levels.stream().map(Adaptive::threshold).toList());
  }

  private static Adaptive parse(Map<String, String> texts) {
    String alpha = texts.get("alpha");
    if (alpha == null) {
      String thresholds = texts.getOrDefault("threshold", Label.number(DEFAULT_THRESHOLD));
      return withThresholds(NumberList.decimals("Threshold", thresholds));
    }
    if (texts.containsKey("threshold")) {
      throw new InputException("Give a threshold or a significance level (alpha), not both.");
    }
    return withSignificanceLevels(NumberList.decimals("Significance level", alpha));
  }

  private static double threshold(double level) {
    if (!(level >= 1e-100 && level < 1)) {
      throw new InputException(
          "A significance level must lie between 1e-100 and 1, not " + Label.number(level) + ".");
    }
    // Solved on the upper tail, because 1 - level rounds small levels away.
    return new BrentSolver(1e-14, 1e-12, 0)
        .solve(10_000, t -> Gamma.regularizedGammaQ(1.5, t / 2) - level, 0, 1600);
  }

  static Partition.Rule rule(double threshold) {
    return cell ->
        cell.isWholeSquare()
            || (cell.count() > 2 && 4 * cell.scatterOfQuadrants() / cell.count() > threshold);
  }

  @Override
  void fill(Worksheet sheet, Run run) {
    Partition.fill(sheet, rules, run);
  }

  @Override
  boolean usesRanks() {
    return true;
  }
}
