package org.mutinfo.core.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.estimator.Series;

/**
 * Cuts the last column into blocks of unequal length, and shuffles them. It serves calendars, such
 * as months or hours: a rotation only renames their phases, and keeps all their information.
 */
final class Blocks extends Reordering {
  private final int count;

  Blocks(List<Series> columns, int count) {
    super(columns);
    this.count = count;
  }

  @Override
  int[] order(int index, RandomStream random) {
    int n = rows.length;
    int[] ring = rotated(rows, random.below(n));
    int[] cuts = new int[count + 1];
    for (int i = 1; i < count; i++) {
      cuts[i] = (int) ((i + random.uniform(-0.5, 0.5)) * n / count);
    }
    cuts[count] = n;
    int[] blocks = IntStream.range(0, count).toArray();
    random.shuffle(blocks, 0, count);
    return Arrays.stream(blocks).flatMap(b -> Arrays.stream(ring, cuts[b], cuts[b + 1])).toArray();
  }
}
