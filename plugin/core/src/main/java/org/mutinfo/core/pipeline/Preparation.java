package org.mutinfo.core.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;

/**
 * What happens to a table's series before a computation sees them, in this order.
 *
 * @param time the column on whose regular grid the rows are placed; null to go by the rows, after a
 *     look for a time column; {@link #NO_TIME} to take them as they come
 * @param missing numbers and words that stand for a missing value
 * @param detrend whether a straight line is removed
 * @param season the period in rows of a cycle that is removed, or 0
 * @param segment the rows in a window, or 0 for whole series
 * @param step the rows from one window's start to the next; 0 stands for the segment
 */
public record Preparation(
    @Nullable String time,
    List<String> missing,
    boolean detrend,
    double season,
    int segment,
    int step) {
  /** As the time column, says that the table has none. */
  public static final String NO_TIME = "<none>";

  /** Whole series as they stand. */
  public static final Preparation NONE = new Preparation(null, List.of(), false, 0, 0, 0);

  /** Refuses periods and windows that mean nothing. */
  public Preparation {
    missing = List.copyOf(missing);
    if (season != 0 && !(season >= 2 && season <= Limits.LENGTH)) {
      throw new InputException(
          "A season must last at least 2 rows and fit into a series, unlike "
              + Label.number(season)
              + ".");
    }
    if (segment != 0) {
      Limits.within("The rows in a segment", segment, 2, Limits.LENGTH);
    }
    step = step == 0 ? segment : Limits.within("The step between segments", step, 1, Limits.LENGTH);
  }

  /** The same with this time column. */
  public Preparation withTime(@Nullable String column) {
    return new Preparation(column, missing, detrend, season, segment, step);
  }

  /** The same with these marks for missing values. */
  public Preparation withMissing(List<String> marks) {
    return new Preparation(time, marks, detrend, season, segment, step);
  }

  /** The same, removing a line, a cycle of this many rows (0 for none), or both. */
  public Preparation removing(boolean line, double period) {
    return new Preparation(time, missing, line, period, segment, step);
  }

  /** The same in windows of so many rows, which start so many rows apart. */
  public Preparation inSegments(int rows, int apart) {
    return new Preparation(time, missing, detrend, season, rows, apart);
  }

  /** Whether the rows are placed on the grid of a chosen time column. */
  public boolean placesRows() {
    return time != null && !time.equals(NO_TIME);
  }
}
