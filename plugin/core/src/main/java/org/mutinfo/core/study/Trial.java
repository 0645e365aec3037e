package org.mutinfo.core.study;

import java.util.List;
import java.util.Map;
import org.mutinfo.core.estimator.Setting;

/**
 * All that one realization yields. It is what a host stores to resume a study.
 *
 * @param realization its number
 * @param pairs the number of pairs at each lag
 * @param lines one for each estimator and setting
 * @param warnings each text with its count
 * @param revisions of the arithmetic that computed it
 */
public record Trial(
    int realization,
    List<Integer> pairs,
    List<Line> lines,
    Map<String, Long> warnings,
    Revisions revisions) {
  /** One setting's estimates at all lags. */
  public static final class Line {
    private final String estimator;
    private final Setting setting;
    private final double[] nats;

    /** Takes the setting with the values that were used, and NaN for a missing estimate. */
    public Line(String estimator, Setting setting, double[] nats) {
      this.estimator = estimator;
      this.setting = setting;
      this.nats = nats.clone();
    }

    /** The estimator's name. */
    public String estimator() {
      return estimator;
    }

    /** The setting, with the values that its rule gave. */
    public Setting setting() {
      return setting;
    }

    /** The estimate at a position in the list of lags. */
    public double nats(int lagIndex) {
      return nats[lagIndex];
    }
  }
}
