package org.mutinfo.core.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Row;

/** Draws a table with one value for each column, or for each pair of columns, as heat maps. */
final class PairMaps {
  private static final double LEVEL = 0.05;
  private static final int MOST_ROWS = 2_000_000;

  private final Quantity quantity;
  private final Rows rows;

  /** The keys that are left for the panels. */
  private final List<String> others;

  private final Map<Key, Map<List<String>, PairGrid.Pair>> byPanel = new LinkedHashMap<>();

  PairMaps(Quantity quantity, Rows rows) {
    this.quantity = quantity;
    this.rows = rows;
    others =
        rows.keys().stream()
            .filter(key -> !List.of(Quantity.COLUMN, Quantity.WITH).contains(key))
            .toList();
  }

  Chart chart(String title, Run run) {
    Traces.requireAtMost(rows.table().size(), MOST_ROWS, "cells");
    String label = quantity.label(Traces.unit(rows, run.part(0.2)));
    read(run.part(0.6));
    List<Map<String, String>> abouts =
        byPanel.keySet().stream().map(key -> Caption.about(key, others)).toList();
    List<String> varying =
        others.stream()
            .filter(key -> abouts.stream().map(about -> about.get(key)).distinct().count() > 1)
            .toList();
    Arrangement.requireReadable(abouts.size(), varying, run);
    List<String> shared = others.stream().filter(key -> !varying.contains(key)).toList();

    var grid =
        new PairGrid(
            byPanel.values().stream().flatMap(pairs -> pairs.values().stream()).toList(), run);
    double full = quantity.pairs && quantity.name.equals(Quantity.R) ? 1 : Double.NaN;
    // At its best lag, a pair has the same value either way round; its lag has not.
    boolean mirrored = quantity.pairs && !quantity.name.equals(Columns.LAG.name());
    List<Panel> panels = new ArrayList<>();
    byPanel.forEach(
        (key, pairs) ->
            panels.add(
                new Panel(
                    Caption.of(Caption.about(key, others), varying),
                    grid.map(pairs.values(), mirrored, label, full))));
    return Chart.of(
        title.isBlank() && !abouts.isEmpty() ? Caption.of(abouts.get(0), shared) : title,
        "",
        "",
        panels);
  }

  private void read(Run run) {
    int[] panelColumns = rows.positions(others);
    int[] names =
        rows.positions(rows.keys().stream().filter(key -> !others.contains(key)).sorted().toList());
    int lag = quantity.pairs ? rows.measure(Columns.LAG.name()) : -1;
    int p = rows.measure("p_corrected");
    int[] noted =
        Stream.of(Columns.MI.name(), "low", "high", "p_corrected")
            .mapToInt(rows::measure)
            .filter(c -> c >= 0 && c != rows.value())
            .toArray();
    rows.table()
        .scan(
            run,
            row -> {
              Key both = Key.of(row, names);
              String column = Objects.requireNonNullElse(both.text(0), Caption.MISSING);
              String with = names.length < 2 ? "" : Objects.requireNonNullElse(both.text(1), "");
              var pair =
                  new PairGrid.Pair(
                      column,
                      with,
                      row.number(rows.value()),
                      Rows.number(row, p) <= LEVEL,
                      note(row, noted, column, with, Rows.number(row, lag)));
              Key panel = Key.of(row, panelColumns);
              if (byPanel
                      .computeIfAbsent(panel, first -> new LinkedHashMap<>())
                      .put(List.of(column, with), pair)
                  != null) {
                throw new InputException(
                    String.format(
                        "In %s, %s comes twice, so two results would share a cell. Remove one, or put a text column first that tells them apart.",
                        panel.describe(rows.schema(), panelColumns),
                        NumberList.quote(column)
                            + (with.isEmpty() ? "" : " with " + NumberList.quote(with))));
              }
            });
  }

  private String note(Row row, int[] noted, String column, String with, double lag) {
    StringJoiner note = new StringJoiner(", ");
    for (int c : noted) {
      if (Double.isFinite(row.number(c))) {
        note.add(rows.schema().column(c).name() + " " + Lettering.number(row.number(c), 3));
      }
    }
    int leader = rows.schema().indexOf("leader");
    if (Math.abs(lag) > 0 && leader >= 0 && row.get(leader) == null) {
      note.add("no clear leader");
    } else if (Math.abs(lag) > 0) {
      note.add((lag > 0 ? with : column) + " earlier by " + Lettering.number(Math.abs(lag), 7));
    }
    return note.toString();
  }
}
