package org.mutinfo.core.surrogate;

import java.util.List;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.estimator.Series;

/** Puts the values of the last column into a random order. */
final class Shuffles extends Reordering {
  Shuffles(List<Series> columns) {
    super(columns);
  }

  @Override
  int[] order(int index, RandomStream random) {
    int[] order = rows.clone();
    random.shuffle(order, 0, order.length);
    return order;
  }
}
