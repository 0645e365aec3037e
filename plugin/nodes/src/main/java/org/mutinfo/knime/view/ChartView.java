package org.mutinfo.knime.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultView;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.WebPage;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.shell.Execution;
import org.mutinfo.knime.shell.Job;
import org.mutinfo.knime.table.InputTable;

/**
 * A node's view of one picture, which answers the pointer. It is the one class that uses a package
 * which KNIME marks as internal, because the public way to add a view takes a page from there.
 */
public final class ChartView {
  private static final Schema STORE = Schema.of(new Column("svg", Column.Type.TEXT));

  private ChartView() {}

  /** The drawing as a table, which KNIME saves with the workflow and hands back to the view. */
  public static BufferedDataTable store(Picture picture, Execution execution) {
    String svg = picture.svg();
    return execution.write(new Job(List.of(STORE), (sinks, run) -> sinks.get(0).add(svg))).get(0);
  }

  /**
   * For {@code addView}. It shows what the node set as its first internal data, from {@link
   * #store}.
   */
  public static DefaultView define(DefaultView.RequireViewParameters view) {
    return view.withoutParameters()
        .description(
            "The chart as a drawing that grows with the window. Point at a line or a cell to read its name and value. Click a line, or its entry in the legend, to isolate it.")
        .page(page -> page.fromString(ChartView::html).relativePath("chart-view.html"))
        .initialData(data -> data.data(input -> svg(input.getInternalPortObjects())));
  }

  private static String svg(PortObject @Nullable [] stored) {
    StringBuilder svg = new StringBuilder();
    if (stored != null) {
      new InputTable((BufferedDataTable) stored[0]).scan(row -> svg.append(row.get(0)));
    }
    return svg.toString();
  }

  private static String html() {
    try (InputStream page = ChartView.class.getResourceAsStream("chart-view.html")) {
      return new String(page.readAllBytes(), StandardCharsets.UTF_8)
          .replace("/* chart.js */", WebPage.script());
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
