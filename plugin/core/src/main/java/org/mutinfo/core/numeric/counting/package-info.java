/** Histograms of pairs, and functions of counts. */
package org.mutinfo.core.numeric.counting;
