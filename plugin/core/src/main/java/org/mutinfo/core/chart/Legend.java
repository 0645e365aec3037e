package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one legend of a chart: a table under the panels, read column by column. */
final class Legend {
  /** Further labels are only counted: nobody could match them to their lines. */
  static final int MAX_LABELS = 120;

  private static final double ROW = 18;
  private static final double SAMPLE = 26;
  private static final double INDENT = SAMPLE + 6;
  private static final double GAP = 18;
  private static final Shape LINE = new Line2D.Double(-SAMPLE / 2, 0, SAMPLE / 2, 0);

  /** So many faint lines are still listed, so that they can be isolated by name. */
  private static final int MAX_FAINT = 24;

  /**
   * The sample is drawn around the origin.
   *
   * @param line the label of the line that a click isolates, or null
   */
  private record Entry(String text, @Nullable String line, Consumer<Sheet> sample) {}

  private final List<Entry> entries = new ArrayList<>();
  private final double room;
  private final int rows;

  Legend(Chart chart, Palette palette, double room) {
    this.room = room;
    List<Curve> curves = chart.curves();
    List<String> labels = new ArrayList<>(palette.labels());
    List<String> faint = palette.faintLabels();
    labels.addAll(faint.size() <= MAX_FAINT ? faint : List.of());
    labels.removeIf(String::isBlank);
    for (String label : labels.subList(0, Math.min(labels.size(), MAX_LABELS))) {
      entries.add(new Entry(fitted(label), label, sheet -> drawSample(sheet, palette.pen(label))));
    }
    if (labels.size() > MAX_LABELS) {
      add("and " + (labels.size() - MAX_LABELS) + " more", sheet -> {});
    }
    if (faint.size() > MAX_FAINT) {
      add(faint.size() + " other lines", sheet -> drawSample(sheet, Pen.FAINT));
    }
    if (curves.stream().anyMatch(palette::borrowsColour)) {
      add("reference", sheet -> drawSample(sheet, Pen.dashed(Lettering.INK, 0)));
    }
    if (curves.stream().anyMatch(Curve::hasThreshold)) {
      add("5% threshold, corrected", sheet -> sheet.stroke(LINE, Lettering.INK, Pen.THRESHOLD));
    }
    if (chart.maps().stream()
        .flatMap(map -> map.cells().stream())
        .anyMatch(HeatMap.Cell::significant)) {
      add(
          "significant at 5%, corrected",
          sheet -> sheet.stroke(new Line2D.Double(6, 0, 6, 0), Lettering.INK, Pen.dot(5)));
    }
    List<Curve.Mark> marks =
        curves.stream().filter(curve -> !curve.ringedPoints().isEmpty()).map(Curve::mark).toList();
    marks.stream()
        .map(
            mark -> mark.name() + (marks.size() == 1 ? " at " + Lettering.number(mark.x(), 7) : ""))
        .distinct()
        .forEach(
            name -> add(name, sheet -> sheet.stroke(Pen.RING, Lettering.INK, Pen.RING_STROKE)));
    int fewest = Math.min(1, entries.size());
    while (fewest < entries.size() && width(fewest) > room) {
      fewest++;
    }
    rows = fewest;
  }

  double height() {
    return rows * ROW;
  }

  void draw(Sheet sheet, double left, double top) {
    double x = left + (room - width(rows)) / 2;
    for (int first = 0; first < entries.size(); first += rows) {
      double y = top;
      for (Entry entry : column(first, rows)) {
        var box = new Rectangle2D.Double(x, y, width(List.of(entry)), ROW);
        if (entry.line() == null) {
          draw(sheet, entry, box);
        } else {
          sheet.part(Sheet.Part.KEY, entry.line(), () -> draw(sheet, entry, box));
        }
        y += ROW;
      }
      x += width(column(first, rows)) + GAP;
    }
  }

  private static void draw(Sheet sheet, Entry entry, Rectangle2D box) {
    // The pointer finds only what is painted.
    sheet.fill(box, Color.WHITE);
    AffineTransform saved = sheet.graphics().getTransform();
    sheet.graphics().translate(box.getX() + SAMPLE / 2, box.getCenterY());
    entry.sample().accept(sheet);
    sheet.graphics().setTransform(saved);
    Lettering.LEGEND.draw(
        sheet, entry.text(), box.getX() + INDENT, box.getCenterY() + 4, Sheet.Anchor.START);
  }

  private void add(String text, Consumer<Sheet> sample) {
    entries.add(new Entry(fitted(text), null, sample));
  }

  private String fitted(String text) {
    return Lettering.LEGEND.fit(text, room - INDENT);
  }

  private List<Entry> column(int first, int length) {
    return entries.subList(first, Math.min(first + length, entries.size()));
  }

  private double width(int columnLength) {
    double total = -GAP;
    for (int first = 0; first < entries.size(); first += columnLength) {
      total += width(column(first, columnLength)) + GAP;
    }
    return total;
  }

  private static double width(List<Entry> column) {
    return INDENT
        + column.stream().mapToDouble(e -> Lettering.LEGEND.width(e.text())).max().orElse(0);
  }

  private static void drawSample(Sheet sheet, Pen pen) {
    sheet.stroke(LINE, pen.colour(), pen.stroke());
    if (!pen.dashed() && !pen.equals(Pen.FAINT)) {
      sheet.fill(pen.marker(), pen.colour());
    }
  }
}
