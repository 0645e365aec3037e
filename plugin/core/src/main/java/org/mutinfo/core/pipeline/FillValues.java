package org.mutinfo.core.pipeline;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.mutinfo.core.Label;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/**
 * Numbers that stand for a missing value. Left in, they make sensors that fail together look
 * coupled.
 */
final class FillValues {
  /** What instruments and archives write: nines, the ends of integer types, huge numbers. */
  private static final Pattern CUSTOMARY =
      Pattern.compile(
          "-?(9{2,}(\\.9+)?|3276[78]|65535|214748364[78])|-(9(\\.9+)?|1|[1-9]0{2,}|8{3,}|7{3,})");

  /** The marks that are also looked for amid the values. */
  private static final double[] NINES = {-9999, -999.9, -999, -99.99, 999.9, 9999};

  private static final double HUGE = 1e19;

  /** With fewer other values, an extreme is as likely one state of several. */
  private static final int OTHER_VALUES = 6;

  private final double[] marks;

  /** Takes those of the marks that are numbers. */
  FillValues(List<String> words) {
    marks =
        words.stream()
            .filter(word -> word.matches("[+-]?\\d*\\.?\\d+([eE][+-]?\\d+)?"))
            .mapToDouble(Double::parseDouble)
            .toArray();
  }

  /** The values with gaps for the marks, also where those went through single precision. */
  double[] marked(double[] values) {
    if (marks.length == 0) {
      return values;
    }
    double[] marked = values.clone();
    for (int t = 0; t < marked.length; t++) {
      marked[t] = isMark(marked[t]) ? Double.NaN : marked[t];
    }
    return marked;
  }

  boolean isMark(double value) {
    for (double mark : marks) {
      if (value == mark || value == (float) mark) {
        return true;
      }
    }
    return false;
  }

  /** Warns of a value that stands apart, or piles up, as no measurement would. */
  static void suspect(double[] values, Run run) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (!(value >= low && value <= high) && Double.isFinite(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    if (low < high) {
      suspect(values, low, high, run);
      suspect(values, high, low, run);
    }
    for (double nines : NINES) {
      if (low < nines && nines < high && isPile(values, nines)) {
        warn(Label.number(nines), "recurs far more often than the values around it", run);
      }
    }
  }

  private static boolean isPile(double[] values, double mark) {
    long count = Arrays.stream(values).filter(v -> v == mark).count();
    if (count < 5) {
      return false;
    }
    double[] near =
        Arrays.stream(values).filter(v -> v != mark && Math.abs(v / mark - 1) < 0.02).toArray();
    return count * Arrays.stream(near).distinct().count() >= 5L * near.length;
  }

  private static void warn(String value, String sign, Run run) {
    run.warn(
        Warnings.Gravity.INPUT,
        value
            + " in {column} "
            + sign
            + "{each}; if it marks missing data, list it as a missing value (--missing "
            + value
            + ").");
  }

  private static void suspect(double[] values, double extreme, double opposite, Run run) {
    int count = 0;
    for (double value : values) {
      count += value == extreme ? 1 : 0;
    }
    if (count == 1 && Math.abs(extreme) < 99) {
      return;
    }
    String text = Label.number(extreme);
    boolean customary =
        Math.abs(extreme) > HUGE
            || CUSTOMARY.matcher(text).matches()
            || (extreme == (float) extreme
                && CUSTOMARY.matcher(Float.toString((float) extreme)).matches());
    if (!customary && count < 3) {
      return;
    }
    // The other end may be a mark too, which must not hide this one.
    double[] others =
        Arrays.stream(values)
            .filter(v -> Double.isFinite(v) && v != extreme && v != opposite)
            .toArray();
    long distinct = Arrays.stream(others).distinct().limit(5 * OTHER_VALUES).count();
    if (distinct < (customary ? 1 : OTHER_VALUES)) {
      return;
    }
    DoubleSummaryStatistics rest = Arrays.stream(others).summaryStatistics();
    double gap = extreme < opposite ? rest.getMin() - extreme : extreme - rest.getMax();
    double range = rest.getMax() - rest.getMin();
    boolean loneNegative = extreme < -1 && rest.getMin() >= 0;
    // A machine that is off for much of the time reads a true zero.
    boolean apart =
        customary
            ? gap > (count < 3 ? range : range / 4) || (loneNegative && count > 1)
            : gap > range && (extreme != 0 || count < values.length / 5);
    // Values that are rounded to hundreds all stand apart.
    if (apart && (distinct == 5 * OTHER_VALUES || gap * (double) (distinct - 1) > 3 * range)) {
      warn(text, "lies far from all other values", run);
    }
  }
}
