package org.mutinfo.core.coupling;

import java.util.Arrays;
import java.util.stream.Stream;

/** The points of a {@link Question}: its terms' coordinates, in the rows where none has a gap. */
final class Cloud {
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
