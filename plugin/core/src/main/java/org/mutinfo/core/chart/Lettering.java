package org.mutinfo.core.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.math.BigDecimal;
import java.math.MathContext;

/** The kinds of text in a chart, and how users' text is made fit to draw. */
enum Lettering {
  TITLE(Font.BOLD, 15),
  PANEL_TITLE(Font.BOLD, 12),
  AXIS_LABEL(Font.PLAIN, 13),
  LEGEND(Font.PLAIN, 12),
  TICK(Font.PLAIN, 11);

  static final Color INK = new Color(0x333333);

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  /** No line of a picture holds more, and measuring a huge cell again and again would be slow. */
  private static final int LONGEST = 400;

  private final int style;
  private final int size;

  Lettering(int style, int size) {
    this.style = style;
    this.size = size;
  }

  /** Makes text as wide as it was measured, at any zoom. */
  static void prepare(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, UNHINTED.getAntiAliasingHint());
    g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, UNHINTED.getFractionalMetricsHint());
  }

  /** Replaces what XML cannot hold, and what would break the line. */
  static String printable(String text) {
    var result = new StringBuilder();
    text.codePoints().map(Lettering::printable).forEach(result::appendCodePoint);
    return result.toString();
  }

  private static int printable(int c) {
    if (Character.isWhitespace(c)) {
      return ' ';
    }
    boolean unfit =
        Character.isISOControl(c)
            || Character.getType(c) == Character.SURROGATE
            || c == 0xFFFE
            || c == 0xFFFF;
    return unfit ? 0xFFFD : c;
  }

  static double width(Font font, String text) {
    return font.getStringBounds(text, UNHINTED).getWidth();
  }

  double width(String text) {
    return width(font(), text);
  }

  Font font() {
    return new Font(Font.SANS_SERIF, style, size);
  }

  /** Cuts from the middle: labels that are alike mostly differ at their ends. */
  String fit(String text, double room) {
    int[] all = printable(text).codePoints().toArray();
    int kept = Math.min(all.length, LONGEST);
    String shown = shortened(all, kept);
    while (kept > 0 && width(shown) > room) {
      kept--;
      shown = shortened(all, kept);
    }
    return shown;
  }

  private static String shortened(int[] all, int kept) {
    if (kept == all.length) {
      return new String(all, 0, kept);
    }
    int head = kept / 2;
    int tail = kept - head;
    return new String(all, 0, head) + "…" + new String(all, all.length - tail, tail);
  }

  void draw(Sheet sheet, String fitted, double x, double baseline, Sheet.Anchor anchor) {
    draw(sheet, fitted, x, baseline, anchor, INK);
  }

  void draw(Sheet sheet, String fitted, double x, double baseline, Sheet.Anchor anchor, Color ink) {
    if (!fitted.isBlank()) {
      sheet.graphics().setFont(font());
      sheet.graphics().setPaint(ink);
      sheet.write(fitted, x, baseline, anchor);
    }
  }

  void drawCentred(Sheet sheet, String text, double centre, double baseline, double room) {
    draw(sheet, fit(text, room), centre, baseline, Sheet.Anchor.MIDDLE);
  }

  /** A number with so many significant digits, but with all of those before its point. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "missing";
    }
    var exact = new BigDecimal(value);
    int whole = exact.precision() - exact.scale();
    BigDecimal rounded =
        exact
            .round(new MathContext(whole > 15 ? digits : Math.max(digits, whole)))
            .stripTrailingZeros();
    return (whole > 15 || whole < -5 ? rounded.toString() : rounded.toPlainString())
        .replace('E', 'e');
  }

  /** A place on the sheet, for the script. */
  static String place(double coordinate) {
    return BigDecimal.valueOf(Math.round(10 * coordinate), 1).toPlainString();
  }
}
