package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The colours of a chart's heat maps, from pale to dark, and the bar that explains them. */
record ColourBar(String quantity, double low, double high) {
  /** The room that it takes to the right of the maps. */
  static final double WIDTH = 84;

  /** Cells of one level are drawn as one shape. */
  static final int LEVELS = 48;

  private static final int[] STOPS = {0xFFFDF0, 0xD9ECC0, 0x74C4B8, 0x2A86B8, 0x24408E, 0x101848};

  static ColourBar of(List<HeatMap> maps) {
    DoubleSummaryStatistics values =
        maps.stream()
            .flatMap(map -> map.cells().stream())
            .mapToDouble(HeatMap.Cell::value)
            .filter(Double::isFinite)
            .summaryStatistics();
    HeatMap first = maps.get(0);
    double high = Double.isNaN(first.full()) ? Math.max(0, values.getMax()) : first.full();
    // Estimates of nothing scatter a little below zero, which needs no colours of its own.
    double low = values.getMin() < -high / 4 ? values.getMin() : 0;
    return new ColourBar(first.quantity(), low, high > low ? high : low + 1);
  }

  int level(double value) {
    return (int) Math.max(0, Math.min(LEVELS - 1, LEVELS * (value - low) / (high - low)));
  }

  static Color colour(int level) {
    return Palette.along(STOPS, level / (LEVELS - 1.0));
  }

  /** The colour that can be read on a cell of this value. */
  Color ink(double value) {
    return level(value) > LEVELS / 2 ? Color.WHITE : Lettering.INK;
  }

  /** A value as a cell shows it: with two decimals, unless the range calls for others. */
  String text(double value) {
    return high > 20 || high < 0.05
        ? Lettering.number(value, 2)
        : BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
  }

  /** Draws the bar to the right of the maps' frames. */
  void draw(Sheet sheet, Rectangle2D frames) {
    double height = Math.max(100, Math.min(320, frames.getHeight()));
    var bar = new Rectangle2D.Double(frames.getMaxX() + 18, frames.getY(), 14, height);
    for (int level = 0; level < LEVELS; level++) {
      // Each reaches the top, so that no seam shows.
      sheet.fill(
          new Rectangle2D.Double(bar.x, bar.y, bar.width, height * (LEVELS - level) / LEVELS),
          colour(level));
    }
    sheet.stroke(bar, Pen.FRAME, Pen.THIN);
    var ruler = new Ruler(Scale.LINEAR, false, low, high);
    for (Ruler.Tick tick : ruler.ticks(6)) {
      double at = bar.getMaxY() - ruler.share(tick.position()) * height;
      Lettering.TICK.draw(sheet, tick.text(), bar.getMaxX() + 4, at + 4, Sheet.Anchor.START);
    }
    sheet.upwards(
        frames.getMaxX() + WIDTH + 2,
        bar.getCenterY(),
        () -> Lettering.AXIS_LABEL.drawCentred(sheet, quantity, 0, 0, height + 2 * bar.y));
  }
}
