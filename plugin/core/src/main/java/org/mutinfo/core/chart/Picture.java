package org.mutinfo.core.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.mutinfo.core.InputException;

/**
 * A chart at a size. It needs no display, and on one machine the same chart gives the same bytes.
 * (The layout follows the widths of the machine's sans-serif font.)
 */
public final class Picture {
  /** The shortest side, in pixels. */
  public static final int MIN_SIDE = 100;

  /** The longest side, in pixels. A square PNG of this size takes 256 MB while it is drawn. */
  public static final int MAX_SIDE = 8000;

  private final Figure figure;
  private final int width;
  private final int height;

  private Picture(Chart chart, int width, int height) {
    requireSize(width, height);
    requireFonts();
    this.figure = Figure.fitted(chart, width, height);
    this.width = width;
    this.height = height;
  }

  /** Lays a chart out at a size in pixels. Where that is too small, text and lines shrink too. */
  public static Picture of(Chart chart, int width, int height) {
    return new Picture(chart, width, height);
  }

  /** Lays a chart out at a width in pixels, as high as its panels and its legend need. */
  public static Picture of(Chart chart, int width) {
    requireSize(width, MIN_SIDE);
    requireFonts();
    int height = (int) Math.ceil(Figure.naturalHeight(chart, width));
    return new Picture(chart, width, Math.max(MIN_SIDE, Math.min(MAX_SIDE, height)));
  }

  /** Refuses a machine without fonts, such as a bare server, where Java cannot measure text. */
  public static void requireFonts() {
    try {
      Lettering.LEGEND.width("x");
    } catch (InternalError | LinkageError | RuntimeException e) {
      throw new InputException(
          "Charts need a font, and Java finds none. On Debian, install fontconfig and"
              + " fonts-dejavu-core.",
          e);
    }
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /**
   * Returns one {@code svg} element, to save as a UTF-8 file or to put into HTML as it is. It has
   * no ids, style sheets, scripts or links, so any number of them can share a page. It has a {@code
   * viewBox}, so CSS can resize it. In a {@link WebPage} it answers the pointer.
   */
  public String svg() {
    return SvgCanvas.draw(figure, width, height);
  }

  /** Returns a PNG file. */
  public byte[] png() {
    return png(1);
  }

  /** Returns a PNG file of the same layout with sides so many times as long: 2 for sharp print. */
  public byte[] png(int density) {
    requireSize((long) width * density, (long) height * density);
    var image = new BufferedImage(width * density, height * density, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    try {
      var sheet = new Sheet.Bitmap(g);
      sheet.smooth(true);
      g.scale(image.getWidth() / figure.width(), image.getHeight() / figure.height());
      figure.draw(sheet);
    } finally {
      g.dispose();
    }
    var bytes = new ByteArrayOutputStream();
    // ImageIO's default stream would go through a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void requireSize(long width, long height) {
    for (long side : new long[] {width, height}) {
      if (side < MIN_SIDE || side > MAX_SIDE) {
        throw new InputException(
            "A picture's sides must be from "
                + MIN_SIDE
                + " to "
                + MAX_SIDE
                + " pixels, not "
                + side
                + ".");
      }
    }
  }
}
