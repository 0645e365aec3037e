package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One line of a panel. Immutable.
 *
 * <p>Points are joined in the order of x. A y that is NaN or infinite leaves a gap, and a point
 * without a finite x is left out.
 */
public final class Curve {
  /** A point with its band and its threshold, which are NaN where there is none. */
  record Point(double x, double y, double low, double high, double threshold) {
    boolean hasValue() {
      return Double.isFinite(y);
    }

    boolean hasBand() {
      return Double.isFinite(low) && Double.isFinite(high);
    }

    /** The band and the threshold in words, each after a blank. */
    String details() {
      return (hasBand() && low < high
              ? " (" + Lettering.number(low, 3) + " to " + Lettering.number(high, 3) + ")"
              : "")
          + (Double.isFinite(threshold)
              ? " (threshold " + Lettering.number(threshold, 3) + ")"
              : "");
    }
  }

  /**
   * A ring around the point at x.
   *
   * @param name what the legend calls it, such as "valley"
   * @param x where the curve has no point, nothing is ringed
   * @param from the start of a shaded strip, such as the valley's width
   * @param to the strip's end
   */
  public record Mark(String name, double x, double from, double to) {
    static final Mark NONE = new Mark("", Double.NaN);

    /** A ring without a strip. */
    public Mark(String name, double x) {
      this(name, x, x, x);
    }
  }

  private enum Style {
    LINE,
    REFERENCE,
    DOTS
  }

  private final String label;
  private final List<Point> given;
  private final Style style;
  private final Mark mark;
  private final List<Point> drawn;

  private Curve(String label, List<Point> given, Style style, Mark mark) {
    this.label = label;
    this.given = given;
    this.style = style;
    this.mark = mark;
    List<Point> sorted =
        given.stream()
            .filter(point -> Double.isFinite(point.x()))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    drawn = style == Style.DOTS ? Thinning.ofDots(sorted) : Thinning.ofLine(sorted);
  }

  /**
   * Returns a solid line. Curves with the same label share their colour and their entry in the
   * legend; an empty label has no entry. A long series is thinned, and keeps its spikes and gaps.
   */
  public static Curve of(String label, double[] x, double[] y) {
    return of(label, points(label, x, y));
  }

  static Curve of(String label, List<Point> points) {
    return new Curve(label, points, Style.LINE, Mark.NONE);
  }

  /** Returns points that are not joined. Of very many, an even selection is drawn. */
  public static Curve dots(String label, double[] x, double[] y) {
    return new Curve(label, points(label, x, y), Style.DOTS, Mark.NONE);
  }

  private static List<Point> points(String label, double[] x, double[] y) {
    requireLength(label, "y", y, x.length);
    return IntStream.range(0, x.length)
        .mapToObj(i -> new Point(x[i], y[i], Double.NaN, Double.NaN, Double.NaN))
        .toList();
  }

  /** Returns this curve with a shaded band, given in the order of x. NaN leaves a gap in it. */
  public Curve withBand(double[] low, double[] high) {
    requireLength(label, "low", low, given.size());
    requireLength(label, "high", high, given.size());
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < low.length; i++) {
      Point point = given.get(i);
      points.add(new Point(point.x(), point.y(), low[i], high[i], point.threshold()));
    }
    return new Curve(label, points, style, mark);
  }

  /**
   * Returns this curve as a dashed reference. It takes the colour of the solid curve with the same
   * label. Without one it is black, and has its own entry in the legend.
   */
  public Curve asReference() {
    return new Curve(label, given, Style.REFERENCE, mark);
  }

  /** Returns this curve with a mark. */
  public Curve withMark(Mark other) {
    return new Curve(label, given, style, other);
  }

  /** Returns this curve with a ring around its first minimum, which lies at x. */
  public Curve withFirstMinimum(double x) {
    return withMark(new Mark("first minimum", x));
  }

  /** Returns the text in the legend. */
  public String label() {
    return label;
  }

  /** Tells whether this is a dashed reference. */
  public boolean isReference() {
    return style == Style.REFERENCE;
  }

  /** Returns the mark, whose x is NaN if there is none. */
  public Mark mark() {
    return mark;
  }

  /** Returns a copy of x, as given. */
  public double[] x() {
    return given.stream().mapToDouble(Point::x).toArray();
  }

  /** Returns a copy of y, as given. */
  public double[] y() {
    return given.stream().mapToDouble(Point::y).toArray();
  }

  /** Returns a copy of the band's lower edge: NaN without a band. */
  public double[] low() {
    return given.stream().mapToDouble(Point::low).toArray();
  }

  /** Returns a copy of the band's upper edge: NaN without a band. */
  public double[] high() {
    return given.stream().mapToDouble(Point::high).toArray();
  }

  /** The points that are drawn, in the order in which they are joined. */
  List<Point> points() {
    return drawn;
  }

  List<Point> ringedPoints() {
    return given.stream().filter(p -> p.x() == mark.x() && p.hasValue()).toList();
  }

  Optional<Point> highest() {
    return drawn.stream().filter(Point::hasValue).max(Comparator.comparingDouble(Point::y));
  }

  boolean isDots() {
    return style == Style.DOTS;
  }

  boolean hasThreshold() {
    return drawn.stream().anyMatch(point -> Double.isFinite(point.threshold()));
  }

  /** A point's value and what else is drawn there, as the pointer shows it. */
  String describe(Point point) {
    return Lettering.number(point.y(), 4)
        + point.details()
        + (point.x() == mark.x() ? " (" + mark.name() + ")" : "")
        + (isReference() ? " (reference)" : "");
  }

  @Override
  public String toString() {
    return label + ": " + Arrays.toString(x()) + " to " + Arrays.toString(y());
  }

  private static void requireLength(String label, String name, double[] values, int length) {
    if (values.length != length) {
      throw new IllegalArgumentException(
          "Curve '"
              + label
              + "' has "
              + length
              + " values of x but "
              + values.length
              + " of "
              + name
              + ".");
    }
  }
}
