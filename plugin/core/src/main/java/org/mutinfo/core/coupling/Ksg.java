package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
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
 * <p>Without conditions they are the two formulas of {@link Knn}.
 */
public final class Ksg extends TermEstimator {
  /** The number of neighbours, unless another is given. */
  public static final int DEFAULT_K = 4;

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
  double estimate(Cloud cloud, Run run) {
    double[] psi = Counts.digammas(cloud.size());
    double sum =
        cloud.given.length > 0 ? withConditions(cloud, psi, run) : without(cloud, psi, run);
    return psi[k] + sum / cloud.size();
  }

  private double withConditions(Cloud cloud, double[] psi, Run run) {
    int g = cloud.given.length;
    int endOfA = g + cloud.a.length;
    // The counts must pass over the conditions' neighbourhood anyway, so one tree serves both
    // steps.
    KdTree tree = new KdTree(cloud.axes(), g, cloud.rows, run);
    return sum(
        tree,
        run,
        () -> {
          Nearest nearest = new Nearest(tree, k, theiler);
          BoxCounts n = new BoxCounts(tree, g, cloud.a.length, theiler);
          return slot -> {
            nearest.search(slot);
            n.count(
                slot,
                reach(nearest, 0, g),
                reach(nearest, g, endOfA),
                reach(nearest, endOfA, cloud.dimension()));
            return isFirst()
                ? psi[n.shared() + 1] - psi[n.first() + 1] - psi[n.second() + 1]
                : psi[n.shared()]
                    - psi[n.first()]
                    - psi[n.second()]
                    + 1.0 / n.first()
                    + 1.0 / n.second()
                    - 2.0 / k;
          };
        });
  }

  private double without(Cloud cloud, double[] psi, Run run) {
    KdTree joint = new KdTree(cloud.axes(), cloud.rows, run);
    double[] alongA = new double[cloud.size()];
    double[] alongB = new double[cloud.size()];
    int[] eligible = eligible(cloud.rows);
    double whole =
        sum(
            joint,
            run.part(0.5),
            () -> {
              Nearest nearest = new Nearest(joint, k, theiler);
              return slot -> {
                nearest.search(slot);
                int point = joint.point(slot);
                alongA[point] = reach(nearest, 0, cloud.a.length);
                alongB[point] = reach(nearest, cloud.a.length, cloud.dimension());
                return psi[eligible[point] + 1] - (isFirst() ? 0 : 1.0 / k);
              };
            });
    return whole
        - marginal(
            new KdTree(cloud.a, cloud.rows, run), cloud.a.length, alongA, psi, run.part(0.25))
        - marginal(
            new KdTree(cloud.b, cloud.rows, run), cloud.b.length, alongB, psi, run.part(0.25));
  }

  private double marginal(KdTree tree, int axes, double[] reach, double[] psi, Run run) {
    return sum(
        tree,
        run,
        () -> {
          BoxCounts n = new BoxCounts(tree, axes, 0, theiler);
          return slot -> {
            n.count(slot, reach[tree.point(slot)], 0, 0);
            return psi[n.shared() + (isFirst() ? 1 : 0)];
          };
        });
  }

  /** The largest distance, along some axes, that counts as near. */
  private double reach(Nearest nearest, int from, int to) {
    return isFirst() ? Math.nextDown(nearest.radius()) : nearest.extent(from, to);
  }

  /** Sums a function of the slots, of which each block gets its own. */
  private static double sum(KdTree tree, Run run, Supplier<IntToDoubleFunction> functions) {
    double[] sums = new double[(tree.size() + BLOCK - 1) / BLOCK];
    run.forEach(
        sums.length,
        (block, turn) -> {
          IntToDoubleFunction function = functions.get();
          double sum = 0;
          for (int slot = block * BLOCK;
              slot < Math.min(tree.size(), (block + 1) * BLOCK);
              slot++) {
            if (slot % 32 == 0) {
              turn.checkCancelled();
            }
            sum += function.applyAsDouble(slot);
          }
          sums[block] = sum;
        });
    return Arrays.stream(sums).sum();
  }

  @Override
  void review(Cloud cloud, double nats, Run run) {
    new KsgReview(cloud, k, theiler).warn(nats, run);
  }
}
