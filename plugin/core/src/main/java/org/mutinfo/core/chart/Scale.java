package org.mutinfo.core.chart;

/** How values are spread along an axis. */
public enum Scale {
  /** Evenly. Where every x is a whole number, as lags are, so is every tick. */
  LINEAR,

  /**
   * By their logarithm, with ticks at powers of two for whole numbers such as lengths. An axis that
   * has to show zero or less is linear instead, so that no point is lost.
   */
  LOG,
  /** Evenly, as seconds since the start of 1970, with dates and times of day as ticks. */
  TIME
}
