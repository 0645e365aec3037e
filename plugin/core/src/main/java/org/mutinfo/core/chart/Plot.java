package org.mutinfo.core.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.result.OtherTable;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/**
 * Turns a result table into a chart. Every column that says what a row is about goes to the x axis,
 * to the lines or to the panels, so rows of different series never share a line. Realizations
 * become a mean with a band. Pairs of columns become a heat map, and so do windows at several lags.
 * Start from {@link #AUTOMATIC}.
 *
 * @param title empty for the values that all rows share
 * @param x the quantity along the x axis
 * @param y the column to draw; null for the mutual information, but the RMSE of a consistency
 *     table, the range of a sensitivity table and r of a table of pairs
 * @param lag the column that holds the lag; null for the one that is named so
 * @param lines the columns that tell lines apart; null for the value columns' names, the estimator
 *     and its setting. Each combination of the remaining columns gets a panel
 * @param band what to shade, where the table has it
 * @param marks what to ring on curves of I against the lag
 * @param sharedY whether all panels show one range of y
 */
public record Plot(
    String title,
    Axis x,
    @Nullable String y,
    @Nullable String lag,
    @Nullable List<String> lines,
    Band band,
    Marks marks,
    boolean sharedY) {
  /** Everything is looked up in the table. */
  public static final Plot AUTOMATIC =
      new Plot("", Axis.AUTOMATIC, null, null, null, Band.QUANTILES, Marks.DELAY, false);

  private static final String LAG = Columns.LAG.name();
  private static final String LENGTH = Columns.LENGTH.name();

  /** What runs along the x axis. */
  public enum Axis {
    /**
     * The start of windows, or else the lag; but the length for errors, for delays, and where only
     * the length varies.
     */
    AUTOMATIC,
    /** The lag. */
    LAG,
    /** The length, on a logarithmic scale. */
    LENGTH,
    /** The noise level. */
    NOISE,
    /** The start of each window, with a line for each lag. */
    START
  }

  /** What is ringed. */
  public enum Marks {
    /**
     * What the default rule finds: the valley of one column's curve, or the peak of two columns'.
     */
    DELAY,
    /** The first local minimum, however shallow. */
    FIRST_MINIMUM,
    /** Nothing. */
    NONE
  }

  /** Copies the list. */
  public Plot {
    lines = lines == null ? null : List.copyOf(lines);
  }

  /** A plot that rings the first minimum, or nothing. */
  public Plot(
      String title,
      Axis x,
      @Nullable String y,
      @Nullable List<String> lines,
      Band band,
      boolean firstMinimum,
      boolean sharedY) {
    this(title, x, y, null, lines, band, firstMinimum ? Marks.FIRST_MINIMUM : Marks.NONE, sharedY);
  }

  /** Returns this plot with a title. */
  public Plot withTitle(String text) {
    return new Plot(text, x, y, lag, lines, band, marks, sharedY);
  }

  /** Returns this plot with another x axis. */
  public Plot withX(Axis axis) {
    return new Plot(title, axis, y, lag, lines, band, marks, sharedY);
  }

  /** Returns this plot with a line for each combination of these columns. */
  public Plot withLines(String... columns) {
    return new Plot(title, x, y, lag, List.of(columns), band, marks, sharedY);
  }

  /** Returns this plot with another band. */
  public Plot withBand(Band other) {
    return new Plot(title, x, y, lag, lines, other, marks, sharedY);
  }

  /** Returns this plot with rings around the plain first minimum, or without any. */
  public Plot withFirstMinimum(boolean ringed) {
    return new Plot(
        title, x, y, lag, lines, band, ringed ? Marks.FIRST_MINIMUM : Marks.NONE, sharedY);
  }

  /** Returns this plot with one range of y, or one for each panel. */
  public Plot withSharedY(boolean shared) {
    return new Plot(title, x, y, lag, lines, band, marks, shared);
  }

  /** Refuses tables with such columns, if {@link #chart} would, before there are any rows. */
  public void check(Schema data, @Nullable Schema reference) {
    Quantity quantity = quantity(data);
    quantity.xColumn(x);
    List<String> choices = lineChoices(data);
    for (String column : Objects.requireNonNullElse(lines, List.<String>of())) {
      quantity.requireKey(column, "tell lines apart");
      if (!choices.contains(column)) {
        throw new InputException(
            quantity.xColumn(x).equals(Quantity.COLUMN)
                ? "This table is drawn as a heat map, which has no lines. Leave the lines automatic."
                : "The column '"
                    + column
                    + "' is on the x axis, so it cannot also tell lines apart.");
      }
    }
    if (reference != null) {
      referenceQuantity(quantity, reference);
    }
  }

  /** The column of such a table that is drawn. */
  public String valueColumn(Schema data) {
    return quantity(data).name;
  }

  /** The columns of such a table that can tell this plot's lines apart. */
  public List<String> lineChoices(Schema data) {
    Quantity quantity = quantity(data);
    String along = quantity.xColumn(x);
    // Windows leave the axis open: lines by lag run along the start, and lines by start along the
    // lag.
    boolean open =
        x == Axis.AUTOMATIC
            && along.equals(LAG)
            && quantity.keys.contains(Quantity.START)
            && !isLine(Quantity.START);
    return quantity.keys.stream()
        .filter(key -> !along.equals(Quantity.COLUMN) && (open || !key.equals(along)))
        .toList();
  }

  /**
   * Draws up a table.
   *
   * @param data any result, or another table with a lag and a value
   * @param reference true values or estimates, drawn dashed beside the lines that agree with them
   *     in all shared columns but the length. Of several lengths the longest is used. Null for none
   */
  public Chart chart(Table data, @Nullable Table reference, Run run) {
    check(data.schema(), reference == null ? null : reference.schema());
    Quantity quantity = quantity(data.schema());
    Rows rows = quantity.rows(OtherTable.withLag(data, lag), run.part(0.6));
    Set<String> varying = x == Axis.AUTOMATIC ? varying(rows, run.part(0.1)) : Set.of();
    String along = along(quantity, varying);
    boolean byTime =
        along.equals(Quantity.START)
            && varying.contains(LAG)
            && !isLine(LAG)
            && rows.schema().column(rows.schema().require(LAG)).type().isNumber();
    if (reference != null && (byTime || along.equals(Quantity.COLUMN))) {
      run.warn(
          Warnings.Gravity.NOTE,
          "A heat map shows no reference; choose the lag as the x axis to see it.");
    }
    if (along.equals(Quantity.COLUMN)) {
      return new PairMaps(quantity, rows).chart(title, run.part(0.3));
    }

    Traces traces = new Traces(rows, along, band, run.part(0.2));
    var arrangement = new Arrangement(traces, byTime ? List.of(LAG) : lineColumns(traces), run);
    String heading = title.isBlank() ? arrangement.title() : title;
    String label = quantity.label(traces.unit);
    if (byTime) {
      return Chart.of(heading, along, LAG, arrangement.maps(label, run)).withXScale(traces.scale);
    }
    References references =
        reference == null
            ? quantity
                .ownReference()
                .map(own -> References.of(own, rows.table(), traces, run))
                .orElse(References.NONE)
            : References.of(
                referenceQuantity(quantity, reference.schema()), reference, traces, run);
    boolean curves = quantity.isInformation() && along.equals(LAG);
    Chart chart =
        Chart.of(
                heading,
                along.equals(Columns.NOISE.name()) ? "noise level" : along,
                label,
                arrangement.panels(references, curves ? marks : Marks.NONE, run))
            .withXScale(traces.scale)
            .withSharedY(sharedY);
    return arrangement.linesHaveOrder() ? chart : chart.withUnorderedLines();
  }

  private Quantity quantity(Schema data) {
    return new Quantity(OtherTable.withLag(data, lag), y);
  }

  private boolean isLine(String column) {
    return lines != null && lines.contains(column);
  }

  /** The keys that vary, of those that could be the x axis. */
  private static Set<String> varying(Rows rows, Run run) {
    List<String> axes =
        Stream.of(LAG, LENGTH, Quantity.START, Quantity.COLUMN, Quantity.WITH)
            .filter(rows.keys()::contains)
            .toList();
    return Rows.samples(rows.table(), axes, run).entrySet().stream()
        .filter(cells -> cells.getValue().size() > 1)
        .filter(
            cells ->
                !cells.getKey().equals(Quantity.START)
                    || cells.getValue().stream().allMatch(Starts::canRead))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /**
   * The column along x. Where the usual one would give lines of one dot, another takes its place.
   */
  private String along(Quantity quantity, Set<String> varying) {
    String usual = quantity.xColumn(x);
    if (isLine(usual) || (varying.contains(Quantity.START) && !isLine(Quantity.START))) {
      return Quantity.START;
    }
    if (varying.contains(usual)) {
      return usual;
    }
    if (usual.equals(LAG) && varying.contains(LENGTH) && !isLine(LENGTH)) {
      return LENGTH;
    }
    boolean named =
        quantity.keys.contains(Quantity.COLUMN)
            && (varying.contains(Quantity.COLUMN) || varying.contains(Quantity.WITH));
    return named && lines == null ? Quantity.COLUMN : usual;
  }

  private List<String> lineColumns(Traces traces) {
    Set<String> usual = new HashSet<>(Caption.METHOD);
    usual.addAll(List.of(Quantity.COLUMN, Quantity.WITH));
    if (traces.along.equals(Quantity.START) || x == Axis.LAG) {
      usual.add(x == Axis.LAG ? Quantity.START : LAG);
    }
    return traces.keys.stream().filter(lines == null ? usual::contains : lines::contains).toList();
  }

  private static Quantity referenceQuantity(Quantity data, Schema reference) {
    if (!data.isInformation()) {
      throw new InputException(
          "A reference can be drawn only beside the mutual information. Remove it, or draw the"
              + " mean.");
    }
    try {
      return Quantity.information(reference);
    } catch (InputException e) {
      throw new InputException("The reference: " + e.getMessage(), e);
    }
  }
}
