package org.mutinfo.core.embedding;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The embedding dimension of one series, with its evidence.
 *
 * @param delay the rows between a vector's coordinates
 * @param theiler vectors this many rows apart, or fewer, are not each other's neighbours
 * @param rows one for each dimension that was asked for, ascending
 * @param chosen the recommended dimension, if there is one
 * @param note one sentence on why there is none
 */
public record DimensionAnalysis(
    int delay, int theiler, List<Row> rows, OptionalInt chosen, Optional<String> note) {
  /**
   * One dimension's measures, which are NaN where there are too few vectors.
   *
   * @param dimension the number of coordinates
   * @param falseNeighbours the share of nearest neighbours that a further coordinate tears apart
   * @param e1 Cao's E1, which levels off near 1 once the dimension is enough
   * @param e2 Cao's E2, which is near 1 in every dimension for noise
   * @param vectors how many were searched round
   */
  public record Row(int dimension, double falseNeighbours, double e1, double e2, int vectors) {}
}
