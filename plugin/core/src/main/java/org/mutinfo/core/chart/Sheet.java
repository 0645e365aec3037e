package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a figure is drawn on. A bitmap takes the strokes alone; an SVG also keeps what each part
 * stands for, so that the picture and the view come from one drawing.
 */
interface Sheet {
  /** The parts that the script {@code chart.js} knows. It describes the facts of each. */
  enum Part {
    PANEL,
    LINE,
    /** A line among many that is not one of the largest. */
    FAINT,
    /** What a faint line shows only while it is isolated. */
    DETAIL,
    /** A line's name: in the legend, or beside the line. */
    KEY,
    CELLS
  }

  /** Which point of a text stays put if the viewer's font is not the one that was measured. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double share;

    Anchor(double share) {
      this.share = share;
    }
  }

  Graphics2D graphics();

  /** Draws a part, whose facts are rows of texts. */
  void part(Part part, String name, Supplier<Stream<List<String>>> facts, Runnable drawing);

  /** Draws a part that has only a name. */
  default void part(Part part, String name, Runnable drawing) {
    part(part, name, Stream::empty, drawing);
  }

  /** Writes in the current font and colour. */
  void write(String text, double x, double baseline, Anchor anchor);

  default void stroke(Shape shape, Color colour, Stroke stroke) {
    graphics().setPaint(colour);
    graphics().setStroke(stroke);
    graphics().draw(shape);
  }

  default void fill(Shape shape, Color colour) {
    graphics().setPaint(colour);
    graphics().fill(shape);
  }

  /** Draws with the origin at a point, and turned so that text runs upwards. */
  default void upwards(double x, double y, Runnable drawing) {
    AffineTransform saved = graphics().getTransform();
    graphics().translate(x, y);
    graphics().transform(AffineTransform.getQuadrantRotateInstance(-1));
    drawing.run();
    graphics().setTransform(saved);
  }

  /** A sheet of pixels. */
  record Bitmap(Graphics2D graphics) implements Sheet {
    @Override
    public void part(
        Part part, String name, Supplier<Stream<List<String>>> facts, Runnable drawing) {
      // Smoothed edges would leave seams between cells.
      smooth(part != Part.CELLS);
      if (part != Part.DETAIL) {
        drawing.run();
      }
      smooth(true);
    }

    void smooth(boolean on) {
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          on ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    }

    @Override
    public void write(String text, double x, double baseline, Anchor anchor) {
      double before = Lettering.width(graphics.getFont(), text) * anchor.share;
      graphics.drawString(text, (float) (x - before), (float) baseline);
    }
  }
}
