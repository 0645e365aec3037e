package org.mutinfo.core.surrogate;

import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/** Data like one sample's, made under a null hypothesis. A sample is an array of its columns. */
interface Surrogates {
  /** How many different surrogates can be made. A warning has said why, if there are too few. */
  int available();

  /** The surrogate with this index, from 0. Several threads may call at once. */
  double[][] make(int index, RandomStream random, Run run);
}
