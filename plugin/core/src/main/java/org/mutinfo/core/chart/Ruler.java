package org.mutinfo.core.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The range and the ticks of an axis. Ticks do not depend on the locale.
 *
 * @param scale on a logarithmic one, positions are the values' logarithms
 * @param whole whether ticks are whole numbers
 * @param from the position of the axis's start
 * @param to the position of its end
 */
record Ruler(Scale scale, boolean whole, double from, double to) {
  record Tick(double position, String text) {}

  /** Keeps the difference of two values finite. */
  private static final double LARGEST = 1e300;

  /** Spans the finite values with a margin, so that no marker sits on the frame. */
  static Ruler spanning(double[] values, Scale scale) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return new Ruler(Scale.LINEAR, true, 0, 1);
    }
    boolean log = scale == Scale.LOG && Arrays.stream(finite).allMatch(v -> v > 0);
    boolean whole = Arrays.stream(finite).allMatch(v -> v == Math.rint(v));
    DoubleSummaryStatistics span =
        Arrays.stream(finite).map(v -> position(v, log)).summaryStatistics();
    double size = Math.max(Math.abs(span.getMin()), Math.abs(span.getMax()));
    double margin = 0.05 * (span.getMax() - span.getMin());
    if (margin <= Math.max(1e-14 * size, 1 / LARGEST)) {
      margin = log || size < 1e-290 ? 1 : Math.max(0.1 * size, whole ? 1 : 0);
    }
    if (scale == Scale.TIME && size < Times.LATEST) {
      margin = span.getMax() > span.getMin() ? margin : Times.DAY;
      return new Ruler(scale, whole, span.getMin() - margin, span.getMax() + margin);
    }
    return new Ruler(
        log ? scale : Scale.LINEAR, whole, span.getMin() - margin, span.getMax() + margin);
  }

  boolean log() {
    return scale == Scale.LOG;
  }

  /** Returns how far along the axis a position lies, from 0 to 1. */
  double share(double position) {
    return (position - from) / (to - from);
  }

  /** Returns a value in full, as the pointer shows it. */
  String describe(double value) {
    return scale == Scale.TIME ? Times.text(value) : Lettering.number(value, 7);
  }

  /** Returns this ruler with ticks between whole numbers too. */
  Ruler fractional() {
    return new Ruler(scale, false, from, to);
  }

  /** Returns where a value lies, or NaN for a gap. */
  double position(double value) {
    return Double.isFinite(value) ? position(value, log()) : Double.NaN;
  }

  private static double position(double value, boolean log) {
    return log ? StrictMath.log10(value) : Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  /** Returns round ticks, at most so many. */
  List<Tick> ticks(int most) {
    if (scale == Scale.TIME) {
      return Times.ticks(from, to, most);
    }
    if (!log()) {
      return ticksAt(multiples(from, to, most));
    }
    List<Tick> ticks = whole ? powers(2, 1) : powers(10, 1, 2, 5);
    if (!whole && ticks.size() > most) {
      ticks = powers(10, 1);
    }
    if (ticks.size() < 2) {
      return ticksAt(
          multiples(
              StrictMath.pow(10, from), Math.min(StrictMath.pow(10, to), Double.MAX_VALUE), most));
    }
    int stride = (ticks.size() + most - 1) / most;
    List<Tick> kept = new ArrayList<>();
    for (int i = 0; i < ticks.size(); i += stride) {
      kept.add(ticks.get(i));
    }
    return kept;
  }

  private List<BigDecimal> multiples(double low, double high, int most) {
    double length = Math.max(high - low, Double.MIN_NORMAL);
    int exponent = (int) Math.floor(StrictMath.log10(length / (most + 1)));
    for (exponent = whole ? Math.max(0, exponent) : exponent; ; exponent++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit, -exponent);
        BigDecimal first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING);
        BigDecimal last = BigDecimal.valueOf(high).divide(step, 0, RoundingMode.FLOOR);
        int count = last.subtract(first).intValue() + 1;
        if (count <= most) {
          List<BigDecimal> values = new ArrayList<>();
          for (int i = 0; i < count; i++) {
            values.add(first.add(BigDecimal.valueOf(i)).multiply(step));
          }
          return values;
        }
      }
    }
  }

  private List<Tick> powers(int base, int... digits) {
    List<BigDecimal> values = new ArrayList<>();
    double step = StrictMath.log10(base);
    int lowest = (int) Math.floor(from / step);
    for (int n = whole ? Math.max(0, lowest) : lowest; n * step <= to; n++) {
      BigDecimal power = base == 10 ? BigDecimal.valueOf(1, -n) : BigDecimal.valueOf(base).pow(n);
      for (int digit : digits) {
        values.add(power.multiply(BigDecimal.valueOf(digit)));
      }
    }
    return ticksAt(values);
  }

  private List<Tick> ticksAt(List<BigDecimal> values) {
    return values.stream()
        .map(value -> new Tick(position(value.doubleValue()), text(value)))
        .filter(tick -> tick.position() >= from && tick.position() <= to)
        .toList();
  }

  private static String text(BigDecimal value) {
    String plain = value.toPlainString();
    String scientific = value.signum() == 0 ? "0" : scientific(value.stripTrailingZeros());
    return (plain.length() <= Math.max(8, scientific.length()) ? plain : scientific)
        .replace('-', '−');
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
