package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.stream.Stream;

/** The points of a {@link Question}: its terms' coordinates, in the rows where none has a gap. */
final class Cloud {
  /** The share of a term's variance that is left when it counts as explained. */
  private static final double MOSTLY_EXPLAINED = 0.25;

  /** By term and then by point. */
  final double[][] a;

  final double[][] b;
  final double[][] given;

  /** The row of each point, ascending. */
  final int[] rows;

  Cloud(double[][] a, double[][] b, double[][] given, int[] rows) {
    this.a = a;
    this.b = b;
    this.given = given;
    this.rows = rows;
  }

  /** The same with another column, in time order, as the one term a. */
  Cloud withA(double[] column) {
    double[] axis = new double[rows.length];
    Arrays.setAll(axis, i -> column[rows[i]]);
    return new Cloud(new double[][] {axis}, b, given, rows);
  }

  /**
   * The same information at a better scale. A term that the conditions mostly explain along a line,
   * as its last value does a slow series, is replaced by what they leave, with a variance of 1.
   * Otherwise that rest would be finer than any neighbourhood, and a row's neighbours would be the
   * next rows.
   */
  Cloud withoutExplained() {
    return given.length == 0
        ? this
        : new Cloud(
            Arrays.stream(a).map(this::unexplained).toArray(double[][]::new),
            Arrays.stream(b).map(this::unexplained).toArray(double[][]::new),
            given,
            rows);
  }

  private double[] unexplained(double[] term) {
    double[][] variables = Arrays.copyOf(given, given.length + 1);
    variables[given.length] = term;
    Regression fit = new Regression(variables);
    double variance = fit.left(given.length);
    double left = fit.on(0, given.length, 0).left(given.length);
    if (left == 0 || left > MOSTLY_EXPLAINED * variance) {
      return term;
    }
    double[] rest = new double[term.length];
    Arrays.setAll(rest, i -> (term[i] - fit.predict(given.length, given, i)) / Math.sqrt(left));
    return rest;
  }

  /** The share of the variance of the first term a that the conditions explain along a line. */
  double explained() {
    Regression fit = new Regression(axes());
    double variance = fit.left(given.length);
    return 1 - fit.on(0, given.length, 0).left(given.length) / variance;
  }

  int size() {
    return rows.length;
  }

  int dimension() {
    return a.length + b.length + given.length;
  }

  /** The conditions, then a, then b. */
  double[][] axes() {
    return Stream.of(given, a, b).flatMap(Arrays::stream).toArray(double[][]::new);
  }
}
