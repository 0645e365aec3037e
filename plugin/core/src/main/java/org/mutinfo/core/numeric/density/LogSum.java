package org.mutinfo.core.numeric.density;

/** Sums logarithms of numbers from about 1 to 1e20 by multiplying them, which is much cheaper. */
final class LogSum {
  private double sum;
  private double product = 1;

  void add(double factor) {
    product *= factor;
    if (product > 1e280) {
      sum += Math.log(product);
      product = 1;
    }
  }

  double value() {
    return sum + Math.log(product);
  }
}
