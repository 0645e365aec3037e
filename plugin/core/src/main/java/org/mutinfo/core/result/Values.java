package org.mutinfo.core.result;

import java.util.Arrays;
import org.mutinfo.core.Limits;

/** A growing list of numbers, at 8 to 12 bytes each. */
public final class Values {
  private double[] values = new double[2];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      Limits.within("The number of values in a group", size + 1L, 1, Limits.LENGTH);
      values = Arrays.copyOf(values, Math.min(Limits.LENGTH, size + size / 2));
    }
    values[size++] = value;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
