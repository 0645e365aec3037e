package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Transform;
import org.mutinfo.core.numeric.counting.Counts;
import org.mutinfo.core.numeric.neighbour.BoxCounts;
import org.mutinfo.core.numeric.neighbour.KdTree;
import org.mutinfo.core.numeric.neighbour.Nearest;

/**
 * The estimators of Kraskov, Stögbauer and Grassberger with conditions g, in the maximum norm.
 * Round each point, n_g counts the others that are near in g, and n_a and n_b those of them that
 * are also near in a and in b.
 *
 * <ol>
 *   <li>Near is strictly closer than the k-th neighbour in all terms together: I = ψ(k) + ⟨ψ(n_g +
 *       1) − ψ(n_a + 1) − ψ(n_b + 1)⟩.
 *   <li>Near is within the k neighbours' extent in g, a or b: I = ψ(k) − 2/k + ⟨ψ(n_g) − ψ(n_a) +
 *       1/n_a − ψ(n_b) + 1/n_b⟩.
 * </ol>
 *
 * <p>Without conditions they are the two formulas of {@link Knn}. On normal scores they take {@link
 * Cloud#withoutExplained}, and where that changes a term, a Theiler window of 10 unless one is
 * given.
 */
public final class Ksg extends TermEstimator {
  /** The number of neighbours, unless another is given. */
  public static final int DEFAULT_K = 4;

  /**
   * What the conditions leave of a slow term is also their own next step, which ties close rows
   * together.
   */
  private static final int SLOW_WINDOW = 10;

  /** Points that one thread takes at a time. */
  private static final int BLOCK = 2048;

  private final int k;
  private final Knn.Algorithm algorithm;
  private final int theiler;

  /**
   * Checks the settings.
   *
   * @param theiler points at most this many rows apart are left out of each other's search and
   *     counts
   */
  public Ksg(int k, Knn.Algorithm algorithm, int theiler, Transform transform) {
    super(transform);
    this.k = Limits.within("k", k, 1, Limits.NEIGHBOURS);
    this.algorithm = algorithm;
    this.theiler = Limits.within("The Theiler window", theiler, 0, Limits.THEILER_WINDOW);
  }

  @Override
  String name() {
    return "knn";
  }

  @Override
  String setting() {
    return labelled(
        new Label("k=" + k).with("algorithm", isFirst() ? 1 : 2, 1).with("theiler", theiler, 0));
  }

  private boolean isFirst() {
    return algorithm == Knn.Algorithm.FIRST;
  }

  @Override
  boolean suffices(Cloud cloud) {
    return cloud.size() > k + 2 * theiler
        || (cloud.size() > k && Arrays.stream(eligible(cloud.rows)).allMatch(count -> count >= k));
  }

  /** For each point, the number of others outside its window. */
  private int[] eligible(int[] rows) {
    int[] eligible = new int[rows.length];
    for (int i = 0, from = 0, to = 0; i < rows.length; i++) {
      while (rows[from] < rows[i] - theiler) {
        from++;
      }
      while (to < rows.length && rows[to] <= rows[i] + theiler) {
        to++;
      }
      eligible[i] = rows.length - (to - from);
    }
    return eligible;
  }

  @Override
  double estimate(Cloud plain, Run run) {
    Cloud cloud = scaled(plain);
    // A term that is left alone stays the same array.
    boolean slow = !Arrays.equals(cloud.a, plain.a) || !Arrays.equals(cloud.b, plain.b);
    return slow && theiler == 0 && cloud.size() > k + 10 * SLOW_WINDOW
        ? new Ksg(k, algorithm, SLOW_WINDOW, transform()).mean(cloud, run)
        : mean(cloud, run);
  }

  private double mean(Cloud cloud, Run run) {
    double[] psi = Counts.digammas(cloud.size());
    double[][] reach = reaches(cloud, run.part(0.5));
    double sum =
        cloud.given.length > 0
            ? withConditions(cloud, reach, psi, run.part(0.5))
            : without(cloud, reach, psi, run.part(0.5));
    return psi[k] + sum / cloud.size();
  }

