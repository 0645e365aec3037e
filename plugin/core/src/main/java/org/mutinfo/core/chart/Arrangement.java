package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.table.Columns;

/** Deals traces out to panels, and names the lines, the panels and what all of them share. */
final class Arrangement {
  private static final int READABLE_PANELS = 36;

  private final Traces traces;
  private final List<String> inLegend;
  private final List<String> inPanelTitle;
  private final List<String> inTitle;
  private final Map<List<String>, List<Trace>> byPanel = new LinkedHashMap<>();

  Arrangement(Traces traces, List<String> lines, Run run) {
    this.traces = traces;
    List<String> varying = traces.keys.stream().filter(traces::varies).toList();
    List<String> varyingLines = lines.stream().filter(varying::contains).toList();
    // One line is named by its method. What it is a line of belongs in the title.
    List<String> method =
        lines.stream()
            .filter(key -> !List.of(Quantity.COLUMN, Quantity.WITH).contains(key))
            .toList();
    inLegend = varyingLines.isEmpty() ? method : varyingLines;
    inPanelTitle = varying.stream().filter(key -> !lines.contains(key)).toList();
    inTitle =
        traces.keys.stream().filter(k -> !varying.contains(k) && !inLegend.contains(k)).toList();
    for (Trace trace : traces.all) {
      byPanel.computeIfAbsent(trace.texts(inPanelTitle), key -> new ArrayList<>()).add(trace);
    }
    requireReadable(byPanel.size(), inPanelTitle, run);
  }

  static void requireReadable(int panels, List<String> by, Run run) {
    String named = "panels (by " + String.join(", ", by) + ")";
    Traces.requireAtMost(panels, Chart.MAX_PANELS, named);
    if (panels > READABLE_PANELS) {
      run.warn(
          Warnings.Gravity.CAUTION,
          "The chart has {} " + named + " and is hard to read; filter the rows.",
          panels);
    }
  }

  String title() {
    return traces.all.isEmpty() ? "" : Caption.of(traces.all.get(0).about(), inTitle);
  }

  /** Whether neighbours in the legend are alike, as the settings of a sweep are. */
  boolean linesHaveOrder() {
    return !inLegend.contains(Quantity.COLUMN) && !inLegend.contains(Quantity.WITH);
  }

  List<Panel> panels(References references, Plot.Marks marks, Run run) {
    List<Panel> panels = new ArrayList<>();
    for (List<Trace> inPanel : byPanel.values()) {
      List<Curve> curves = new ArrayList<>();
      for (Trace trace : inPanel) {
        run.checkCancelled();
        curves.add(trace.curve(Caption.of(trace.about(), inLegend), marks));
      }
      curves.addAll(references.beside(inPanel, inLegend, run));
      panels.add(new Panel(Caption.of(inPanel.get(0).about(), inPanelTitle), curves));
    }
    return panels;
  }

  /** For traces that the lag alone tells apart: each is a row of its panel's map. */
  List<Panel> maps(String quantity, Run run) {
    List<Double> starts =
        traces.all.stream()
            .flatMap(trace -> trace.points().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    List<Double> lags =
        traces.all.stream()
            .map(Arrangement::lag)
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (List<Trace> inPanel : byPanel.values()) {
      List<HeatMap.Cell> cells = new ArrayList<>();
      for (Trace trace : inPanel) {
        run.checkCancelled();
        int row = Collections.binarySearch(lags, lag(trace));
        if (row < 0) {
          run.warn(
              Warnings.Gravity.CAUTION, Traces.notDrawn(Columns.LAG.name()), trace.points().size());
          continue;
        }
        for (Curve.Point point : trace.points().values()) {
          int column = Collections.binarySearch(starts, point.x());
          cells.add(
              new HeatMap.Cell(
                  column, row, point.y(), point.y() > point.threshold(), point.details().strip()));
        }
      }
      panels.add(
          new Panel(
              Caption.of(inPanel.get(0).about(), inPanelTitle),
              new HeatMap(
                  new HeatMap.Places(starts),
                  new HeatMap.Places(lags),
                  cells,
                  quantity,
                  Double.NaN)));
    }
    return panels;
  }

  private static double lag(Trace trace) {
    String text = trace.about().getOrDefault(Columns.LAG.name(), Caption.MISSING);
    return text.equals(Caption.MISSING) ? Double.NaN : Double.parseDouble(text);
  }
}
