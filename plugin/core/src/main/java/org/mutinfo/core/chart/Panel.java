package org.mutinfo.core.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pair of axes with its curves, or with a heat map.
 *
 * @param title the text above it, or empty
 * @param curves its curves; a panel without any value says so
 * @param map drawn in place of the curves, or null
 */
public record Panel(String title, List<Curve> curves, @Nullable HeatMap map) {
  /** Copies the list. */
  public Panel {
    curves = List.copyOf(curves);
  }

  /** A panel of curves. */
  public Panel(String title, List<Curve> curves) {
    this(title, curves, null);
  }

  /** A panel with a heat map. */
  public Panel(String title, HeatMap map) {
    this(title, List.of(), map);
  }

  boolean isEmpty() {
    return map != null
        ? map.cells().stream().noneMatch(cell -> Double.isFinite(cell.value()))
        : curves.stream()
            .flatMap(curve -> curve.points().stream())
            .noneMatch(point -> point.hasValue() || point.hasBand());
  }
}
