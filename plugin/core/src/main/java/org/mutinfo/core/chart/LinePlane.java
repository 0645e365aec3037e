package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A panel of curves: faint lines at the back, then bands, then lines with their rings. */
record LinePlane(List<Curve> curves, Palette palette, Ruler x, Ruler y) implements Plane {
  /** More markers than this in a panel would hide its lines. */
  private static final int MARKERS = 160;

  /** A line of more points is a series: it is drawn thin, and without markers. */
  private static final int DENSE = 400;

  private static final double NAME_HEIGHT = 15;

  @Override
  public double beside(Rectangle2D panel) {
    return Axes.beside(y, panel.getHeight() - Axes.BELOW);
  }

  @Override
  public Rectangle2D frame(Rectangle2D room) {
    return new Rectangle2D.Double(
        room.getX(), room.getY(), room.getWidth(), room.getHeight() - Axes.BELOW);
  }

  @Override
  public void draw(Sheet sheet, Rectangle2D frame, Rectangle2D panel) {
    var axes = new Axes(x, y, frame);
    axes.draw(sheet, true);
    List<Curve> front = curves.stream().filter(curve -> !palette.isFaint(curve)).toList();
    for (Curve curve : curves.stream().filter(palette::isFaint).toList()) {
      Runnable details =
          () -> {
            drawShades(sheet, axes, curve, 1);
            drawMarks(sheet, axes, curve);
          };
      sheet.part(
          Sheet.Part.FAINT,
          curve.label(),
          () -> facts(axes, curve),
          () -> {
            sheet.part(Sheet.Part.DETAIL, "", details);
            drawLine(sheet, axes, curve, 0, 0);
          });
    }
    for (Curve curve : front) {
      sheet.part(
          Sheet.Part.LINE, curve.label(), () -> drawShades(sheet, axes, curve, front.size()));
    }
    for (int i = 0; i < front.size(); i++) {
      Curve curve = front.get(i);
      int offset = i;
      sheet.part(
          Sheet.Part.LINE,
          curve.label(),
          () -> facts(axes, curve),
          () -> {
            drawLine(sheet, axes, curve, Math.max(2, Math.min(20, MARKERS / front.size())), offset);
            drawMarks(sheet, axes, curve);
          });
    }
    sheet.stroke(frame, Pen.FRAME, Pen.THIN);
    if (palette.isCrowded()) {
      drawNames(sheet, axes, front);
    }
  }

  private Stream<List<String>> facts(Axes axes, Curve curve) {
    return curve.points().stream()
        .map(
            point ->
                point.hasValue()
                    ? List.of(
                        Lettering.place(axes.across(point.x())),
                        Lettering.place(axes.down(point.y())),
                        curve.isDots() ? Lettering.number(point.x(), 4) : x.describe(point.x()),
                        curve.describe(point),
                        curve.isDots() ? "dot" : "")
                    : List.of("gap"));
  }

  private void drawLine(Sheet sheet, Axes axes, Curve curve, int markers, int offset) {
    Pen pen = palette.pen(curve);
    List<Curve.Point> points = curve.points();
    if (curve.isDots()) {
      var dots = new Path2D.Double();
      for (Curve.Point point : points) {
        dots.moveTo(axes.across(point.x()), axes.down(point.y()));
        dots.lineTo(axes.across(point.x()), axes.down(point.y()));
      }
      sheet.stroke(dots, pen.shade(170), Pen.dot(points.size() > DENSE ? 2 : 4.5f));
      return;
    }
    boolean dense = points.size() > DENSE;
    Stroke stroke = dense && !pen.dashed() ? Pen.THIN : pen.stroke();
    sheet.stroke(path(axes, points, Curve.Point::y, 0), pen.colour(), stroke);
    boolean marked = markers > 0 && !dense && !curve.isReference();
    for (int i = 0; i < points.size(); i++) {
      Curve.Point point = points.get(i);
      // A point without neighbours has no line, so it needs its marker to be seen.
      boolean alone =
          (i == 0 || !points.get(i - 1).hasValue())
              && (i == points.size() - 1 || !points.get(i + 1).hasValue());
      if (point.hasValue()
          && (alone || (marked && (i + offset) % ((points.size() + markers - 1) / markers) == 0))) {
        sheet.fill(
            Pen.at(pen.marker(), axes.across(point.x()), axes.down(point.y())), pen.colour());
      }
    }
  }

  private void drawMarks(Sheet sheet, Axes axes, Curve curve) {
    Color colour = palette.pen(curve).colour();
    if (curve.hasThreshold()) {
      sheet.stroke(path(axes, curve.points(), Curve.Point::threshold, 9), colour, Pen.THRESHOLD);
    }
    for (Curve.Point point : curve.ringedPoints()) {
      sheet.stroke(
          Pen.at(Pen.RING, axes.across(point.x()), axes.down(point.y())), colour, Pen.RING_STROKE);
    }
  }

