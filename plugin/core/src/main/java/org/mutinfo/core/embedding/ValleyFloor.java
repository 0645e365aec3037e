package org.mutinfo.core.embedding;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Measures a valley that has been found. The lowest point of a flat floor is a matter of chance, so
 * the delay is the floor's middle, moved towards the steeper wall.
 */
final class ValleyFloor {
  /** The floor ends at this share of the depth, but no lower than the nats below. */
  private static final double FLOOR = 0.1;

  private static final double LEAST_FLOOR = 0.015;

  /** The share of the depth over which the walls' widths are compared. */
  private static final double WALL = 0.4;

  /** How far the delay moves towards the point at which straight walls would meet. */
  private static final double LEAN = 0.9;

  private ValleyFloor() {}

  /**
   * The valley between the curve's start and its point {@code top}.
   *
   * @param clear the least fall that is more than scatter
   */
  static Delay between(LagCurve curve, SmoothCurve shape, int top, double clear) {
    int low =
        IntStream.range(0, top).reduce((a, b) -> shape.at(b) < shape.at(a) ? b : a).orElseThrow();
    double level = shape.at(low);
    double fall = IntStream.rangeClosed(0, low).mapToDouble(shape::at).max().orElseThrow() - level;
    double rise = shape.at(top) - level;
    // Lag 0 is a wall of any height, so a floor may reach back to lag 1.
    double depth = Math.max(0, fall > clear ? Math.min(rise, fall) : rise);
    double floor = level + Math.min(depth / 2, Math.max(FLOOR * depth, LEAST_FLOOR));
    double from = shape.crossing(0, low, floor);
    double to = shape.crossing(top, low, floor);
    double left = from - shape.crossing(0, low, floor + WALL * depth);
    double right = shape.crossing(top, low, floor + WALL * depth) - to;
    // Between walls of equal height, a difference in their widths is chance.
    double uneven =
        fall > rise && left + right > 0 ? (1 - rise / fall) * (left - right) / (left + right) : 0;
    double bottom = (from + to) / 2 + LEAN * uneven * (to - from) / 2;
    int lag =
        IntStream.range(0, top)
            .mapToObj(curve::lag)
            .min(Comparator.comparingDouble(candidate -> Math.abs(candidate - bottom)))
            .orElseThrow();
    Delay.Span span =
        new Delay.Span(Math.min(lag, (int) Math.ceil(from)), Math.max(lag, (int) Math.floor(to)));
    return new Delay(Delay.Outcome.FOUND, OptionalInt.of(lag), Optional.of(span));
  }
}
