package org.mutinfo.core.chart;

import java.awt.geom.Rectangle2D;

/** The content of one panel, ready to be placed and drawn. */
sealed interface Plane permits LinePlane, MapPlane {
  /** The room that the text to the left of the frame takes, in a panel of this size. */
  double beside(Rectangle2D panel);

  /** The frame within this room, which must also hold the text below it. */
  Rectangle2D frame(Rectangle2D room);

  /** Draws into the frame, and its text into the rest of the panel. */
  void draw(Sheet sheet, Rectangle2D frame, Rectangle2D panel);
}
