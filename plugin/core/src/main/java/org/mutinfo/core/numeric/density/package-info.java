/** Sums of Gaussian kernels, exact or on a grid. */
package org.mutinfo.core.numeric.density;
