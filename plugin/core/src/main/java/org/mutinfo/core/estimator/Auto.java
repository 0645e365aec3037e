package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleBiFunction;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.numeric.Points;
import org.mutinfo.core.numeric.counting.Counts;

/**
 * The estimator that needs no choices: {@link Knn}'s first algorithm on normal scores, averaged
 * over the interleaved thinnings of a smooth series, with k set by the number of pairs and by the
 * strength of a first estimate. A small share is {@link Adaptive}'s. {@link Estimates#choice} tells
 * what it chose at each lag. For categories, see {@link Categories#beyondChance}.
 */
public final class Auto extends Estimator {
  static final EstimatorKind KIND = new EstimatorKind("auto", List.of(), texts -> new Auto());

  /** Beyond this, more neighbours cost much and spare little scatter. */
  private static final int MOST_NEIGHBOURS = 24;

  /** A lax test, which misses less structure in short series than the usual 7.8. */
  private static final Partition.Rule FIRST_ESTIMATE = Adaptive.rule(4);

  private static final Partition.Rule ADAPTIVE = Adaptive.rule(Adaptive.DEFAULT_THRESHOLD);

  /** The bias, in nats, that is worth a warning when no thinning can remove it. */
  private static final double DRIFT = 0.1;

  /** It has nothing to set; its one setting is labelled {@code standard}. */
  public Auto() {
    super(KIND, List.of(Setting.labelled("standard")));
  }

  @Override
  void fill(Worksheet sheet, Run run) {
    Worksheet.Both<Ranking> ranks =
        sheet.perColumn(series -> series.ranking(Series.Form.SCORES, run));
    Worksheet.Both<double[]> scores = ranks.map(ranking -> ranking.inTimeOrder(sheet.length()));
    double[] psi = Counts.digammas(sheet.length());
    AtomicBoolean drifts = new AtomicBoolean();
    sheet.forEachLag(
        run,
        leastBytesPerRow(),
        (lag, pairs, turn) -> {
          Points points = pairs.points(ranks.x(), ranks.y(), turn);
          Estimates.Choice choice = sheet.choice(lag);
          if (choice == null) {
            Memory memory = new Memory(pairs, scores.x(), scores.y());
            drifts.compareAndSet(false, memory.isTooLong(DRIFT));
            choice = choose(points, memory.thinning(), turn.part(0.1));
            sheet.choose(lag, choice);
          }
          int k = choice.k();
          sheet.put(
              0,
              lag,
              mean(
                  points,
                  choice.thinning(),
                  turn.part(0.9),
                  (set, r) -> information(set, k, psi, r)));
        });
    if (drifts.get()) {
      run.warn(
          Warnings.Gravity.RESULT,
          "{column} changes so slowly{each} that there are only a few independent stretches, and unrelated series would read high too; remove a trend, use the differences between rows, or record for longer.");
    }
  }

  /** Many neighbours scatter less, and few blur less: strong dependence has fine structure. */
  private static Estimates.Choice choose(Points points, int thinning, Run run) {
    double nats =
        mean(
            points, thinning, run, (set, r) -> Partition.information(set.yRank, FIRST_ESTIMATE, r));
    double pairs = (double) points.size() / thinning;
    double balanced = 0.35 * StrictMath.pow(pairs, 0.75) / (1 + 4 * Math.max(0, nats));
    double resolving = 0.08 * pairs * StrictMath.exp(-nats);
    return new Estimates.Choice(
        (int) Math.max(1, Math.min(MOST_NEIGHBOURS, Math.rint(Math.min(balanced, resolving)))),
        thinning);
  }

  /**
   * The adaptive estimate scatters least where dependence is weak, and reads low where it is
   * strong.
   */
  private static double information(Points points, int k, double[] psi, Run run) {
    double adaptive = Partition.information(points.yRank, ADAPTIVE, run);
    double weight = 0.25 / (1 + 2 * adaptive);
    return weight * adaptive
        + (1 - weight) * byNeighbours(points, Math.min(k, points.size() - 1), psi, run);
  }

  /** A share of a smaller k keeps the sharp structure that a large one blurs. */
  private static double byNeighbours(Points points, int k, double[] psi, Run run) {
    int few = (k + 2) / 3;
    // Wide neighbourhoods overlap so much that some of them tell nearly as much as all.
    int stride = k < 10 ? 1 : k < 20 || points.size() < 2000 ? 2 : 3;
    double[] marginals =
        new Marginals(stride > 1 ? points.oriented() : points, Knn.Algorithm.FIRST, null, psi)
            .means(new int[] {few, k}, stride, run);
    return psi[points.size()] + 0.2 * (psi[few] - marginals[0]) + 0.8 * (psi[k] - marginals[1]);
  }

  /** The mean over the thinnings, each weighted by its size. */
  private static double mean(
      Points points, int thinning, Run run, ToDoubleBiFunction<Points, Run> estimate) {
    List<Points> sets = points.thinnings(thinning).stream().filter(set -> set.size() > 1).toList();
    double[] sums = new double[sets.size()];
    run.forEach(
        sums.length,
        (i, turn) -> sums[i] = sets.get(i).size() * estimate.applyAsDouble(sets.get(i), turn));
    return Arrays.stream(sums).sum() / sets.stream().mapToInt(Points::size).sum();
  }

  @Override
  public boolean takesCategories() {
    return true;
  }

  @Override
  void fillCategories(Worksheet sheet, Run run) {
    Categories categories = new Categories(sheet, Series.Form.SCORES, run);
    sheet.forEachLag(
        run,
        leastBytesPerRow(),
        (lag, pairs, turn) -> sheet.put(0, lag, categories.beyondChance(pairs, turn)));
  }

  @Override
  boolean usesNormalScores() {
    return true;
  }

  @Override
  int leastBytesPerRow() {
    return 96;
  }
}
