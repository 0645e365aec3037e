package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.neighbour.KdTree;
import org.mutinfo.core.numeric.neighbour.Nearest;

/**
 * Forecasts a target from conditions: by a linear fit to all points, corrected by a linear fit to
 * each point's neighbours, so that it follows any smooth law.
 */
final class Forecast {
  /** The points that judge a forecast. */
  private static final int PROBES = 2000;

  /** Rows this close would give away the error of a forecast, if that has a memory. */
  private static final int WINDOW = 10;

  /** Keeps slopes from being fitted to a spread that is only jitter. */
  private static final double RIDGE = 1e-8;

  private final int terms;
  private final int[] rows;
  private final double[] target;

  /** The conditions, and last what the fit to all points leaves of the target. */
  private final double[][] variables;

  /** Takes at least one point, with the conditions by term. */
  Forecast(double[][] given, double[] target, int[] rows) {
    terms = given.length;
    this.rows = rows;
    this.target = target;
    variables = Arrays.copyOf(given, terms + 1);
    variables[terms] = target;
    Regression all = new Regression(variables).on(0, terms, 0);
    double[] left = new double[target.length];
    Arrays.setAll(left, i -> target[i] - all.predict(terms, given, i));
    variables[terms] = left;
  }

  private int neighbours() {
    return 20 + 10 * terms;
  }

  private boolean isLocal() {
    return terms > 0 && rows.length > 2 * (neighbours() + WINDOW);
  }

  /** The mean squared error of the linear fit alone. */
  double linearError() {
    return Arrays.stream(variables[terms]).map(e -> e * e).sum() / rows.length;
  }

  /** The mean squared error at points that take no part in their own correction. */
  double localError(Run run) {
    if (!isLocal()) {
      return Double.POSITIVE_INFINITY;
    }
    KdTree tree = tree(run);
    Nearest nearest = new Nearest(tree, neighbours(), WINDOW);
    // The same rows whatever the conditions, so that their scatter cancels in a comparison.
    int stride = (rows.length + PROBES - 1) / PROBES;
    return IntStream.range(0, rows.length)
        .filter(slot -> tree.point(slot) % stride == 0)
        .mapToDouble(slot -> error(tree, nearest, slot, false, run))
        .map(e -> e * e)
        .average()
        .orElseThrow();
  }

  /**
   * The fitted values. Each point takes part in its own fit: what chance adds to the fitted values
   * is then lost to the errors, and the two together keep the target's scatter.
   */
  double[] fitted(Run run) {
    double[] fitted = new double[rows.length];
    Arrays.setAll(fitted, i -> target[i] - variables[terms][i]);
    if (isLocal()) {
      KdTree tree = tree(run);
      run.forBlocks(
          rows.length,
          (block, from, to) -> {
            Nearest nearest = new Nearest(tree, neighbours(), 0);
            for (int slot = from; slot < to; slot++) {
              fitted[tree.point(slot)] =
                  target[tree.point(slot)] - error(tree, nearest, slot, true, run);
            }
          });
    }
    return fitted;
  }

  private KdTree tree(Run run) {
    return new KdTree(Arrays.copyOf(variables, terms), rows, run);
  }

  private double error(KdTree tree, Nearest nearest, int slot, boolean withOwn, Run run) {
    run.checkCancelled();
    nearest.search(slot);
    double[][] near = new double[terms + 1][neighbours() + (withOwn ? 1 : 0)];
    for (int j = 0; j < near[0].length; j++) {
      int point = tree.point(j < neighbours() ? nearest.slot(j) : slot);
      for (int v = 0; v <= terms; v++) {
        near[v][j] = variables[v][point];
      }
    }
    double ridge = RIDGE + 0.002 * nearest.radius() * nearest.radius();
    int own = tree.point(slot);
    return variables[terms][own]
        - new Regression(near).on(0, terms, ridge).predict(terms, variables, own);
  }
}
