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
import org.mutinfo.core.numeric.neighbour.Neighbourhoods;
import org.mutinfo.core.numeric.neighbour.Neighbourhoods.Shape;
import org.mutinfo.core.numeric.neighbour.SortedAxis;
import org.mutinfo.core.numeric.neighbour.Strips;

/**
 * The k-nearest-neighbour estimators of Kraskov, Stögbauer and Grassberger (2004), in the maximum
 * norm on standardized data. A series that repeats a value gets seeded jitter of 1e-10.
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
    Both<Coordinate> coordinates = sheet.perColumn(series -> new Coordinate(series, run));
    double[] psi = Counts.digammas(sheet.length());
    int[] ascending = ks.stream().mapToInt(k -> k).sorted().toArray();
    sheet.forEachLag(
        run,
        leastBytesPerRow(),
        (lag, pairs, turn) -> {
          TheilerWindow window = new TheilerWindow(pairs, theiler);
          int most = window.fewestEligible();
          int[] feasible = Arrays.stream(ascending).filter(k -> k <= most).toArray();
          Worksheet.warnOfTooFewPairs(ascending.length - feasible.length, turn);
          if (feasible.length > 0) {
            double[] marginals =
                new Marginals(coordinates, pairs, window, psi, turn).means(feasible, turn);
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
  int leastBytesPerRow() {
    return 72;
  }

  /** One column, with its ties broken. */
  private final class Coordinate {
    final Ranking ranking;

    /** Needed only by the Theiler window. */
    final double[] inTimeOrder;

    Coordinate(Series series, Run run) {
      ranking = Ties.jittered(series, run);
      inTimeOrder = theiler == 0 ? new double[0] : ranking.inTimeOrder(series.values.length);
    }
  }

  /** The term ⟨ψ(…n_x…) + ψ(…n_y…)⟩ at one lag. */
  private final class Marginals {
    private final Both<Coordinate> coordinates;
    private final int lag;
    private final TheilerWindow window;
    private final double[] psi;
    private final Points points;
    private final SortedAxis xAxis;
    private final SortedAxis yAxis;

    Marginals(
        Both<Coordinate> coordinates, Pairs pairs, TheilerWindow window, double[] psi, Run run) {
      this.coordinates = coordinates;
      this.lag = pairs.lag;
      this.window = window;
      this.psi = psi;
      points = pairs.points(coordinates.x().ranking, coordinates.y().ranking, run);
      xAxis = new SortedAxis(points.x);
      yAxis = new SortedAxis(points.y);
    }

    double[] means(int[] feasible, Run run) {
      run.checkCancelled();
      Strips strips = new Strips(points);
      Shape shape = algorithm == Algorithm.FIRST ? Shape.SQUARE : Shape.RECTANGLE;
      double[][] sums = new double[feasible.length][strips.count()];
      run.forEach(
          strips.count(),
          (strip, turn) -> {
            Neighbourhoods block = new Neighbourhoods(strips, strip, feasible, theiler, shape);
            for (int size = block.nextBlock(); size > 0; size = block.nextBlock()) {
              for (int s = 0; s < feasible.length; s++) {
                turn.checkCancelled();
                sums[s][strip] += sum(block, size, s);
              }
            }
          });
      return Arrays.stream(sums).mapToDouble(s -> Arrays.stream(s).sum() / points.size()).toArray();
    }

    private double sum(Neighbourhoods block, int size, int s) {
      boolean first = algorithm == Algorithm.FIRST;
      // To include the boundary is to count below the next double.
      double[] xReach = first ? block.xReach[s] : nextUp(block.xReach[s]);
      double[] yReach = first ? block.yReach[s] : nextUp(block.yReach[s]);
      int[] nx = xAxis.countCloser(block.xRank, xReach, size);
      int[] ny = yAxis.countCloser(block.yRank, yReach, size);
      double sum = 0;
      for (int i = 0; i < size; i++) {
        if (theiler > 0) {
          int t = points.time[block.xRank[i]];
          nx[i] -= window.countCloser(coordinates.x().inTimeOrder, 0, t, xReach[i]);
          ny[i] -= window.countCloser(coordinates.y().inTimeOrder, lag, t, yReach[i]);
        }
        sum += first ? psi[nx[i] + 1] + psi[ny[i] + 1] : psi[nx[i]] + psi[ny[i]];
      }
      return sum;
    }
  }

  private static double[] nextUp(double[] values) {
    return Arrays.stream(values).map(Math::nextUp).toArray();
  }
}