  private Cloud scaled(Cloud cloud) {
    return transform() == Transform.NORMAL ? cloud.withoutExplained() : cloud;
  }

  /** The largest distances that count as near in g, in a and in b, for each point. */
  private double[][] reaches(Cloud cloud, Run run) {
    int[] bounds = {0, cloud.given.length, cloud.given.length + cloud.a.length, cloud.dimension()};
    double[] common = new double[cloud.size()];
    double[][] reach = {
      common, isFirst() ? common : common.clone(), isFirst() ? common : common.clone()
    };
    KdTree tree = new KdTree(cloud.axes(), cloud.rows, run);
    inBlocks(
        cloud.size(),
        run,
        () -> {
          Nearest nearest = new Nearest(tree, k, theiler);
          return slot -> {
            nearest.search(slot);
            common[tree.point(slot)] = Math.nextDown(nearest.radius());
            for (int side = 0; side < 3 && !isFirst(); side++) {
              reach[side][tree.point(slot)] = nearest.extent(bounds[side], bounds[side + 1]);
            }
          };
        });
    return reach;
  }

  private double withConditions(Cloud cloud, double[][] reach, double[] psi, Run run) {
    BoxCounts counts =
        new BoxCounts(cloud.axes(), cloud.given.length, cloud.a.length, cloud.rows, theiler, run);
    double[] terms = new double[cloud.size()];
    inBlocks(
        terms.length,
        run,
        () -> {
          BoxCounts.Counter n = counts.new Counter();
          return turn -> {
            int point = counts.point(turn);
            n.count(turn, reach[0][point], reach[1][point], reach[2][point]);
            terms[turn] =
                isFirst()
                    ? psi[n.shared() + 1] - psi[n.first() + 1] - psi[n.second() + 1]
                    : psi[n.shared()]
                        - psi[n.first()]
                        - psi[n.second()]
                        + 1.0 / n.first()
                        + 1.0 / n.second()
                        - 2.0 / k;
          };
        });
    return Arrays.stream(terms).sum();
  }

  private double without(Cloud cloud, double[][] reach, double[] psi, Run run) {
    return Arrays.stream(eligible(cloud.rows))
            .mapToDouble(m -> psi[m + 1] - (isFirst() ? 0 : 1.0 / k))
            .sum()
        - marginal(cloud.a, cloud.rows, reach[1], psi, run.part(0.5))
        - marginal(cloud.b, cloud.rows, reach[2], psi, run.part(0.5));
  }

  private double marginal(double[][] axes, int[] rows, double[] reach, double[] psi, Run run) {
    BoxCounts counts = new BoxCounts(axes, axes.length, 0, rows, theiler, run);
    double[] terms = new double[rows.length];
    inBlocks(
        terms.length,
        run,
        () -> {
          BoxCounts.Counter n = counts.new Counter();
          return turn -> {
            n.count(turn, reach[counts.point(turn)], 0, 0);
            terms[turn] = psi[n.shared() + (isFirst() ? 1 : 0)];
          };
        });
    return Arrays.stream(terms).sum();
  }

  /** Takes so many turns in parallel, where each block of them gets a worker of its own. */
  private static void inBlocks(int turns, Run run, Supplier<IntConsumer> workers) {
    run.forEach(
        (turns + BLOCK - 1) / BLOCK,
        (block, part) -> {
          IntConsumer worker = workers.get();
          for (int turn = block * BLOCK; turn < Math.min(turns, (block + 1) * BLOCK); turn++) {
            if (turn % 32 == 0) {
              part.checkCancelled();
            }
            worker.accept(turn);
          }
        });
  }

  @Override
  void review(Cloud cloud, double nats, Run run) {
    new KsgReview(scaled(cloud), k, theiler).warn(nats, run);
  }
}
