package org.mutinfo.core.coupling;

/**
 * Least squares among some variables, by eliminating predictors from their covariance one by one.
 */
final class Regression {
  /** A variable with less than this share of its variance left is a sum of the predictors. */
  private static final double REDUNDANT = 1e-13;

  private final double[] means;
  private final double[] variances;
  private final double[][] matrix;
  private final boolean[] predictors;

  /** Takes the values by variable and then by point. */
  Regression(double[][] variables) {
    int count = variables.length;
    int size = variables[0].length;
    means = new double[count];
    variances = new double[count];
    matrix = new double[count][count];
    predictors = new boolean[count];
    for (int i = 0; i < count; i++) {
      for (double value : variables[i]) {
        means[i] += value;
      }
      means[i] /= size;
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int point = 0; point < size; point++) {
          sum += (variables[i][point] - means[i]) * (variables[j][point] - means[j]);
        }
        matrix[i][j] = sum / size;
        matrix[j][i] = sum / size;
      }
      variances[i] = matrix[i][i];
    }
  }

  /** The variance of a variable that the predictors so far leave unexplained. */
  double left(int variable) {
    double left = matrix[variable][variable];
    // The absolute bound is the jitter that tells equal values apart.
    return left > REDUNDANT * variances[variable] + 1e-18 ? left : 0;
  }

  /**
   * Makes the variables {@code from} to before {@code to} predictors, but for redundant ones.
   *
   * @param ridge is added to their variances, which draws their slopes towards 0
   */
  Regression on(int from, int to, double ridge) {
    for (int pivot = from; pivot < to; pivot++) {
      matrix[pivot][pivot] += ridge;
      predictors[pivot] = left(pivot) > 0;
      for (int i = 0; predictors[pivot] && i < matrix.length; i++) {
        double factor = i == pivot ? 0 : matrix[i][pivot] / matrix[pivot][pivot];
        for (int j = 0; j < matrix.length; j++) {
          matrix[i][j] -= factor * matrix[pivot][j];
        }
      }
    }
    return this;
  }

  /** The fitted value of a variable where the predictors have their values at this point. */
  double predict(int variable, double[][] values, int point) {
    double sum = means[variable];
    for (int i = 0; i < predictors.length; i++) {
      if (predictors[i]) {
        sum += matrix[i][variable] / matrix[i][i] * (values[i][point] - means[i]);
      }
    }
    return sum;
  }
}
