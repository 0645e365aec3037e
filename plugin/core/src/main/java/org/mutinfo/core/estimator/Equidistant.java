package org.mutinfo.core.estimator;

import java.util.List;
import org.mutinfo.core.Run;

/**
 * The histogram with b bins of equal width, from the series' minimum to its maximum: I = Σ
 * p_ij·ln(p_ij / (p_i·p_j)).
 */
public final class Equidistant extends Histogram {
  static final EstimatorKind KIND =
      new EstimatorKind(
          "equidistant",
          List.of(Bins.OPTION, Correction.OPTION),
          texts ->
              new Equidistant(
                  Bins.parse(texts.getOrDefault("bins", BinRule.COCHRAN.word())),
                  Correction.parse(texts)));

  /** One setting for each count or rule. */
  public Equidistant(List<? extends Bins> bins) {
    this(bins, Correction.NONE);
  }

  /** The same with a correction of the bias. */
  public Equidistant(List<? extends Bins> bins, Correction correction) {
    super(KIND, bins, correction);
  }

  @Override
  char[] assign(Series series, int b, Run run) {
    return new EqualSteps(series, b).of(series.values, run);
  }

  @Override
  int leastBytesPerRow() {
    return 10;
  }
}
