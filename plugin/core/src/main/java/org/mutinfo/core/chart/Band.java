package org.mutinfo.core.chart;

/** What is shaded around a mean over realizations, or around one estimate with its interval. */
public enum Band {
  /** From the 2.5% to the 97.5% quantile: where one series' estimate falls. Or the 95% interval. */
  QUANTILES,
  /** One standard deviation to each side. */
  SD,
  /** One standard error to each side: how well the mean is known. */
  SE,
  /** Nothing. */
  NONE
}
