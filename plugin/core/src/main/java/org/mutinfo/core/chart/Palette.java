package org.mutinfo.core.chart;

import java.awt.Color;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives each label of a chart its pen, the same in all panels.
 *
 * <p>Few labels get the distinct colours of Okabe and Ito. Many are mostly a sweep, so they get a
 * ramp after viridis that grows lighter in their order. Both survive colour blindness. Of a crowd,
 * only the largest lines get a colour.
 */
final class Palette {
  /** Wine and grey replace the yellow, which is lost on white, and the references' black. */
  private static final int[] DISTINCT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x808080
  };

  /** Ends in a darker yellow than viridis does, which a thin line on white needs. */
  private static final int[] RAMP = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xA5CF30, 0xEBC815
  };

  /** At most so many lines of a crowd keep a colour. */
  private static final int LARGEST = 6;

  private final Map<String, Pen> pens = new LinkedHashMap<>();
  private final Set<String> faint = new LinkedHashSet<>();

  Palette(Chart chart) {
    List<Curve> curves = chart.curves();
    List<String> solid = labels(curves, false);
    if (solid.size() > Math.max(DISTINCT.length, chart.crowd())) {
      faint.addAll(solid);
      solid = largest(chart.panels());
      solid.forEach(faint::remove);
    }
    for (int i = 0; i < solid.size(); i++) {
      pens.put(solid.get(i), Pen.solid(colour(i, solid.size()), i));
    }
    List<String> references =
        labels(curves, true).stream()
            .filter(l -> !pens.containsKey(l) && !faint.contains(l))
            .toList();
    for (int i = 0; i < references.size(); i++) {
      // Beyond three, the patterns of dashes repeat.
      Color colour = references.size() <= 3 ? Color.BLACK : colour(i, references.size());
      pens.put(references.get(i), Pen.dashed(colour, i));
    }
  }

  /** The largest line of each panel, then the second of each, and so on. */
  private static List<String> largest(List<Panel> panels) {
    List<List<Curve>> ranked = panels.stream().map(panel -> outstanding(panel.curves())).toList();
    return IntStream.range(0, LARGEST)
        .mapToObj(rank -> ranked.stream().flatMap(all -> all.stream().skip(rank).limit(1)).toList())
        .flatMap(equals -> largestFirst(equals).stream())
        .map(Curve::label)
        .distinct()
        .limit(LARGEST)
        .toList();
  }

  /** The largest curves, without those that barely exceed the crowd: naming them would mislead. */
  private static List<Curve> outstanding(List<Curve> curves) {
    List<Curve> ranked = largestFirst(curves);
    if (ranked.size() <= LARGEST) {
      return ranked;
    }
    double crowd = height(ranked.get(LARGEST));
    double least = crowd + 0.03 * (height(ranked.get(0)) - crowd);
    return ranked.stream().limit(LARGEST).filter(curve -> height(curve) >= least).toList();
  }

  private static double height(Curve curve) {
    return curve.highest().orElseThrow().y();
  }

  /** The solid curves that have a value, by their highest. */
  static List<Curve> largestFirst(List<Curve> curves) {
    return curves.stream()
        .filter(curve -> !curve.isReference() && curve.highest().isPresent())
        .sorted(Comparator.comparingDouble(curve -> -height(curve)))
        .toList();
  }

  boolean isCrowded() {
    return !faint.isEmpty();
  }

  boolean isFaint(Curve curve) {
    return faint.contains(curve.label());
  }

  List<String> faintLabels() {
    return List.copyOf(faint);
  }

  /** The labels that have a colour, in the legend's order. */
  List<String> labels() {
    return List.copyOf(pens.keySet());
  }

  private static List<String> labels(List<Curve> curves, boolean reference) {
    return curves.stream()
        .filter(c -> c.isReference() == reference)
        .map(Curve::label)
        .distinct()
        .toList();
  }

  Pen pen(String label) {
    return pens.getOrDefault(label, Pen.FAINT);
  }

  Pen pen(Curve curve) {
    return borrowsColour(curve) ? Pen.dashed(pen(curve.label()).colour(), 0) : pen(curve.label());
  }

  /** Tells whether this is the reference of a solid curve. */
  boolean borrowsColour(Curve curve) {
    return curve.isReference() && !pen(curve.label()).dashed();
  }

  static Color colour(int index, int count) {
    if (count <= DISTINCT.length) {
      return new Color(DISTINCT[index]);
    }
    return along(RAMP, index / (count - 1.0));
  }

  /** The colour at a place from 0 to 1 between evenly spaced stops. */
  static Color along(int[] stops, double place) {
    double position = (stops.length - 1) * place;
    int stop = Math.min((int) position, stops.length - 2);
    var from = new Color(stops[stop]);
    var to = new Color(stops[stop + 1]);
    double share = position - stop;
    return new Color(
        mix(from.getRed(), to.getRed(), share),
        mix(from.getGreen(), to.getGreen(), share),
        mix(from.getBlue(), to.getBlue(), share));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + share * (to - from));
  }
}
