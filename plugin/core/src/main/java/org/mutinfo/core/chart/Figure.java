package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Places a chart's title, panels, axis labels and legend on a sheet. */
final class Figure {
  private static final double MARGIN = 12;
  private static final double TITLE = 26;
  private static final double PANEL_TITLE = 22;

  private static final double AXIS_LABEL = 20;
  private static final double PANEL_GAP = 12;

  /** A panel with its title and ticks, below which they would crowd out the curves. */
  private static final double LEAST_CELL_WIDTH = 200;

  private static final double LEAST_CELL_HEIGHT = 150;

  /** The height of a pleasant panel over its width. */
  private static final double SHAPE = 0.72;

  private final Chart chart;
  private final List<Panel> panels;
  private final double width;
  private final double height;
  private final Palette palette;
  private final Legend legend;
  private final boolean hasMaps;
  private final int columns;

  private Figure(Chart chart, Palette palette, double width, double height) {
    this.chart = chart;
    this.panels = chart.panels().isEmpty() ? List.of(new Panel("", List.of())) : chart.panels();
    this.width = width;
    this.height = height;
    this.palette = palette;
    this.hasMaps = !chart.maps().isEmpty();
    this.legend = new Legend(chart, palette, width - 2 * MARGIN);
    this.columns = chart.columns() > 0 ? Math.min(chart.columns(), panels.size()) : bestColumns();
  }

  /**
   * Lays the chart out on the smallest sheet of these proportions, from this size on, that holds
   * it.
   */
  static Figure fitted(Chart chart, double width, double height) {
    var palette = new Palette(chart);
    for (double zoom = 1; ; zoom *= 1.1) {
      var figure = new Figure(chart, palette, zoom * width, zoom * height);
      Rectangle2D cell = figure.cell(0, figure.columns);
      if (cell.getWidth() >= LEAST_CELL_WIDTH && cell.getHeight() >= LEAST_CELL_HEIGHT) {
        return figure;
      }
    }
  }

  /** The height at which the panels have a pleasant shape. */
  static double naturalHeight(Chart chart, double width) {
    int count = Math.max(1, chart.panels().size());
    int most = (int) Math.max(1, width / (chart.maps().isEmpty() ? 250 : 400));
    int columns = chart.columns() > 0 ? Math.min(chart.columns(), count) : evenColumns(count, most);
    double sheet = Math.max(width, columns * LEAST_CELL_WIDTH + 2 * MARGIN + AXIS_LABEL);
    var figure = new Figure(chart, new Palette(chart), sheet, 0);
    double cell = figure.cell(0, columns).getWidth();
    double row = Math.max(LEAST_CELL_HEIGHT + 30, Math.min(SHAPE * cell + 20, 0.52 * sheet));
    for (HeatMap map : chart.maps().stream().limit(1).toList()) {
      double needed =
          new MapPlane(map, ColourBar.of(chart.maps()), chart.xScale())
              .naturalHeight(cell - PANEL_GAP);
      row = Double.isNaN(needed) ? row : Math.max(LEAST_CELL_HEIGHT, needed + figure.above());
    }
    return (figure.top() + figure.rows(columns) * row + figure.bottom()) * width / sheet;
  }

