package org.mutinfo.core.numeric;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.mutinfo.core.Run;

/**
 * The discrete Fourier transform at any length, in n·log n time. Commons Math transforms powers of
 * two; Bluestein's identity jk = (j² + k² − (k − j)²) / 2 makes other lengths a convolution.
 * Complex arrays are {real parts, imaginary parts}.
 */
public final class Fourier {
  private final int length;

  /** exp(−iπj²/n); empty for a power of two. */
  private final double[][] chirp;

  /** The transform of the conjugate chirp, wrapped around the padded length. */
  private final double[][] filter;

  public Fourier(int length) {
    this.length = length;
    boolean direct = Integer.bitCount(length) == 1;
    int padded = direct ? 0 : Integer.highestOneBit(2 * length - 1) * 2;
    chirp = new double[2][direct ? 0 : length];
    filter = new double[2][padded];
    for (int j = 0; j < chirp[0].length; j++) {
      double angle = Math.PI * (double) ((long) j * j % (2L * length)) / length;
      chirp[0][j] = StrictMath.cos(angle);
      chirp[1][j] = -StrictMath.sin(angle);
      filter[0][j] = filter[0][(padded - j) % padded] = chirp[0][j];
      filter[1][j] = filter[1][(padded - j) % padded] = -chirp[1][j];
    }
    if (!direct) {
      powerOfTwo(filter, TransformType.FORWARD);
    }
  }

  /** The spectrum of a real series: Σ x_j·exp(−2πi·jk/n). */
  public double[][] forward(double[] series, Run run) {
    return transform(series, new double[length], run);
  }

  /** The real series with this spectrum, times n. */
  public double[] backward(double[][] spectrum, Run run) {
    // Swapping the real and imaginary parts before and after reverses the transform.
    return transform(spectrum[1], spectrum[0], run)[1];
  }

  private double[][] transform(double[] real, double[] imaginary, Run run) {
    run.checkCancelled();
    int size = Math.max(length, filter[0].length);
    double[][] data = {Arrays.copyOf(real, size), Arrays.copyOf(imaginary, size)};
    if (size == length) {
      powerOfTwo(data, TransformType.FORWARD);
      return data;
    }
    multiply(data, chirp);
    powerOfTwo(data, TransformType.FORWARD);
    run.checkCancelled();
    multiply(data, filter);
    powerOfTwo(data, TransformType.INVERSE);
    multiply(data, chirp);
    return new double[][] {Arrays.copyOf(data[0], length), Arrays.copyOf(data[1], length)};
  }

  private static void powerOfTwo(double[][] data, TransformType direction) {
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, direction);
  }

  private static void multiply(double[][] data, double[][] factor) {
    for (int j = 0; j < factor[0].length; j++) {
      double real = data[0][j] * factor[0][j] - data[1][j] * factor[1][j];
      data[1][j] = data[0][j] * factor[1][j] + data[1][j] * factor[0][j];
      data[0][j] = real;
    }
  }
}
