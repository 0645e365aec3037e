package org.mutinfo.core.chart;

import java.util.List;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;

/**
 * A grid of panels with one legend. Start from {@link #of}, and draw it with {@link Picture}.
 *
 * @param title the text at the top, or empty
 * @param xLabel the name of every panel's x axis
 * @param yLabel the name of every panel's y axis
 * @param panels the panels, row by row; colours follow the order in which their labels first occur
 * @param xScale the scale of x
 * @param yScale the scale of y
 * @param sharedY whether all panels show the same range of y, or each its own
 * @param columns panels in a row, or 0 to fit them to the picture
 * @param crowd of more labels than this, the largest lines are named and the others recede
 */
public record Chart(
    String title,
    String xLabel,
    String yLabel,
    List<Panel> panels,
    Scale xScale,
    Scale yScale,
    boolean sharedY,
    int columns,
    int crowd) {

  /** More panels could not be read at any size that a screen shows. */
  public static final int MAX_PANELS = 400;

  /** Up to so many lines can be told apart by a ramp of colours, if they have an order. */
  private static final int CROWD = 30;

  /** Copies the list, and refuses more than {@link #MAX_PANELS} panels. */
  public Chart {
    panels = List.copyOf(panels);
    if (panels.size() > MAX_PANELS) {
      throw new InputException(
          "The chart would have "
              + panels.size()
              + " panels; the limit is "
              + MAX_PANELS
              + ". Filter the rows, or split them by fewer columns.");
    }
    if (columns < 0) {
      throw new InputException("A chart cannot have " + columns + " panels in a row.");
    }
  }

  /** Returns a chart with linear axes, in which each panel has its own range of y. */
  public static Chart of(String title, String xLabel, String yLabel, List<Panel> panels) {
    return new Chart(title, xLabel, yLabel, panels, Scale.LINEAR, Scale.LINEAR, false, 0, CROWD);
  }

  /** Returns this chart with another scale of x. */
  public Chart withXScale(Scale scale) {
    return new Chart(title, xLabel, yLabel, panels, scale, yScale, sharedY, columns, crowd);
  }

  /** Returns this chart with another scale of y. */
  public Chart withYScale(Scale scale) {
    return new Chart(title, xLabel, yLabel, panels, xScale, scale, sharedY, columns, crowd);
  }

  /** Returns this chart with one range of y for all panels, or with one for each. */
  public Chart withSharedY(boolean shared) {
    return new Chart(title, xLabel, yLabel, panels, xScale, yScale, shared, columns, crowd);
  }

  /** Returns this chart with so many panels in a row. */
  public Chart withColumns(int count) {
    return new Chart(title, xLabel, yLabel, panels, xScale, yScale, sharedY, count, crowd);
  }

  /** Returns this chart for lines that have no order, so that a ramp of colours would not help. */
  public Chart withUnorderedLines() {
    return new Chart(title, xLabel, yLabel, panels, xScale, yScale, sharedY, columns, 0);
  }

  List<HeatMap> maps() {
    return panels.stream().flatMap(panel -> Stream.ofNullable(panel.map())).toList();
  }

  List<Curve> curves() {
    return panels.stream().flatMap(panel -> panel.curves().stream()).toList();
  }
}
