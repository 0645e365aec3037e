package org.mutinfo.core.chart;

import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Picks the points worth drawing from more than a picture can show. They come in the order of x.
 */
final class Thinning {
  /** About one for each pixel of a wide panel. */
  private static final int SLOTS = 1000;

  private static final int DOTS = 4000;

  private Thinning() {}

  /**
   * The lowest and the highest point of each slot along x. Every n-th point would lose spikes, and
   * turn a fast cycle into a slow one. A slot with nothing but gaps stays a gap.
   */
  static List<Curve.Point> ofLine(List<Curve.Point> points) {
    if (points.size() <= 2 * SLOTS) {
      return points;
    }
    double first = points.get(0).x();
    double slot = (points.get(points.size() - 1).x() - first) / SLOTS;
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(points.size() - 1);
    for (int start = 0, end = 0; start < points.size(); start = end) {
      double index = Math.floor((points.get(start).x() - first) / slot);
      int low = start;
      int high = start;
      for (end = start + 1;
          end < points.size() && !((points.get(end).x() - first) / slot >= index + 1);
          end++) {
        Curve.Point point = points.get(end);
        if (point.hasValue()) {
          low = points.get(low).hasValue() && points.get(low).y() <= point.y() ? low : end;
          high = points.get(high).hasValue() && points.get(high).y() >= point.y() ? high : end;
        }
      }
      kept.set(low);
      kept.set(high);
    }
    return kept.stream().mapToObj(points::get).toList();
  }

  /** Even steps through the order of x, which unlike steps through time cannot lock on a cycle. */
  static List<Curve.Point> ofDots(List<Curve.Point> points) {
    List<Curve.Point> whole = points.stream().filter(Curve.Point::hasValue).toList();
    return whole.size() <= DOTS
        ? whole
        : LongStream.range(0, DOTS)
            .mapToObj(i -> whole.get((int) (i * (whole.size() - 1) / (DOTS - 1))))
            .toList();
  }
}
