package org.mutinfo.core.numeric.counting;

/** Logarithms of counts, from a table where they are small. */
public final class Counts {
  private static final double[] LOG = new double[1 << 12];

  static {
    for (int count = 1; count < LOG.length; count++) {
      LOG[count] = StrictMath.log(count);
    }
  }

  private static final int MOST_KEPT = 1 << 18;

  /** Every surrogate and every pair of a matrix asks for the same digammas. */
  private static volatile double[] known = {};

  private Counts() {}

  /** ln c, and 0 for c = 0, so that c·ln c is right for an empty cell. */
  public static double log(int count) {
    return count < LOG.length ? LOG[count] : Math.log(count);
  }

  /** ψ(c) for c from 1 to at least {@code largest}, at index c. Nobody writes to the array. */
  public static double[] digammas(int largest) {
    double[] psi = known;
    if (psi.length <= largest) {
      psi = newDigammas(largest);
      known = largest <= MOST_KEPT ? psi : known;
    }
    return psi;
  }

  private static double[] newDigammas(int largest) {
    double[] psi = new double[largest + 1];
    psi[0] = Double.NaN;
    double sum = -0.5772156649015329;
    double lost = 0;
    for (int c = 1; c <= largest; c++) {
      psi[c] = sum;
      double term = 1.0 / c - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return psi;
  }
}
