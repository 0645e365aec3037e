package org.mutinfo.core.embedding;

import java.util.Optional;
import java.util.OptionalInt;
import org.mutinfo.core.Run;

/**
 * What a rule reads off a curve.
 *
 * @param outcome whether there is a delay, and why not
 * @param lag the delay in rows, if there is one
 * @param valley the lags that are about as good, if the rule looks for a valley and finds one
 */
public record Delay(Outcome outcome, OptionalInt lag, Optional<Span> valley) {
  /**
   * A range of lags.
   *
   * @param from the first
   * @param to the last
   */
  public record Span(int from, int to) {
    /** The number of lags. */
    public int width() {
      return to - from + 1;
    }
  }

  /** The cases. Each but {@link #FOUND} has a cause to tell, and advice. */
  public enum Outcome {
    FOUND("", ""),
    TOO_FEW(
        "there are too few estimates to show a shape",
        "give a longer series with fewer gaps, or more lags"),
    CONSTANT("the values never change", "check that this is the right column"),
    INDEPENDENT(
        "there is no dependence beyond the scatter, as for white noise",
        "no delay is better than lag 1, and an embedding will show no structure"),
    FLAT(
        "the dependence is equally strong at all lags, as for a few values that repeat exactly",
        "use lag 1"),
    ONLY_FALLS(
        "apart from chance the curve only falls, as for a map or for noise with memory",
        "use lag 1 for a map, and otherwise the autocorrelation's 1/e lag"),
    STILL_FALLS(
        "the curve only falls up to the last lag",
        "raise the largest lag, or use lag 1 if the series is a map"),
    TREND(
        "the curve only falls, and the series has a trend",
        "remove the trend, or use the differences between rows"),
    NO_PEAK(
        "the largest value is no more than chance and scatter could give",
        "neither column can be said to lead at these lags"),
    AT_THE_END(
        "the largest value lies at the end of the lags",
        "widen them, since the peak may lie beyond"),
    SIMULTANEOUS(
        "the peak cannot be told from lag 0", "take the columns to move together, with no leader"),
    TWO_SIDED(
        "the curve is about as high on the other side of lag 0, as for a shared cycle",
        "remove the cycle to see which column leads");

    private final String cause;
    private final String advice;

    Outcome(String cause, String advice) {
      this.cause = cause;
      this.advice = advice;
    }
  }

  static Delay none(Outcome why) {
    return new Delay(why, OptionalInt.empty(), Optional.empty());
  }

  static Delay at(int lag, Outcome outcome) {
    return new Delay(outcome, OptionalInt.of(lag), Optional.empty());
  }

  /** One sentence on a delay that is missing or needs care, and otherwise none. */
  public Optional<String> note() {
    return outcome == Outcome.FOUND ? Optional.empty() : Optional.of(sentence(outcome.advice));
  }

  /** The same, with the autocorrelation's lag where that is the advice. */
  Optional<String> note(Autocorrelation linear) {
    if (outcome != Outcome.ONLY_FALLS || linear.decay().isEmpty()) {
      return note();
    }
    int decay = linear.decay().getAsInt();
    return Optional.of(sentence(decay == 1 ? "use lag 1" : outcome.advice + ", which is " + decay));
  }

  private String sentence(String advice) {
    return Character.toUpperCase(outcome.cause.charAt(0))
        + outcome.cause.substring(1)
        + "; "
        + advice
        + ".";
  }

  /** Warns of such a delay. A peak at lag 0 is an answer like any other. */
  void warn(String opening, Run run) {
    if (outcome != Outcome.FOUND && outcome != Outcome.SIMULTANEOUS) {
      run.warn(
          "%s no %s{each}: %s; %s."
              .formatted(
                  opening,
                  lag.isPresent() ? "sure delay" : "delay",
                  outcome.cause,
                  outcome.advice));
    }
  }
}
