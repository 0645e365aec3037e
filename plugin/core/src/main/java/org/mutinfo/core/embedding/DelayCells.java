package org.mutinfo.core.embedding;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Unit;

/** Writes a delay as the cells of {@link DelayColumns#ALL}. */
final class DelayCells {
  private DelayCells() {}

  static @Nullable Integer cell(OptionalInt lag) {
    return lag.isPresent() ? lag.getAsInt() : null;
  }

  /** The information at the delay, in a unit. */
  static @Nullable Double information(Delay delay, LagCurve curve, Unit unit) {
    return delay.lag().isPresent() ? unit.fromNats(curve.at(delay.lag().getAsInt())) : null;
  }

  /**
   * The appended cells.
   *
   * @param names the value column's, and the second column's if the rule is to name a leader
   */
  static @Nullable Object[] of(
      Delay delay, Autocorrelation linear, Optional<String> note, List<String> names) {
    Optional<Delay.Span> valley = delay.valley();
    String leader = null;
    String text = note.orElse(null);
    if (names.size() == 2 && valley.isEmpty() && delay.outcome() == Delay.Outcome.FOUND) {
      int lag = delay.lag().orElseThrow();
      leader = names.get(lag > 0 ? 1 : 0);
      text =
          String.format(
              Locale.ROOT,
              "%s leads %s by %d %s.",
              NumberList.quote(leader),
              NumberList.quote(names.get(lag > 0 ? 0 : 1)),
              Math.abs(lag),
              Math.abs(lag) == 1 ? "row" : "rows");
    }
    return new @Nullable Object[] {
      valley.map(Delay.Span::from).orElse(null),
      valley.map(Delay.Span::to).orElse(null),
      valley.map(Delay.Span::width).orElse(null),
      cell(linear.firstZero()),
      cell(linear.decay()),
      leader,
      text
    };
  }
}
