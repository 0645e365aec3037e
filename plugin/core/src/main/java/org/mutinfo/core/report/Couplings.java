package org.mutinfo.core.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.chart.WebPage;
import org.mutinfo.core.coupling.Coupling;
import org.mutinfo.core.coupling.Matrix;
import org.mutinfo.core.coupling.MatrixTable;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;

/** The part of a report on pairs of columns: a tested matrix, as large as a few seconds allow. */
final class Couplings {
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_LISTED = 30;

  /** Rows times estimates for ten pairs. More pairs get more, by the root of their number. */
  private static final double BUDGET = 1e7;

  /** The largest lag, the surrogates and the most rows of each effort, from the greatest down. */
  private static final int[][] EFFORTS = {
    {10, 199, 20_000},
    {10, 99, 10_000},
    {10, 39, 5000},
    {10, 19, 2000},
    {5, 19, 2000},
    {3, 19, 1500},
    {2, 19, 1000}
  };

  private final Matrix matrix;
  private final List<Coupling> pairs;

  Couplings(List<Series> all, boolean timed, List<String> leftOut, Run run) {
    List<Series> columns = all.subList(0, Math.min(all.size(), MOST_COLUMNS));
    int length = columns.get(0).values().length;
    double count = columns.size() * (columns.size() - 1) / 2.0;
    int[] effort =
        Stream.of(EFFORTS)
            .filter(
                e ->
                    count * (2 * e[0] + 1) * (e[1] + 1) * Math.min(length, e[2])
                        <= BUDGET * Math.sqrt(Math.max(1, count / 10)))
            .findFirst()
            .orElse(EFFORTS[EFFORTS.length - 1]);
    int rows = Math.min(length, effort[2]);
    if (columns.size() < all.size()) {
      leftOut.add(
          Report.text(
              "Couplings are sought among the first %d of the %,d columns; 'mutinfo matrix' takes them all.",
              columns.size(), all.size()));
    }
    if (rows < length) {
      leftOut.add(
          Report.text(
              "Couplings are sought in the first %,d of the %,d rows; 'mutinfo matrix' takes them all.",
              rows, length));
    }
    int most = Math.min(effort[0], rows / 10);
    matrix =
        (timed ? Matrix.DEFAULT.inTimeOrder() : Matrix.DEFAULT)
            .withLags(IntStream.rangeClosed(-most, most).boxed().toList())
            .withSurrogates(effort[1]);
    pairs =
        matrix.couplings(
            columns.stream().map(column -> head(column, rows, run)).toList(), null, run);
  }

  private Series head(Series column, int rows, Run run) {
    double[] values = Arrays.copyOf(column.values(), rows);
    return column.isCategory()
        ? Series.ofCategories(values, column.name(), matrix.seed(), run)
        : Series.of(values, column.name(), matrix.seed(), run);
  }

  void addTo(WebPage page) {
    List<Coupling> significant = pairs.stream().filter(Coupling::isSignificant).toList();
    page.paragraph(
        Report.text(
            "Pairs that depend on each other by more than chance: %,d of %,d. Each was tried at lags of up to %d rows either way, and all were tested together against %d scrambled copies, at the level of 5%%."
                + " r runs from 0 to 1, like the size of a correlation. To lead is to move first, not to cause.",
            significant.size(), pairs.size(), Collections.max(matrix.lags()), matrix.surrogates()));
    if (!significant.isEmpty()) {
      page.table(
          List.of("Column", "With", "r", "Nats", "p", "Leader"),
          significant.stream().limit(MOST_LISTED).map(this::row).toList());
    }
    if (significant.size() > MOST_LISTED) {
      page.paragraph("Only the strongest " + MOST_LISTED + " are listed. The map marks them all.");
    }
    MatrixTable layout =
        new MatrixTable(
            SeriesSelection.AUTOMATIC.withColumns(ColumnSet.together(null)), matrix, Unit.NATS);
    MemoryTable table = new MemoryTable(new Schema(MatrixTable.COLUMNS));
    pairs.forEach(pair -> table.add(layout.cells(pair)));
    page.pictures(
        Picture.of(
            Plot.AUTOMATIC
                .withTitle("All pairs, each at its best lag")
                .chart(table, null, new Run()),
            pairs.size() > 45 ? WebPage.WIDTH : 600));
  }

  private List<String> row(Coupling pair) {
    boolean least = pair.corrected() * (matrix.surrogates() + 1) < 1.5;
    int rows = Math.abs(pair.lag());
    String leader =
        pair.leader() != null
            ? pair.leader() + ", by " + rows + (rows == 1 ? " row" : " rows")
            : rows == 0 ? "neither: they move together" : "not clear";
    return List.of(
        pair.column(),
        pair.with(),
        Report.text("%.2f", pair.r()),
        Report.text("%.3f", pair.nats()),
        (least ? "≤ " : "") + Report.text("%.3f", pair.corrected()),
        leader);
  }
}
