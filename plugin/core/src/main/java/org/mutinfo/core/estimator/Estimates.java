package org.mutinfo.core.estimator;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The estimates for one sample. Settings and lags are indexed in the order they were given. */
public final class Estimates {
  private final List<Setting> settings;
  private final List<Integer> lags;
  private final int[] pairs;
  private final double[][] nats;

  private final @Nullable Choice[] choices;

  /**
   * What {@link Auto} chose at one lag.
   *
   * @param k the number of neighbours
   * @param thinning the estimate is a mean over the sets of pairs that lie this many rows apart
   */
  public record Choice(int k, int thinning) {}

  Estimates(
      List<Setting> settings,
      List<Integer> lags,
      int[] pairs,
      double[][] nats,
      @Nullable Choice[] choices) {
    this.choices = choices;
    this.settings = settings;
    this.lags = lags;
    this.pairs = pairs;
    this.nats = nats;
  }

  /** The settings, with the values that their rules gave for this sample. */
  public List<Setting> settings() {
    return settings;
  }

  /** One setting, with the values that were used at one lag. */
  public Setting setting(int settingIndex, int lagIndex) {
    Setting setting = settings.get(settingIndex);
    return choice(lagIndex).map(choice -> setting.withK(choice.k)).orElse(setting);
  }

  /** What was chosen at a lag; empty for the estimators that choose nothing there. */
  public Optional<Choice> choice(int lagIndex) {
    return Optional.ofNullable(choices[lagIndex]);
  }

  /** The lags. */
  public List<Integer> lags() {
    return lags;
  }

  /** The number of complete pairs at a lag. */
  public int pairs(int lagIndex) {
    return pairs[lagIndex];
  }

  /** One estimate in nats, never clipped at zero. NaN where there is none; a warning says why. */
  public double nats(int settingIndex, int lagIndex) {
    return nats[settingIndex][lagIndex];
  }

  /** One setting's estimates at all lags, in nats. */
  public double[] curve(int settingIndex) {
    return nats[settingIndex].clone();
  }
}
