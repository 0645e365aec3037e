package org.mutinfo.core.embedding;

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

  /** The middle of the first valley after which the curve rises clear of its scatter. */
  record Valley() implements DelayRule {
    /** The rule has no settings. */
    public static final Valley STANDARD = new Valley();

    @Override
    public String label() {
      return "valley";
    }

    @Override
    public OptionalInt find(double[] curve) {
      int length = usableLength(curve);
      double[] bends =
          IntStream.range(2, length)
              .mapToDouble(i -> Math.abs(curve[i] - 2 * curve[i - 1] + curve[i - 2]))
              .sorted()
              .toArray();
      int low = 0;
      for (int i = 1; i < length && bends.length > 0; i++) {
        low = curve[i] < curve[low] ? i : low;
        double clear = Math.min(0.2, 0.01 + 3 * bends[bends.length / 2]);
        if (low > 0 && curve[i] - curve[low] > clear) {
          return OptionalInt.of(low + 1);
        }
      }
      return OptionalInt.empty();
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
