package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A panel with a heat map. Cells that are large enough also show their value. */
final class MapPlane implements Plane {
  private static final Color ABSENT = new Color(0xE2E2E2);
  private static final double LARGEST_CELL = 110;
  private static final double LONGEST_NAME = 190;

  /** The height of a row in a map that is a list, and the most rows that get it. */
  private static final double LIST_ROW = 24;

  private static final int LIST_ROWS = 40;

  private final HeatMap map;
  private final ColourBar colours;
  private final Scale xScale;

  /** Both null for a map over numbers. */
  private final @Nullable NameAxis columns;

  private final @Nullable NameAxis rows;

  /** A dot's colour and diameter. */
  private record Dot(Color ink, int size) {}

  MapPlane(HeatMap map, ColourBar colours, Scale xScale) {
    this.map = map;
    this.colours = colours;
    this.xScale = xScale;
    columns =
        map.across() instanceof HeatMap.Names side
            ? new NameAxis(side.names(), map.cells(), HeatMap.Cell::column)
            : null;
    rows =
        map.down() instanceof HeatMap.Names side
            ? new NameAxis(side.names(), map.cells(), HeatMap.Cell::row)
            : null;
  }

  /** The height that a panel of this width needs, or NaN where any will do. */
  double naturalHeight(double width) {
    if (rows == null) {
      return Double.NaN;
    }
    double side = widest(width - beside(new Rectangle2D.Double(0, 0, width, width)));
    return (isSquare() ? side : Math.min(map.down().size(), LIST_ROWS) * LIST_ROW)
        + below(side, width);
  }

  private boolean isSquare() {
    return rows != null && map.across().size() == map.down().size();
  }

  private double widest(double room) {
    return columns == null ? room : Math.min(room, map.across().size() * LARGEST_CELL);
  }

  @Override
  public double beside(Rectangle2D panel) {
    return rows == null
        ? Axes.beside(Strips.of(map.down(), Scale.LINEAR).ruler(), panel.getHeight())
        : depth(rows, panel.getWidth());
  }

  private double below(double width, double height) {
    return columns == null || columns.fitsLevel(width) ? Axes.BELOW : depth(columns, height);
  }

  private static double depth(NameAxis names, double room) {
    return Math.min(Math.max(names.depth(), 60), Math.min(LONGEST_NAME, 0.35 * room));
  }

  @Override
  public Rectangle2D frame(Rectangle2D room) {
    double width = widest(room.getWidth());
    double narrowest = isSquare() ? Math.min(width, room.getHeight() - Axes.BELOW) : width;
    double height = room.getHeight() - below(narrowest, room.getHeight());
    if (isSquare()) {
      width = Math.min(width, height);
      height = width;
    } else if (rows != null) {
      height = Math.min(height, map.down().size() * 2 * LIST_ROW);
    }
    return new Rectangle2D.Double(
        Math.rint(room.getCenterX() - width / 2), room.getY(), Math.rint(width), Math.rint(height));
  }

  @Override
  public void draw(Sheet sheet, Rectangle2D frame, Rectangle2D panel) {
    Strips across =
        columns == null
            ? Strips.of(map.across(), xScale)
            : Strips.of(columns, frame.getWidth(), false);
    Strips down =
        rows == null
            ? Strips.of(map.down(), Scale.LINEAR)
            : Strips.of(rows, frame.getHeight(), true);
    var axes = new Axes(across.ruler(), down.ruler(), frame);
    Function<HeatMap.Cell, Rectangle2D> boxes =
        cell -> {
          // Whole pixels keep the SVG short. A cell narrower than one gets one, and darker cells
          // are drawn later, so that no large value is lost.
          double left = Math.rint(axes.across(across.from().get(cell.column())));
          double right = Math.rint(axes.across(across.to().get(cell.column())));
          double top = Math.rint(axes.down(down.to().get(cell.row())));
          double bottom = Math.rint(axes.down(down.from().get(cell.row())));
          return new Rectangle2D.Double(
              left, top, Math.max(1, right - left), Math.max(1, bottom - top));
        };
    sheet.fill(frame, ABSENT);
    sheet.part(
        Sheet.Part.CELLS,
        map.quantity(),
        () ->
            Stream.of(
                    across.facts("column", axes::across),
                    down.facts("row", axes::down),
                    map.cells().stream().map(MapPlane::facts))
                .flatMap(facts -> facts),
        () -> drawCells(sheet, boxes));
    drawValues(
        sheet,
        boxes,
        rows != null
            && frame.getWidth() >= 32 * map.across().size()
            && frame.getHeight() >= 15 * map.down().size());
    sheet.stroke(frame, Pen.FRAME, Pen.THIN);
    NameAxis names = columns;
    if (names == null || rows == null) {
      axes.draw(sheet, false);
      return;
    }
    rows.draw(sheet, frame.getX(), frame.getY(), frame.getHeight(), frame.getX() - panel.getX());
    if (names.fitsLevel(frame.getWidth())) {
      names.drawLevel(sheet, frame.getX(), frame.getWidth(), frame.getMaxY() + 16);
    } else {
      sheet.upwards(
          frame.getX(),
          frame.getMaxY(),
          () -> names.draw(sheet, 0, 0, frame.getWidth(), panel.getMaxY() - frame.getMaxY()));
    }
  }

  private static List<String> facts(HeatMap.Cell cell) {
    return List.of(
        cell.column() + " " + cell.row(), Lettering.number(cell.value(), 3), cell.note());
  }

  private void drawCells(Sheet sheet, Function<HeatMap.Cell, Rectangle2D> boxes) {
    SortedMap<Integer, Path2D> levels = new TreeMap<>();
    for (HeatMap.Cell cell : map.cells()) {
      if (Double.isFinite(cell.value())) {
        levels
            .computeIfAbsent(colours.level(cell.value()), level -> new Path2D.Float())
            .append(boxes.apply(cell), false);
      }
    }
    levels.forEach((level, cells) -> sheet.fill(cells, ColourBar.colour(level)));
  }

  private void drawValues(Sheet sheet, Function<HeatMap.Cell, Rectangle2D> boxes, boolean numbers) {
    Map<Dot, Path2D> dots = new LinkedHashMap<>();
    for (HeatMap.Cell cell : map.cells()) {
      Rectangle2D box = boxes.apply(cell);
      Color ink = colours.ink(cell.value());
      if (numbers && Double.isFinite(cell.value())) {
        (box.getWidth() >= 60 && box.getHeight() >= 20 ? Lettering.AXIS_LABEL : Lettering.TICK)
            .draw(
                sheet,
                colours.text(cell.value()),
                box.getCenterX(),
                box.getCenterY() + 4,
                Sheet.Anchor.MIDDLE,
                ink);
      }
      if (cell.significant()) {
        double x = numbers ? box.getMaxX() - 5 : box.getCenterX();
        double y = numbers ? box.getY() + 5 : box.getCenterY();
        int size = (int) Math.max(1, Math.min(5, 0.35 * Math.min(box.getWidth(), box.getHeight())));
        dots.computeIfAbsent(new Dot(ink, size), first -> new Path2D.Float())
            .append(new Line2D.Double(x, y, x, y), false);
      }
    }
    dots.forEach((dot, path) -> sheet.stroke(path, dot.ink, Pen.dot(dot.size)));
  }
}
