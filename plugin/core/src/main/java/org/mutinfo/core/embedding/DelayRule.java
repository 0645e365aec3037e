package org.mutinfo.core.embedding;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;

/** A way to read an embedding delay off the curve I(lag). */
public sealed interface DelayRule {
  /** The text of the {@code rule} column. */
  String label();

  /**
   * The delay, if the curve has one.
   *
   * @param curve I(1), I(2) and so on; it ends at the first value that is missing
   */
  OptionalInt find(double[] curve);

  private static int usableLength(double[] curve) {
    int length = 0;
    while (length < curve.length && Double.isFinite(curve[length])) {
      length++;
    }
    return length;
  }

  /** A rule that weighs a curve against its scatter, and says why if it finds nothing. */
  sealed interface Judging extends DelayRule {
    /** The delay of a curve, whose lags may skip. */
    Delay read(LagCurve curve);

    @Override
    default OptionalInt find(double[] curve) {
      return read(LagCurve.of(Arrays.copyOf(curve, usableLength(curve)))).lag();
    }

    /** The rule for those who name none. */
    static Judging usual(boolean twoColumns) {
      return twoColumns ? Peak.STANDARD : Valley.STANDARD;
    }
  }

  /** The bottom of the first valley after which the curve rises by more than chance. */
  record Valley() implements Judging {
    /** The rule has no settings. */
    public static final Valley STANDARD = new Valley();

    @Override
    public String label() {
      return "valley";
    }

    @Override
    public Delay read(LagCurve curve) {
      return new ValleySearch(curve).find();
    }
  }

  /** The lag of the largest value, of either sign, if that is more than chance. */
  record Peak() implements Judging {
    /** The rule has no settings. */
    public static final Peak STANDARD = new Peak();

    @Override
    public String label() {
      return "peak";
    }

    @Override
    public Delay read(LagCurve curve) {
      return PeakSearch.find(curve);
    }
  }

  /**
   * The first local minimum: strictly lower than the window to its left, and at least as low as the
   * window to its right. Lag 0 is no rival.
   *
   * @param window how many lags are compared on each side; the last that many cannot win
   */
  record Minimum(int window) implements DelayRule {
    /** One lag on each side. */
    public static final Minimum STANDARD = new Minimum(1);

    /** Refuses a window out of range. */
    public Minimum {
      Limits.within("The window", window, 1, Limits.LIST_ENTRIES);
    }

    @Override
    public String label() {
      return new Label("minimum").with("window", window, STANDARD.window).text();
    }

    @Override
    public OptionalInt find(double[] curve) {
      return IntStream.rangeClosed(1, usableLength(curve) - window)
          .filter(lag -> isLowest(curve, lag - 1))
          .findFirst();
    }

    private boolean isLowest(double[] curve, int at) {
      for (int step = 1; step <= window; step++) {
        if (curve[at] > curve[at + step] || (step <= at && curve[at] >= curve[at - step])) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * The first lag whose I is below a share of I(1), for curves that fall without a minimum. There
   * is none unless I(1) is above zero.
   *
   * @param share between 0 and 1
   */
  record Decay(double share) implements DelayRule {
    /** The customary share, 1/e. */
    public static final Decay STANDARD = new Decay(1 / Math.E);

    /** Refuses a share out of range. */
    public Decay {
      if (!(share > 0 && share < 1)) {
        throw new InputException(
            "The share of I(1) must lie between 0 and 1, not " + Label.number(share) + ".");
      }
    }

    @Override
    public String label() {
      return new Label("decay").with("share", share, STANDARD.share).text();
    }

    @Override
    public OptionalInt find(double[] curve) {
      return IntStream.rangeClosed(2, usableLength(curve))
          .filter(lag -> curve[0] > 0 && curve[lag - 1] < share * curve[0])
          .findFirst();
    }
  }
}
