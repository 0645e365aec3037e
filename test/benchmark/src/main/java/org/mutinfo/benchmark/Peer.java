package org.mutinfo.benchmark;

import java.util.Locale;

/** Another program's way to the same estimate. */
enum Peer {
  SCIPY_KNN("SciPy cKDTree", 1e-6),
  SCIPY_CONDITIONAL("SciPy cKDTree, queries in tree order", 1e-6),
  /** Standardizes each lag's pairs anew, which moves a few neighbours. */
  SKLEARN_KNN("scikit-learn mutual_info_regression", 2e-3),
  /** Standardizes as scikit-learn does. */
  JIDT("JIDT", 2e-3),
  SKLEARN_MATRIX("scikit-learn mutual_info_regression", 2e-3),
  /** Its own error is up to 1e-4, and so is ours. */
  NUMPY_BINNED("Binned NumPy, 48 × 48 cells", 2e-4),
  NUMPY_KERNEL("NumPy's exact sum", 1e-4),
  SKLEARN_KERNEL("scikit-learn KernelDensity", 1e-4),
  NUMPY_BINCOUNT("NumPy bincount", 1e-9),
  NUMPY_COUNTING("NumPy bincount, binning not timed", 1e-9);

  final String title;

  /** The most by which its estimates and ours may differ, in nats. */
  final double tolerance;

  Peer(String title, double tolerance) {
    this.title = title;
    this.tolerance = tolerance;
  }

  /** Its name in the names of rows and in peers.py. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
