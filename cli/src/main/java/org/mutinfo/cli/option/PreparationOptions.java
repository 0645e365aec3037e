package org.mutinfo.cli.option;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.Preparation;
import org.mutinfo.core.pipeline.SeriesSelection;
import picocli.CommandLine.Option;

/** The flags that divide a file's rows into series, and say what is done to those first. */
public final class PreparationOptions {
  /** The trends that can be removed. */
  private enum Trend {
    NONE,
    LINEAR
  }

  @Option(
      names = "--group",
      paramLabel = "NAMES|none",
      order = 110,
      description =
          "Columns that tell series apart. Default: realization, and system, length and noise where they do.")
  private @Nullable String group;

  @Option(
      names = "--time",
      paramLabel = "NAME|none",
      order = 111,
      description = "Place the rows on this column's regular grid, and give lags in time too.")
  private @Nullable String time;

  @Option(
      names = "--detrend",
      paramLabel = "linear",
      order = 112,
      description = "Remove a straight line from each series.")
  private @Nullable String detrend;

  @Option(
      names = "--season",
      paramLabel = "ROWS",
      order = 113,
      description = "Remove a cycle of this period, as in 24 or 365.25.")
  private @Nullable String season;

  @Option(
      names = "--segment",
      paramLabel = "ROWS",
      order = 114,
      description = "Take each window of so many rows as a series.")
  private @Nullable String segment;

  @Option(
      names = "--step",
      paramLabel = "ROWS",
      order = 115,
      description = "From one window's start to the next. Default: the segment.")
  private @Nullable String step;

  /** Whether any of the flags is given. */
  public boolean isGiven() {
    return Stream.of(group, time, detrend, season, segment, step).anyMatch(Objects::nonNull);
  }

  /** The selection of these columns, with all names as they were typed. */
  public SeriesSelection selection(
      @Nullable String column, @Nullable String with, @Nullable ColumnSet columns) {
    if (step != null && segment == null) {
      throw new InputException("--step needs --segment.");
    }
    return new SeriesSelection(
        column,
        with,
        group == null ? null : NumberList.entries("--group", group),
        columns,
        new Preparation(
            time,
            List.of(),
            detrend != null && Choice.of("--detrend", detrend, Trend.class) == Trend.LINEAR,
            season == null ? 0 : NumberList.decimal("--season", season),
            segment == null ? 0 : NumberList.integer("--segment", segment, 2, Limits.LENGTH),
            step == null ? 0 : NumberList.integer("--step", step, 1, Limits.LENGTH)));
  }
}
