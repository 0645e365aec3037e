package org.mutinfo.core.numeric.neighbour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.neighbour.Nearest.Norm;

/** The tree's searches give exactly what a look at every point gives. */
class KdTreeTest {
  private static final int[] SIZES = {1, 5, 64, 65, 400};

  enum Shape {
    SMOOTH,
    ROUNDED,
    PILED,
    OUTLYING,
    CONSTANT;

    double draw(Random random) {
      double value = random.nextGaussian();
      return switch (this) {
        case SMOOTH -> value;
        case ROUNDED -> 0.1 * Math.rint(3 * value);
        case PILED -> value < 0.5 ? 1 + 1e-14 * value : value;
        case OUTLYING -> value > 2.3 ? 1e13 * value : value;
        case CONSTANT -> value < 0 ? -0.0 : 0.0;
      };
    }

    double[][] axes(int dimension, int size) {
      Random random = new Random(size + dimension);
      double[][] axes = new double[dimension][size];
      for (double[] axis : axes) {
        Arrays.setAll(axis, i -> draw(random));
      }
      return axes;
    }
  }

  private static int[] rows(int size) {
    return IntStream.range(0, size).map(i -> i + i / 7).toArray();
  }

  private static double distance(double[][] axes, int from, int to, int i, int j, Norm norm) {
    double total = 0;
    for (int axis = from; axis < to; axis++) {
      double step = Math.abs(axes[axis][i] - axes[axis][j]);
      total = norm == Norm.MAXIMUM ? Math.max(total, step) : total + step * step;
    }
    return norm == Norm.MAXIMUM ? total : Math.sqrt(total);
  }

  private static List<Integer> byDistance(
      double[][] axes, int[] rows, int i, int window, Norm norm, boolean distinct) {
    double[] distances = new double[rows.length];
    Arrays.setAll(distances, j -> distance(axes, 0, axes.length, i, j, norm));
    return IntStream.range(0, rows.length)
        .filter(j -> Math.abs(rows[j] - rows[i]) > window && !(distinct && distances[j] == 0))
        .boxed()
        .sorted(Comparator.comparingDouble(j -> distances[j]))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void findsTheNearestWithTiesToTheEarlierRow(Shape shape) {
    for (int size : SIZES) {
      for (int k : new int[] {1, 4, 70}) {
        double[][] axes = shape.axes(1 + k % 6, size);
        KdTree tree = new KdTree(axes, rows(size), new Run());
        Nearest nearest = new Nearest(tree, k, k - 1);
        for (int slot = 0; slot < size; slot += 5) {
          List<Integer> all =
              byDistance(axes, rows(size), tree.point(slot), k - 1, Norm.MAXIMUM, false);
          assertThat(nearest.search(slot)).isEqualTo(all.size() >= k);
          if (all.size() >= k) {
            assertThat(
                    IntStream.range(0, k).map(i -> tree.point(nearest.slot(i))).sorted().toArray())
                .isEqualTo(all.stream().limit(k).mapToInt(j -> j).sorted().toArray());
            assertThat(tree.point(nearest.slot(0))).isEqualTo(all.get(k - 1));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsTheNearestDistinctPointInBothNorms(Shape shape) {
    for (Norm norm : Norm.values()) {
      for (int dimension : new int[] {1, 3}) {
        double[][] axes = shape.axes(dimension, 400);
        KdTree tree = new KdTree(axes, rows(400), new Run());
        Nearest nearest = Nearest.distinct(tree, 10, norm);
        for (int slot = 0; slot < 400; slot += 5) {
          int i = tree.point(slot);
          List<Integer> all = byDistance(axes, rows(400), i, 10, norm, true);
          assertThat(nearest.search(slot)).isEqualTo(!all.isEmpty());
          if (!all.isEmpty()) {
            assertThat(tree.point(nearest.slot(0))).isEqualTo(all.get(0));
            assertThat(nearest.radius())
                .isEqualTo(distance(axes, 0, dimension, i, all.get(0), norm));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void countsOnAndJustInsideTheBoundary(Shape shape) {
    for (int size : SIZES) {
      for (int[] ends : new int[][] {{0, 2, 3, 5}, {0, 1, 2, 3}}) {
        double[][] axes = shape.axes(ends[3], size);
        int[] rows = rows(size);
        int window = size % 3;
        BoxCounts counts = new BoxCounts(axes, ends[1], 1, rows, window, new Run());
        BoxCounts.Counter counter = counts.new Counter();
        for (int turn = 0; turn < size; turn++) {
          int i = counts.point(turn);
          double[] radii = new double[3];
          for (int run = 0; run < 3; run++) {
            double reach = distance(axes, ends[run], ends[run + 1], i, turn, Norm.MAXIMUM);
            radii[run] = turn % 2 == 0 ? reach : Math.nextDown(reach);
          }
          int[] expected = new int[3];
          for (int j = 0; j < size; j++) {
            boolean shared =
                Math.abs(rows[j] - rows[i]) > window
                    && distance(axes, 0, ends[1], i, j, Norm.MAXIMUM) <= radii[0];
            for (int run = 0; shared && run < 3; run++) {
              expected[run] +=
                  distance(axes, ends[run], ends[run + 1], i, j, Norm.MAXIMUM) <= radii[run]
                      ? 1
                      : 0;
            }
          }
          counter.count(turn, radii[0], radii[1], radii[2]);
          assertThat(new int[] {counter.shared(), counter.first(), counter.second()})
              .isEqualTo(expected);
        }
      }
    }
  }
}
