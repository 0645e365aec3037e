package org.mutinfo.core.numeric.density;

import org.mutinfo.core.Run;
import org.mutinfo.core.numeric.Points;

/** Means over the points i of ln Σ_j exp(−|p_i − p_j|² / 2h²), each point's own term included. */
public interface KernelSums {
  /** The mean for ascending values on a line. */
  double marginal(double[] sorted, double h, Run run);

  /** The mean for points of the plane. */
  double joint(Points points, double h, Run run);
}
