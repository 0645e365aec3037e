package org.mutinfo.core.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.List;

/** How a curve is drawn. The marker, centred on the origin, tells neighbouring colours apart. */
record Pen(Color colour, Stroke stroke, Shape marker, boolean dashed) {
  static final Shape RING = new Ellipse2D.Double(-7, -7, 14, 14);
  static final Stroke RING_STROKE = new BasicStroke(1.5f);
  static final Stroke THIN = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  static final Stroke THRESHOLD =
      new BasicStroke(
          1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, new float[] {3, 3}, 0);
  static final Color FRAME = new Color(0xA0A0A0);

  /** For a line among many that is not one of the largest. */
  static final Pen FAINT =
      new Pen(new Color(0xBDBDBD), THIN, new Ellipse2D.Double(-2, -2, 4, 4), false);

  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-3, -3, 6, 6),
          new Rectangle2D.Double(-2.7, -2.7, 5.4, 5.4),
          polygon(0, -4.2, 3.8, 2.6, -3.8, 2.6),
          polygon(0, -4, 4, 0, 0, 4, -4, 0),
          polygon(0, 4.2, 3.8, -2.6, -3.8, -2.6));

  private static final List<float[]> DASHES =
      List.of(new float[] {6, 4}, new float[] {2, 3}, new float[] {8, 3, 2, 3});

  static Pen solid(Color colour, int index) {
    var stroke = new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    return new Pen(colour, stroke, MARKERS.get(index % MARKERS.size()), false);
  }

  static Pen dashed(Color colour, int index) {
    float[] dash = DASHES.get(index % DASHES.size());
    var stroke = new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dash, 0);
    // A dash as the marker keeps a reference with a single point apart from the estimates.
    return new Pen(colour, stroke, new Rectangle2D.Double(-9, -1, 18, 2), true);
  }

  /** Makes a dot of a line without length, which takes far less SVG than a circle. */
  static Stroke dot(float size) {
    return new BasicStroke(size, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  /** A shape that is centred on the origin, moved to a point. */
  static Shape at(Shape shape, double x, double y) {
    if (shape instanceof RectangularShape simple) {
      var moved = (RectangularShape) simple.clone();
      moved.setFrame(x + simple.getX(), y + simple.getY(), simple.getWidth(), simple.getHeight());
      return moved;
    }
    return AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
  }

  /** The colour with an opacity from 0 to 255. */
  Color shade(int opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
  }

  private static Shape polygon(double... corners) {
    var path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
