package org.mutinfo.core.numeric.density;

/** The B-splines that put points on a grid. A higher order does with fewer nodes. */
enum Spline {
  CUBIC(4),
  QUINTIC(6);

  /** The number of weights. A point at position p meets that many nodes from ⌊p⌋. */
  final int order;

  Spline(int order) {
    this.order = order;
  }

  /** Writes the weights of a point that lies the share f into its cell. */
  void weights(double f, double[] to, int at) {
    double g = 1 - f;
    if (this == CUBIC) {
      to[at] = g * g * g * (1.0 / 6);
      to[at + 1] = 2.0 / 3 + f * f * (0.5 * f - 1);
      to[at + 2] = 2.0 / 3 + g * g * (0.5 * g - 1);
      to[at + 3] = f * f * f * (1.0 / 6);
    } else {
      halfOfQuintic(g, to, at, 1);
      halfOfQuintic(f, to, at + 5, -1);
    }
  }

  private static void halfOfQuintic(double u, double[] to, int outermost, int inwards) {
    double v = 1 - u;
    to[outermost] = u * u * u * u * u * (1.0 / 120);
    to[outermost + inwards] = (1 + 5 * u * (1 + u * (2 + u * (2 + u * v)))) * (1.0 / 120);
    to[outermost + 2 * inwards] = (66 + v * v * (-60 + v * v * (30 - 10 * v))) * (1.0 / 120);
  }
}
