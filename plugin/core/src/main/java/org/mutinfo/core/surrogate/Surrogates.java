package org.mutinfo.core.surrogate;

import java.util.List;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Series;

/** Data like some columns', made under a null hypothesis by rearranging their values. */
public interface Surrogates {
  /** How many different surrogates can be made. A warning has said why, if there are too few. */
  int available();

  /** Whether this surrogate is the data moved by fewer rows than these. */
  default boolean isWithin(int index, int rows) {
    return false;
  }

  /** The columns of the surrogate with this index, from 0. Several threads may call at once. */
  List<Series> make(int index, RandomStream random, Run run);
}
