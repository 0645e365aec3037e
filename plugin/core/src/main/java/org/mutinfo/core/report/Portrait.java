package org.mutinfo.core.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Curve;
import org.mutinfo.core.chart.Panel;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.WebPage;
import org.mutinfo.core.embedding.Delay;
import org.mutinfo.core.embedding.DelayAnalysis;
import org.mutinfo.core.embedding.DelayFinder;
import org.mutinfo.core.embedding.DimensionAnalysis;
import org.mutinfo.core.embedding.DimensionFinder;
import org.mutinfo.core.embedding.LagCurve;
import org.mutinfo.core.estimator.Series;

/** One column of a report: its delay and dimension, in words and in three pictures. */
final class Portrait {
  private static final int MOST_ROWS = 200_000;

  /** The dimension is sought in a hundred delays, within these numbers of rows. */
  private static final int FEWEST_FOR_DIMENSION = 5000;

  private static final int MOST_FOR_DIMENSION = 20_000;
  private static final int HEIGHT = 280;

  private final Series column;
  private final double[] head;
  private final DelayAnalysis delay;
  private final int rowsForDimension;
  private final DimensionAnalysis dimension;

  Portrait(Series column, Run whole) {
    this.column = column;
    // What the two would warn of is the answer here, and stands in the text.
    Run run = column.about(whole).withOwnWarnings();
    head = Arrays.copyOf(column.values(), Math.min(column.values().length, MOST_ROWS));
    delay = DelayFinder.AUTOMATIC.analyze(head, run.part(0.3));
    int wanted =
        Math.max(
            FEWEST_FOR_DIMENSION,
            Math.min(MOST_FOR_DIMENSION, 100 * delay.delay().lag().orElse(0)));
    rowsForDimension = Math.min(head.length, wanted);
    dimension =
        DimensionFinder.AUTOMATIC
            .withDelay(delay)
            .analyze(Arrays.copyOf(head, rowsForDimension), run.part(0.7));
  }

  String name() {
    return column.name();
  }

  void addTo(WebPage page) {
    page.table(
        List.of(),
        List.of(
            List.of("Delay", delayInWords()),
            List.of("Autocorrelation", autocorrelation()),
            List.of("Dimension", dimensionInWords())));
    int width = WebPage.WIDTH / 2 - 10;
    page.pictures(Picture.of(series(), WebPage.WIDTH, 200));
    page.pictures(Picture.of(curve(), width, HEIGHT), Picture.of(delayPlot(), width, HEIGHT));
  }

  private String delayInWords() {
    Delay found = delay.delay();
    String lag =
        found.lag().isEmpty()
            ? "None."
            : rows(found.lag().getAsInt())
                + found
                    .valley()
                    .filter(v -> v.width() > 1)
                    .map(v -> "; from " + v.from() + " to " + v.to() + " would do as well.")
                    .orElse(".");
    return lag + delay.note().map(note -> " " + note).orElse("") + from(head.length);
  }

  private String autocorrelation() {
    return "Down to 1/e "
        + at(delay.autocorrelation().decay())
        + ", and to 0 "
        + at(delay.autocorrelation().firstZero())
        + ".";
  }

  private static String at(OptionalInt lag) {
    return lag.isPresent() ? "at lag " + lag.getAsInt() : "at no lag";
  }

  private String dimensionInWords() {
    return (dimension.chosen().isPresent()
            ? dimension.chosen().getAsInt() + ", with a delay of " + rows(dimension.delay()) + "."
            : "None. " + dimension.note().orElse(""))
        + from(rowsForDimension);
  }

  private static String rows(int count) {
    return count + (count == 1 ? " row" : " rows");
  }

  private String from(int rows) {
    return rows < column.values().length ? Report.text(" (From the first %,d rows.)", rows) : "";
  }

  private Chart series() {
    double[] rows = IntStream.rangeClosed(1, column.values().length).asDoubleStream().toArray();
    return chart("", "row", name(), Curve.of("", rows, column.values()));
  }

  private Chart curve() {
    List<LagCurve.Point> points = delay.curve().points();
    Curve line =
        Curve.of(
            "",
            points.stream().mapToDouble(LagCurve.Point::lag).toArray(),
            points.stream().mapToDouble(LagCurve.Point::nats).toArray());
    OptionalInt lag = delay.delay().lag();
    if (lag.isPresent()) {
      Delay.Span valley =
          delay.delay().valley().orElse(new Delay.Span(lag.getAsInt(), lag.getAsInt()));
      line = line.withMark(new Curve.Mark("delay", lag.getAsInt(), valley.from(), valley.to()));
    }
    return chart(
        "What a value tells about a later one", "lag (rows)", "mutual information (nats)", line);
  }

  private Chart delayPlot() {
    int lag = Math.min(dimension.delay(), head.length);
    return chart(
        "Delay plot",
        rows(dimension.delay()) + " earlier",
        name(),
        Curve.dots(
            "",
            Arrays.copyOf(head, head.length - lag),
            Arrays.copyOfRange(head, lag, head.length)));
  }

  private static Chart chart(String title, String x, String y, Curve curve) {
    return Chart.of("", x, y, List.of(new Panel(title, List.of(curve))));
  }
}