  private static int evenColumns(int count, int most) {
    if (count == 4 && most >= 2) {
      return 2;
    }
    int rows = (count + most - 1) / most;
    return (count + rows - 1) / rows;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  /** What a reader who cannot see the picture is told. */
  String description() {
    String content =
        hasMaps
            ? "Map of " + chart.maps().get(0).quantity()
            : chart.yLabel() + " against " + chart.xLabel();
    return Lettering.printable(chart.title().isBlank() ? content : chart.title());
  }

  void draw(Sheet sheet) {
    Graphics2D g = sheet.graphics();
    Lettering.prepare(g);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    sheet.fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
    Lettering.TITLE.drawCentred(sheet, chart.title(), width / 2, MARGIN + 14, width - 2 * MARGIN);

    List<Plane> planes = planes();
    double beside = planes.stream().mapToDouble(plane -> plane.beside(room(0, 0))).max().orElse(0);
    Rectangle2D all = null;
    for (int i = 0; i < planes.size(); i++) {
      Rectangle2D frame = planes.get(i).frame(room(i, beside));
      drawPanel(sheet, i, planes.get(i), frame);
      all = all == null ? frame : all.createUnion(frame);
    }
    if (all != null && !panels.stream().allMatch(Panel::isEmpty)) {
      drawAxisLabels(sheet, all);
      if (hasMaps) {
        ColourBar.of(chart.maps()).draw(sheet, all);
      }
    }
    legend.draw(sheet, MARGIN, height - MARGIN - legend.height());
  }

  /** A panel's cell without its title, and without so much on its left. */
  private Rectangle2D room(int index, double beside) {
    Rectangle2D cell = cell(index, columns);
    return new Rectangle2D.Double(
        Math.rint(cell.getX() + beside),
        Math.rint(cell.getY() + above()),
        Math.rint(cell.getWidth() - beside - PANEL_GAP),
        Math.rint(cell.getHeight() - above()));
  }

  private double above() {
    return panels.stream().allMatch(panel -> panel.title().isBlank()) ? 4 : PANEL_TITLE;
  }

  private void drawPanel(Sheet sheet, int index, Plane plane, Rectangle2D frame) {
    Panel panel = panels.get(index);
    double room = Math.max(frame.getWidth() + 2 * PANEL_GAP, LEAST_CELL_WIDTH - 2 * PANEL_GAP);
    Lettering.PANEL_TITLE.drawCentred(
        sheet, panel.title(), frame.getCenterX(), frame.getY() - 7, room);
    if (panel.isEmpty()) {
      sheet.fill(frame, new Color(0xF4F4F4));
      Lettering.AXIS_LABEL.drawCentred(
          sheet, "No values to plot", frame.getCenterX(), frame.getCenterY() + 4, room);
      return;
    }
    List<String> corners =
        Stream.of(frame.getX(), frame.getY(), frame.getMaxX(), frame.getMaxY())
            .map(Lettering::place)
            .toList();
    sheet.part(
        Sheet.Part.PANEL,
        panel.title(),
        () -> Stream.of(corners, List.of(chart.xLabel(), chart.yLabel())),
        () -> plane.draw(sheet, frame, room(index, 0)));
  }

  private void drawAxisLabels(Sheet sheet, Rectangle2D frames) {
    double baseline = frames.getMaxY() + Axes.BELOW + 9;
    Lettering.AXIS_LABEL.drawCentred(
        sheet, chart.xLabel(), frames.getCenterX(), baseline, frames.getWidth());
    sheet.upwards(
        MARGIN + 10,
        frames.getCenterY(),
        () ->
            Lettering.AXIS_LABEL.drawCentred(
                sheet, chart.yLabel(), 0, 0, frames.getHeight() + 2 * MARGIN));
  }

  private List<Plane> planes() {
    double[] xs =
        chart.curves().stream()
            .flatMap(c -> c.points().stream())
            .mapToDouble(Curve.Point::x)
            .toArray();
    Ruler x = Ruler.spanning(xs, chart.xScale());
    Ruler shared = yRuler(chart.curves());
    ColourBar colours = hasMaps ? ColourBar.of(chart.maps()) : null;
    List<Plane> planes = new ArrayList<>();
    for (Panel panel : panels) {
      planes.add(
          panel.map() != null && colours != null
              ? new MapPlane(panel.map(), colours, chart.xScale())
              : new LinePlane(
                  panel.curves(), palette, x, chart.sharedY() ? shared : yRuler(panel.curves())));
    }
    return planes;
  }

  private Ruler yRuler(List<Curve> curves) {
    double[] ys =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .flatMapToDouble(
                p ->
                    p.hasBand()
                        ? DoubleStream.of(p.y(), p.threshold(), p.low(), p.high())
                        : DoubleStream.of(p.y(), p.threshold()))
            .toArray();
    Ruler ruler = Ruler.spanning(ys, chart.yScale());
    return ruler.log() ? ruler.fractional() : ruler;
  }

  /**
   * The grid in which a panel of pleasant shape is largest; a full last row counts for a little.
   */
  private int bestColumns() {
    int best = 1;
    double largest = Double.NEGATIVE_INFINITY;
    for (int n = 1; n <= panels.size(); n++) {
      Rectangle2D cell = cell(0, n);
      double size =
          Math.min(cell.getWidth(), cell.getHeight() / SHAPE) * (panels.size() % n == 0 ? 1.1 : 1);
      if (size > largest) {
        largest = size;
        best = n;
      }
    }
    return best;
  }

  private Rectangle2D cell(int index, int inRow) {
    double left = MARGIN + AXIS_LABEL;
    double w = (width - left - MARGIN - (hasMaps ? ColourBar.WIDTH - PANEL_GAP : 0)) / inRow;
    double h = (height - top() - bottom()) / rows(inRow);
    int row = index / inRow;
    return new Rectangle2D.Double(left + (index % inRow) * w, top() + row * h, w, h);
  }

  private int rows(int inRow) {
    return (panels.size() + inRow - 1) / inRow;
  }

  private double top() {
    return MARGIN + (chart.title().isBlank() ? 0 : TITLE);
  }

  private double bottom() {
    return AXIS_LABEL + legend.height() + MARGIN;
  }
}
