package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** Two rulers laid on a frame: where a value lands, and the grid and the ticks' text. */
record Axes(Ruler x, Ruler y, Rectangle2D frame) {
  /** The room that the ticks' text takes below a frame. */
  static final double BELOW = 26;

  private static final Color GRID = new Color(0xE8E8E8);

  double across(double value) {
    return acrossAt(x.position(value));
  }

  double down(double value) {
    return downAt(y.position(value));
  }

  private double acrossAt(double position) {
    return frame.getX() + x.share(position) * frame.getWidth();
  }

  private double downAt(double position) {
    return frame.getMaxY() - y.share(position) * frame.getHeight();
  }

  /** The room that a vertical ruler's text takes beside a frame of this height. */
  static double beside(Ruler ruler, double height) {
    return 8 + upright(ruler, height).stream().mapToDouble(Axes::width).max().orElse(0);
  }

  static List<Ruler.Tick> upright(Ruler ruler, double height) {
    return ruler.ticks((int) Math.max(5, Math.min(10, height / 32)));
  }

  /** As many ticks as have room for their text. */
  private List<Ruler.Tick> level() {
    for (int most = 16; ; most--) {
      List<Ruler.Tick> ticks = x.ticks(most);
      if (most == 2
          || IntStream.range(1, ticks.size())
              .allMatch(i -> apart(ticks.get(i - 1), ticks.get(i)))) {
        return ticks;
      }
    }
  }

  private boolean apart(Ruler.Tick left, Ruler.Tick right) {
    double gap = x.scale() == Scale.TIME ? 20 : 8;
    return acrossAt(right.position()) - acrossAt(left.position())
        >= (width(left) + width(right)) / 2 + gap;
  }

  private static double width(Ruler.Tick tick) {
    return Lettering.TICK.width(tick.text());
  }

  /** Draws the ticks' text, with a grid or else with short marks outside the frame. */
  void draw(Sheet sheet, boolean grid) {
    var lines = new Path2D.Double();
    for (Ruler.Tick tick : level()) {
      double at = acrossAt(tick.position());
      lines.moveTo(at, frame.getMaxY());
      lines.lineTo(at, grid ? frame.getY() : frame.getMaxY() + 3);
      // The sheet may end soon after the frame.
      if (at + width(tick) / 2 <= frame.getMaxX() + 22) {
        Lettering.TICK.draw(sheet, tick.text(), at, frame.getMaxY() + 15, Sheet.Anchor.MIDDLE);
      }
    }
    for (Ruler.Tick tick : upright(y, frame.getHeight())) {
      double at = downAt(tick.position());
      lines.moveTo(frame.getX(), at);
      lines.lineTo(grid ? frame.getMaxX() : frame.getX() - 3, at);
      Lettering.TICK.draw(sheet, tick.text(), frame.getX() - 5, at + 4, Sheet.Anchor.END);
    }
    sheet.stroke(lines, grid ? GRID : Pen.FRAME, Pen.THIN);
  }
}
