package org.mutinfo.core.estimator;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Worksheet.Both;
import org.mutinfo.core.numeric.Points;
import org.mutinfo.core.numeric.density.ExactSums;
import org.mutinfo.core.numeric.density.KernelSums;
import org.mutinfo.core.numeric.density.SortedColumn;
import org.mutinfo.core.numeric.density.SparseSums;
import org.mutinfo.core.numeric.density.SplineLine;
import org.mutinfo.core.numeric.density.SplinePlane;

/**
 * The means ⟨ln S⟩ of {@link Kernel} at every lag. Settings often share a width, which is then
 * summed once. A width goes on to a full grid, which serves all lags, where it can; the others
 * share each lag's sorted points.
 */
final class KernelMeans {
  private final Worksheet sheet;
  private final Both<Ranking> ranks;
  private final Both<SortedColumn> columns;
  private final double[] marginalWidths;
  private final double[] jointWidths;

  /** By width, the marginal ones first, and then by lag. */
  private final double[][] means;

  KernelMeans(Worksheet sheet, double[] h1, double[] h2, Kernel.Summation summation, Run run) {
    this.sheet = sheet;
    ranks = sheet.perColumn(series -> series.ranking(run));
    columns = ranks.map(r -> new SortedColumn(r.z, r.rows, sheet.length()));
    marginalWidths = Arrays.stream(h1).distinct().sorted().toArray();
    jointWidths = Arrays.stream(h2).distinct().sorted().toArray();
    means = new double[marginalWidths.length + jointWidths.length][sheet.lagCount()];
    boolean[] done = new boolean[means.length];
    boolean fast = summation == Kernel.Summation.FAST;
    if (fast) {
      run.part(0.5)
          .forEach(
              means.length,
              64L * sheet.length(),
              (w, turn) -> done[w] = isMarginal(w) ? onLines(w, turn) : onPlane(w, turn));
    }
    int[] rest = IntStream.range(0, done.length).filter(w -> !done[w]).toArray();
    if (rest.length > 0) {
      byPoints(rest, fast ? new SparseSums() : new ExactSums(), run.part(fast ? 0.5 : 1));
    }
  }

  /** ⟨ln S_u⟩ + ⟨ln S_v⟩. */
  double marginal(double h1, int lag) {
    return means[Arrays.binarySearch(marginalWidths, h1)][lag];
  }

  /** ⟨ln S_uv⟩. */
  double joint(double h2, int lag) {
    return means[marginalWidths.length + Arrays.binarySearch(jointWidths, h2)][lag];
  }

  private boolean isMarginal(int w) {
    return w < marginalWidths.length;
  }

  private double width(int w) {
    return isMarginal(w) ? marginalWidths[w] : jointWidths[w - marginalWidths.length];
  }

  private boolean onLines(int w, Run run) {
    Both<Optional<SplineLine>> lines = columns.map(c -> SplineLine.of(c, width(w), run));
    if (lines.x().isEmpty() || lines.y().isEmpty()) {
      return false;
    }
    sheet.forEachLag(
        run,
        36,
        (lag, pairs, turn) ->
            means[w][lag] =
                lines.x().get().meanLog(pairs.unpaired(0))
                    + lines.y().get().meanLog(pairs.unpaired(pairs.lag)));
    return true;
  }

  private boolean onPlane(int w, Run run) {
    Optional<SplinePlane> grid = SplinePlane.of(columns.x(), columns.y(), width(w), run);
    grid.ifPresent(
        plane ->
            sheet.forEachLag(
                run,
                Integer.BYTES + (int) (plane.bytesPerLag() / sheet.length()),
                (lag, pairs, turn) ->
                    means[w][lag] = plane.meanLog(pairs.rows(), pairs.lag, turn)));
    return grid.isPresent();
  }

  private void byPoints(int[] widths, KernelSums sums, Run run) {
    sheet.forEachLag(
        run,
        28,
        (lag, pairs, turn) -> {
          Points points = pairs.points(ranks.x(), ranks.y(), turn).oriented();
          turn.forEach(
              widths.length,
              72L * points.size(),
              (i, r) -> {
                double h = width(widths[i]);
                means[widths[i]][lag] =
                    isMarginal(widths[i])
                        ? sums.marginal(points.x, h, r.part(0.5))
                            + sums.marginal(points.y, h, r.part(0.5))
                        : sums.joint(points, h, r);
              });
        });
  }
}
