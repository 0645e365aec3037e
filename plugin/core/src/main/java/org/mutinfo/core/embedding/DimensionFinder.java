package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.noise.Spread;

/**
 * Goes from a series to the dimension in which to embed it, by false nearest neighbours (Kennel,
 * Brown and Abarbanel, 1992), with Cao's (1997) measures beside them.
 *
 * @param delay null for the valley of the mutual information, or else the autocorrelation's 1/e lag
 * @param dimensions those to try
 * @param theiler null for twice the longer of the delay and that 1/e lag, and at least 10
 * @param ratio a neighbour is false if the next coordinate differs by more than this many distances
 * @param size or if that takes the distance past this many standard deviations
 */
public record DimensionFinder(
    @Nullable Integer delay,
    List<Integer> dimensions,
    @Nullable Integer theiler,
    double ratio,
    double size) {
  /** The highest dimension. */
  public static final int MOST_DIMENSIONS = 50;

  /** Dimensions 1 to 10 and the customary tests, with the rest chosen from the data. */
  public static final DimensionFinder AUTOMATIC =
      new DimensionFinder(null, IntStream.rangeClosed(1, 10).boxed().toList(), null, 10, 2);

  /** The share of false neighbours that counts as none. */
  private static final double FEW = 0.01;

  /** The steps of a series with fewer levels than this hide all but the worst false neighbours. */
  private static final int COARSE = 60;

  /**
   * Short series keep some false neighbours in every dimension. Up to this share, the floor will
   * do.
   */
  private static final double HIGHEST_FLOOR = 0.04;

  /** Further coordinates must cut the error of a forecast to this share, or the series is noise. */
  private static final double TELLING = 0.7;

  /** Refuses values out of range, and sorts the dimensions. */
  public DimensionFinder {
    dimensions = dimensions.stream().distinct().sorted().toList();
    Limits.within("The number of dimensions", dimensions.size(), 1, MOST_DIMENSIONS);
    dimensions.forEach(d -> Limits.within("A dimension", d, 1, MOST_DIMENSIONS));
    Limits.within("The delay", delay == null ? 1 : delay, 1, Limits.LENGTH);
    Limits.within("The Theiler window", theiler == null ? 0 : theiler, 0, Limits.THEILER_WINDOW);
    Limits.positive("The ratio", ratio);
    Limits.positive("The size", size);
  }

  /** The same with a delay that is known already. */
  public DimensionFinder withDelay(DelayAnalysis found) {
    return new DimensionFinder(usable(found), dimensions, theiler, ratio, size);
  }

  private static int usable(DelayAnalysis found) {
    return found.delay().lag().orElse(found.autocorrelation().decay().orElse(1));
  }

  /** Analyzes a series in which NaN and infinities are gaps. */
  public DimensionAnalysis analyze(double[] series, Run run) {
    int tau =
        delay != null
            ? delay
            : usable(DelayFinder.AUTOMATIC.analyze(series, run.part(0.2).withOwnWarnings()));
    int window = theiler != null ? theiler : window(series, tau, run.part(0));
    boolean varies = Spread.of(series).standardDeviation() > 0;
    int[] needed =
        IntStream.concat(
                IntStream.of(1), dimensions.stream().flatMapToInt(d -> IntStream.of(d, d + 1)))
            .distinct()
            .toArray();
    Map<Integer, DelayVectors.Row> measures = new TreeMap<>();
    double blind = Double.NaN;
    if (varies) {
      DelayVectors vectors = new DelayVectors(series, tau, window, run.part(0));
      for (int d : needed) {
        measures.put(d, vectors.row(d, ratio, size, run.part(0.8 / needed.length)));
      }
      blind = vectors.blindError();
    }
    Evidence evidence = new Evidence(measures, blind);
    OptionalInt chosen = evidence.choose(dimensions);
    if (chosen.isPresent()
        && Arrays.stream(series).distinct().limit(COARSE).count()
            < Math.min(COARSE, series.length / 10)) {
      run.warn(
          "{column} is rounded so coarsely{each} that the dimension may be off by one; to be safe, embed in one more.");
    }
    Optional<String> why =
        chosen.isPresent()
            ? Optional.empty()
            : Optional.of(
                varies
                    ? evidence.whyNone(dimensions)
                    : "the values never change; check that this is the right column.");
    why.ifPresent(text -> run.warn("{column} has no embedding dimension{each}: " + text));
    return new DimensionAnalysis(
        tau,
        window,
        dimensions.stream().map(evidence::row).toList(),
        chosen,
        why.map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1)));
  }

  private static int window(double[] series, int tau, Run run) {
    int memory = Math.max(tau, Autocorrelation.of(series, run).decay().orElse(1));
    return Math.min(Math.min(Limits.THEILER_WINDOW, series.length / 10), Math.max(10, 2 * memory));
  }

  private record Evidence(Map<Integer, DelayVectors.Row> measures, double blind) {
    private DelayVectors.Row at(int d) {
      return measures.getOrDefault(d, DelayVectors.Row.NONE);
    }

    DimensionAnalysis.Row row(int d) {
      double e2 = at(d + 1).step() / at(d).step();
      return new DimensionAnalysis.Row(
          d,
          at(d).falseShare(),
          at(d + 1).growth() / at(d).growth(),
          Double.isFinite(e2) ? e2 : Double.NaN,
          at(d).vectors());
    }

    /**
     * Rounding and heavy tails can both hide false neighbours. So the vectors must also foretell
     * much more than one value does, and the next dimension not much more than they.
     */
    OptionalInt choose(List<Integer> dimensions) {
      double floor =
          dimensions.stream()
              .mapToDouble(d -> at(d).falseShare())
              .filter(Double::isFinite)
              .min()
              .orElse(1);
      double allowed = Math.min(HIGHEST_FLOOR, FEW + floor);
      return dimensions.stream()
          .mapToInt(d -> d)
          .filter(
              d ->
                  at(d).falseShare() <= allowed
                      && tells(d)
                      && !(at(d + 1).error() < TELLING * at(d).error()))
          .findFirst();
    }

    private boolean tells(int d) {
      return d == 1 ? at(1).error() < 0.3 * blind : at(d).error() < TELLING * at(1).error();
    }

    String whyNone(List<Integer> dimensions) {
      if (dimensions.stream().noneMatch(d -> Double.isFinite(at(d).falseShare()))) {
        return "there are too few complete vectors; give a longer series, a shorter delay or a smaller Theiler window.";
      }
      return measures.keySet().stream().anyMatch(d -> d > 1 && tells(d))
          ? "false neighbours remain in every dimension tried, as for a short or noisy series; try higher dimensions or more rows."
          : "it looks like noise, since several past values foretell the next little better than one; do not embed it.";
    }
  }
}