  /** Joins the finite heights. One that stands alone reaches so far to each side. */
  private static Path2D path(
      Axes axes, List<Curve.Point> points, ToDoubleFunction<Curve.Point> height, double reach) {
    var path = new Path2D.Double();
    for (List<Curve.Point> stretch :
        stretches(points, p -> Double.isFinite(height.applyAsDouble(p)))) {
      trace(path, axes, stretch, height, reach, false);
    }
    return path;
  }

  private static void trace(
      Path2D path,
      Axes axes,
      List<Curve.Point> stretch,
      ToDoubleFunction<Curve.Point> height,
      double reach,
      boolean back) {
    int count = stretch.size();
    for (int i = 0; i < Math.max(2, count); i++) {
      Curve.Point point = stretch.get(count == 1 ? 0 : back ? count - 1 - i : i);
      double across = axes.across(point.x()) + (count > 1 ? 0 : (i == 0) == back ? reach : -reach);
      double down = axes.down(height.applyAsDouble(point));
      if (i == 0 && !back) {
        path.moveTo(across, down);
      } else {
        path.lineTo(across, down);
      }
    }
  }

  private static List<List<Curve.Point>> stretches(
      List<Curve.Point> points, Predicate<Curve.Point> present) {
    List<List<Curve.Point>> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= points.size(); i++) {
      if (i == points.size() || !present.test(points.get(i))) {
        if (i > start) {
          stretches.add(points.subList(start, i));
        }
        start = i + 1;
      }
    }
    return stretches;
  }

  /** The band, which for a single point is a bar, and the width of the mark. */
  private void drawShades(Sheet sheet, Axes axes, Curve curve, int lines) {
    // Many bands overlap, and together they must still let the lines through.
    Color shade = palette.pen(curve).shade(Math.max(16, 52 - 3 * lines));
    for (List<Curve.Point> stretch : stretches(curve.points(), Curve.Point::hasBand)) {
      var outline = new Path2D.Double();
      trace(outline, axes, stretch, Curve.Point::high, 7, false);
      trace(outline, axes, stretch, Curve.Point::low, 7, true);
      sheet.fill(outline, shade);
    }
    Curve.Mark mark = curve.mark();
    // The strips of more lines could not be told apart.
    if (mark.to() > mark.from() && lines <= 2) {
      Rectangle2D frame = axes.frame();
      double left = axes.across(mark.from());
      var strip =
          new Rectangle2D.Double(
              left, frame.getY(), axes.across(mark.to()) - left, frame.getHeight());
      sheet.fill(strip.createIntersection(frame), palette.pen(curve).shade(28));
    }
  }

  /** Names each line beside its highest point, or as near below as there is room. */
  private void drawNames(Sheet sheet, Axes axes, List<Curve> front) {
    Rectangle2D frame = axes.frame();
    List<Rectangle2D> taken = new ArrayList<>();
    for (Curve curve : Palette.largestFirst(front)) {
      Curve.Point top = curve.highest().orElseThrow();
      String name = Lettering.LEGEND.fit(curve.label(), 0.4 * frame.getWidth());
      double width = Lettering.LEGEND.width(name) + 6;
      double across = axes.across(top.x());
      double down = axes.down(top.y());
      boolean right = across + 12 + width <= frame.getMaxX();
      var box = new Rectangle2D.Double();
      // Above the point if it can, then below it, and so on outwards.
      for (int turn = 0; turn < 40; turn++) {
        int rows = turn % 2 == 0 ? -1 - turn / 2 : turn / 2;
        box.setRect(
            right ? across + 12 : across - 12 - width,
            down + rows * NAME_HEIGHT,
            width,
            NAME_HEIGHT - 1);
        if (frame.contains(box) && taken.stream().noneMatch(box::intersects)) {
          break;
        }
      }
      taken.add(box);
      Color colour = palette.pen(curve).colour();
      sheet.part(
          Sheet.Part.KEY,
          curve.label(),
          () -> {
            sheet.stroke(
                new Line2D.Double(across, down, right ? box.x : box.getMaxX(), box.getCenterY()),
                colour,
                Pen.THIN);
            sheet.fill(box, new Color(255, 255, 255, 215));
            Lettering.LEGEND.draw(
                sheet,
                name,
                box.getCenterX(),
                box.getMaxY() - 3,
                Sheet.Anchor.MIDDLE,
                colour.darker());
          });
    }
  }
}
