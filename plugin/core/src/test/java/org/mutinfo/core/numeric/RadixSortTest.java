package org.mutinfo.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.mutinfo.core.Run;

class RadixSortTest {
  /** A large offset leaves the order to the lowest bits, and rounding makes ties. */
  @Property(tries = 150, seed = "1")
  void agreesWithJavasStableSort(
      @ForAll @IntRange(min = 0, max = 5000) int length,
      @ForAll @IntRange(min = -1, max = 16) int digits,
      @ForAll boolean negative) {
    Random random = new Random(length);
    double offset = (negative ? -1 : 1) * Math.pow(10, digits);
    double[] values =
        random
            .doubles(length)
            .map(u -> u < 0.01 ? Double.NaN : offset + random.nextGaussian())
            .toArray();
    int[] expected =
        IntStream.range(0, length)
            .filter(t -> !Double.isNaN(values[t]))
            .boxed()
            .sorted(Comparator.comparingDouble(t -> values[t]))
            .mapToInt(t -> t)
            .toArray();
    assertThat(RadixSort.order(values, expected.length, new Run())).isEqualTo(expected);
  }
}
