package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.EstimatorKind.Option;
import org.mutinfo.core.estimator.Worksheet.Both;
import org.mutinfo.core.numeric.Points;
import org.mutinfo.core.numeric.counting.Counts;

/**
 * The k-nearest-neighbour estimators of Kraskov, Stögbauer and Grassberger (2004), in the maximum
 * norm on standardized data. A series that repeats a value gets seeded jitter of 1e-10. Two
 * categories are counted, and a category beside a number gets the estimator of Ross (2014).
 */
public final class Knn extends Estimator {
  /** The number of neighbours, unless another is given. */
  public static final int DEFAULT_K = 3;

  static final EstimatorKind KIND =
      new EstimatorKind(
          "knn",
          List.of(
              new Option("k", "LIST", "Numbers of neighbours (3)."),
              new Option("algorithm", "1|2", "Which of Kraskov's two algorithms (1)."),
              new Option("theiler", "W", "Rows on each side that are never neighbours (0).")),
          Knn::parse);

  /** The two variants. */
  public enum Algorithm {
    /**
     * n_x and n_y count the other points strictly closer, in one coordinate, than the k-th
     * neighbour is: I = ψ(k) + ψ(m) − ⟨ψ(n_x + 1) + ψ(n_y + 1)⟩.
     */
    FIRST,
    /**
     * n_x and n_y count the other points within the k neighbours' extent in that coordinate, the
     * boundary included: I = ψ(k) − 1/k + ψ(m) − ⟨ψ(n_x) + ψ(n_y)⟩.
     */
    SECOND
  }

  private final List<Integer> ks;
  private final Algorithm algorithm;
  private final int theiler;

  /** One setting for each k, with the first algorithm and no Theiler window. */
  public Knn(List<Integer> ks) {
    this(ks, Algorithm.FIRST, 0);
  }

  /**
   * One setting for each k.
   *
   * @param theiler points at most this many rows apart are left out of each other's search and
   *     counts, and ψ(m) becomes ⟨ψ(1 + eligible points)⟩
   */
  public Knn(List<Integer> ks, Algorithm algorithm, int theiler) {
    super(KIND, ks.stream().map(k -> setting(k, algorithm, theiler)).toList());
    this.ks = List.copyOf(ks);
    this.algorithm = algorithm;
    this.theiler = Limits.within("The Theiler window", theiler, 0, Limits.THEILER_WINDOW);
  }

  private static Setting setting(int k, Algorithm algorithm, int theiler) {
    Label label =
        new Label("k=" + Limits.within("k", k, 1, Limits.NEIGHBOURS))
            .with("algorithm", algorithm == Algorithm.FIRST ? 1 : 2, 1)
            .with("theiler", theiler, 0);
    return Setting.labelled(label.text()).withK(k);
  }

  private static Knn parse(Map<String, String> texts) {
    int number = NumberList.integer("Algorithm", texts.getOrDefault("algorithm", "1"), 1, 2);
    return new Knn(
        NumberList.integers("k", texts.getOrDefault("k", "" + DEFAULT_K), 1, Limits.NEIGHBOURS),
        number == 1 ? Algorithm.FIRST : Algorithm.SECOND,
        NumberList.integer(
            "Theiler window", texts.getOrDefault("theiler", "0"), 0, Limits.THEILER_WINDOW));
  }

  @Override
  void fill(Worksheet sheet, Run run) {
    Both<Ranking> ranks = sheet.perColumn(series -> series.ranking(Series.Form.JITTERED, run));
    Both<double[]> inTimeOrder =
        ranks.map(r -> theiler == 0 ? new double[0] : r.inTimeOrder(sheet.length()));
    double[] psi = Counts.digammas(sheet.length());
    int[] ascending = ks.stream().mapToInt(k -> k).sorted().toArray();
    sheet.forEachLag(
        run,
        leastBytesPerRow(),
        (lag, pairs, turn) -> {
          TheilerWindow window = new TheilerWindow(pairs, theiler, inTimeOrder);
          int most = window.fewestEligible();
          int[] feasible = Arrays.stream(ascending).filter(k -> k <= most).toArray();
          Worksheet.warnOfTooFewPairs(ascending.length - feasible.length, turn);
          if (feasible.length > 0) {
            Points points = pairs.points(ranks.x(), ranks.y(), turn);
            double[] marginals =
                new Marginals(points, algorithm, window, psi).means(feasible, 1, turn);
            double psiM = window.meanDigamma(psi);
            for (int i = 0; i < feasible.length; i++) {
              int k = feasible[i];
              double psiK = algorithm == Algorithm.FIRST ? psi[k] : psi[k] - 1.0 / k;
              sheet.put(ks.indexOf(k), lag, psiK + psiM - marginals[i]);
            }
          }
        });
  }

  @Override
  public boolean takesCategories() {
    return true;
  }

  @Override
  void fillCategories(Worksheet sheet, Run run) {
    if (algorithm != Algorithm.FIRST || theiler > 0) {
      run.warn(
          "{column} involves categories, to which the second algorithm and the Theiler window do not apply; for series with a memory, use the estimator auto.");
    }
    Categories categories = new Categories(sheet, Series.Form.JITTERED, run);
    sheet.forEachLag(
        run,
        leastBytesPerRow(),
        (lag, pairs, turn) -> {
          double[] nats = categories.plain(pairs, ks, turn);
          for (int s = 0; s < nats.length; s++) {
            sheet.put(s, lag, nats[s]);
          }
        });
  }

  @Override
  int leastBytesPerRow() {
    return 72;
  }
}
