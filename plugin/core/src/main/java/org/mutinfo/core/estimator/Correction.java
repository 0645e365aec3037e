package org.mutinfo.core.estimator;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.numeric.counting.JointCounts;
import org.mutinfo.core.numeric.counting.Occupancy;

/** What a histogram adds to each of its three entropies, which chance makes read too low. */
public enum Correction {
  /** Nothing. */
  NONE,
  /** Miller and Madow: (bins that are not empty − 1) / 2m. */
  MILLER_MADOW,
  /** Paninski's (2003) best upper bound, for tables with few pairs in a cell. */
  PANINSKI;

  static final EstimatorKind.Option OPTION =
      new EstimatorKind.Option(
          "correction", "NAME", "Of the bias: miller-madow or paninski (none).");

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Correction parse(Map<String, String> texts) {
    String word = texts.getOrDefault(OPTION.name(), NONE.word());
    return Stream.of(values())
        .filter(c -> c.word().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The correction must be none, miller-madow or paninski, not "
                        + NumberList.quote(word)
                        + "."));
  }

  /** What is added to I, for m pairs. */
  double of(JointCounts counts, int m) {
    if (this == NONE) {
      return 0;
    }
    List<Occupancy> all = counts.occupancies();
    ToDoubleFunction<Occupancy> joint = entropy(all.get(0).bins(), m);
    ToDoubleFunction<Occupancy> margin = entropy(all.get(1).bins(), m);
    return margin.applyAsDouble(all.get(1))
        + margin.applyAsDouble(all.get(2))
        - joint.applyAsDouble(all.get(0));
  }

  private ToDoubleFunction<Occupancy> entropy(long bins, int m) {
    return this == PANINSKI
        ? BestUpperBound.of(bins, m)::correction
        : counts -> (counts.occupied() - 1) / (2.0 * m);
  }
}
