package org.mutinfo.core.chart;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** Reads the starts of windows as places on an axis: numbers, or dates and times in ISO form. */
final class Starts {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** The hosts' own date cells print themselves in these forms too. */
  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder()
          .appendPattern("uuuu-MM[-dd]['T'][ ]")
          .appendOptional(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("[XXX][XX][X]['['VV']']")
          .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private final Map<Object, Double> known = new HashMap<>();
  private @Nullable Scale scale;
  private @Nullable ZoneOffset offset;

  /** The scale that the cells so far call for. */
  Scale scale() {
    return scale == null ? Scale.LINEAR : scale;
  }

  /** Whether this is the start of a window, and not a user's own group of that name. */
  static boolean canRead(@Nullable Object cell) {
    return cell == null || isNumber(cell) || parse(cell.toString()).isPresent();
  }

  /** The cell's place, or NaN if it is missing. */
  double place(@Nullable Object cell) {
    return cell == null ? Double.NaN : known.computeIfAbsent(cell, this::read);
  }

  private double read(Object cell) {
    Scale needed = isNumber(cell) ? Scale.LINEAR : Scale.TIME;
    double place =
        needed == Scale.LINEAR ? Double.parseDouble(cell.toString()) : seconds(cell.toString());
    if (scale != null && scale != needed) {
      throw new InputException(
          "The column 'start' mixes numbers and dates, which cannot share an axis. Plot them apart.");
    }
    scale = needed;
    return place;
  }

  private double seconds(String text) {
    TemporalAccessor time =
        parse(text)
            .orElseThrow(
                () ->
                    new InputException(
                        "The start "
                            + NumberList.quote(text)
                            + " is neither a number nor a time such as 2024-03-31T14:00."));
    LocalDateTime local =
        LocalDateTime.of(
            Objects.requireNonNullElse(time.query(TemporalQueries.localDate()), LocalDate.EPOCH),
            Objects.requireNonNullElse(
                time.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT));
    ZoneOffset own = time.query(TemporalQueries.offset());
    if (own == null) {
      return Times.seconds(local);
    }
    // One clock for the whole axis, so that the end of summer time does not fold it.
    offset = Objects.requireNonNullElse(offset, own);
    return Times.seconds(local) - own.getTotalSeconds() + offset.getTotalSeconds();
  }

  private static boolean isNumber(Object cell) {
    return cell instanceof Number || NUMBER.matcher(cell.toString()).matches();
  }

  private static Optional<TemporalAccessor> parse(String text) {
    try {
      return Optional.of(
          (text.indexOf(':') == 2 ? DateTimeFormatter.ISO_TIME : DATE).parse(text.strip()));
    } catch (DateTimeParseException noTime) {
      return Optional.empty();
    }
  }
}
