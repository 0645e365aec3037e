package org.mutinfo.core.noise;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/** Checks a list of noise levels for the two usual slips: a decimal comma, and percent. */
public final class NoiseLevels {
  /** Follows a refusal that a decimal comma may have caused. */
  public static final String COMMA_HINT =
      "Write decimals with a point, as in 0.2: a comma separates levels.";

  /** From here on a level is doubted, unless one below 1 shows that the user knows the scale. */
  private static final double HIGH = 2;

  /** Noise that leaves less than 4% of the variance to the signal. */
  private static final double DROWNING = 5;

  private NoiseLevels() {}

  /** The levels, or a refusal of one that is negative, not finite or repeated. */
  public static List<Double> checked(List<Double> levels) {
    // Adding 0 turns -0 into 0.
    List<Double> all =
        levels.stream().map(level -> new GaussianNoise(level + 0.0, 0).level()).toList();
    if (Set.copyOf(all).size() < all.size()) {
      throw new InputException("A noise level is given twice.");
    }
    return all;
  }

  /** Whether a 0 is followed by a whole number, as when {@code 0,2} was read as a list. */
  public static boolean mayHaveDecimalComma(List<Double> levels) {
    return beforeComma(levels).isPresent();
  }

  private static OptionalInt beforeComma(List<Double> levels) {
    return levels.stream().allMatch(level -> level == Math.rint(level))
        ? IntStream.range(0, levels.size() - 1)
            .filter(i -> levels.get(i) == 0 && levels.get(i + 1) > 0)
            .findFirst()
        : OptionalInt.empty();
  }

  /** A sentence about levels that were probably not meant, if there are any. */
  public static List<String> cautions(List<Double> levels) {
    OptionalInt comma = beforeComma(levels);
    if (comma.isPresent()) {
      double level = levels.get(comma.getAsInt() + 1);
      return List.of(
          String.format(
              "The noise levels include 0 and %s, which is %s%% noise, because a comma separates levels; if you meant a decimal, write it with a point, as in 0.2.",
              Label.number(level), percent(level)));
    }
    double highest = levels.stream().mapToDouble(level -> level).max().orElse(0);
    boolean knowsScale = levels.stream().anyMatch(level -> level > 0 && level < 1);
    if (highest < (knowsScale ? DROWNING : HIGH)) {
      return List.of();
    }
    String level = Label.number(highest);
    return List.of(
        String.format(
            "The noise level %s is %s%% of the series' standard deviation, which drowns it; for %s%% write %s.",
            level, percent(highest), level, plain(BigDecimal.valueOf(highest).movePointLeft(2))));
  }

  /** Adds the {@link #cautions} to a run's warnings. */
  public static void warn(List<Double> levels, Run run) {
    cautions(levels).forEach(caution -> run.warn(Warnings.Gravity.INPUT, caution));
  }

  private static String percent(double level) {
    return plain(BigDecimal.valueOf(level).movePointRight(2));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
