package org.mutinfo.core.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.core.chart.Results.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.core.evaluation.Consistency;
import org.mutinfo.core.evaluation.Sensitivity;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

class PlotTest {
  private final Run run = new Run();

  /** I is k + length/100 + realization at lag 2, and 1 more at lags 1 and 3. The lags descend. */
  private static MemoryTable estimates(int... lengths) {
    List<String> rows = new ArrayList<>();
    for (int lag = 3; lag >= 1; lag--) {
      for (int length : lengths) {
        for (int k = 1; k <= 2; k++) {
          for (int r = 1; r <= 3; r++) {
            double mi = (lag == 2 ? 0 : 1) + k + length / 100 + r;
            rows.add(
                "henon "
                    + length
                    + " 0.2 "
                    + r
                    + " knn k="
                    + k
                    + " "
                    + lag
                    + " "
                    + (length - lag)
                    + " "
                    + mi
                    + " nats");
          }
        }
      }
    }
    return table(
        "system:TEXT length:INT noise:DOUBLE realization:INT estimator:TEXT setting:TEXT lag:INT pairs:INT mi:DOUBLE unit:TEXT",
        rows);
  }

  private static MemoryTable truth(String... rows) {
    return table("system:TEXT noise:DOUBLE lag:INT mi:DOUBLE se:DOUBLE unit:TEXT", List.of(rows));
  }

  private static MemoryTable plain(String... rows) {
    return table("subject:TEXT lag:INT mean:DOUBLE unit:TEXT", List.of(rows));
  }

  private static Plot plotOf(String column) {
    return new Plot("", Plot.Axis.AUTOMATIC, column, null, Band.QUANTILES, true, false);
  }

  private Chart chart(Plot plot, Table data) {
    return plot.chart(data, null, run);
  }

  private static List<Curve> curves(Chart chart, int panel) {
    return chart.panels().get(panel).curves();
  }

  @Test
  void drawsALineForEachSettingAndAPanelForEachOtherGroup() {
    Chart chart = chart(Plot.AUTOMATIC.withFirstMinimum(true), estimates(100, 200));

    assertThat(chart.title()).isEqualTo("henon, noise=0.2, knn");
    assertThat(chart.xLabel()).isEqualTo("lag");
    assertThat(chart.yLabel()).isEqualTo("mutual information (nats)");
    assertThat(chart.panels()).extracting(Panel::title).containsExactly("n=100", "n=200");
    assertThat(curves(chart, 1)).extracting(Curve::label).containsExactly("k=1", "k=2");
    Curve curve = curves(chart, 1).get(0);
    assertThat(curve.x()).containsExactly(1, 2, 3);
    assertThat(curve.y()).containsExactly(6, 5, 6);
    assertThat(curve.mark().x()).isEqualTo(2);
    assertThat(run.warnings().message()).isEmpty();
  }

  @Test
  void aSummaryGivesTheSameChartAsItsEstimates() {
    Table summary = MemoryTable.of(Aggregate.AUTOMATIC, estimates(100, 200), run);
    assertThat(Picture.of(chart(Plot.AUTOMATIC, summary), 600).svg())
        .isEqualTo(Picture.of(chart(Plot.AUTOMATIC, estimates(100, 200)), 600).svg());
  }

  @Test
  void eachBandHasItsWidth() {
    double[] halfWidths = {0.95, 1, 1 / Math.sqrt(3)};
    for (Band band : List.of(Band.QUANTILES, Band.SD, Band.SE)) {
      Curve curve = curves(chart(Plot.AUTOMATIC.withBand(band), estimates(100)), 0).get(0);
      assertThat(curve.low()[0]).isCloseTo(5 - halfWidths[band.ordinal()], within(1e-12));
      assertThat(curve.high()[0]).isCloseTo(5 + halfWidths[band.ordinal()], within(1e-12));
    }
    Plot bare = Plot.AUTOMATIC.withBand(Band.NONE).withFirstMinimum(false);
    Curve curve = curves(chart(bare, estimates(100)), 0).get(0);
    assertThat(curve.low()[0]).isNaN();
    assertThat(curve.mark().x()).isNaN();
  }

  @Test
  void theLengthCanBeTheAxisOrTheLines() {
    Chart byLength = chart(Plot.AUTOMATIC.withX(Plot.Axis.LENGTH), estimates(200, 100));
    assertThat(byLength.xScale()).isEqualTo(Scale.LOG);
    assertThat(byLength.panels())
        .extracting(Panel::title)
        .containsExactly("lag=3", "lag=2", "lag=1");
    assertThat(curves(byLength, 1).get(0).x()).containsExactly(100, 200);
    assertThat(curves(byLength, 1).get(0).y()).containsExactly(4, 5);

    Chart lines = chart(Plot.AUTOMATIC.withLines("length"), estimates(100, 200));
    assertThat(lines.panels()).extracting(Panel::title).containsExactly("k=1", "k=2");
    assertThat(curves(lines, 0)).extracting(Curve::label).containsExactly("n=100", "n=200");
  }

  @Test
  void oneLagAtSeveralLengthsIsDrawnAlongTheLength() {
    Table rows = table("length:INT lag:INT mean:DOUBLE", List.of("10 1 0.5", "20 1 0.6"));
    assertThat(chart(Plot.AUTOMATIC, rows).xLabel()).isEqualTo("length");
  }

  @Test
  void delaysAreDrawnAlongTheLength() {
    Table delays =
        MemoryTable.of(new FirstMinimum(DelayRule.Minimum.STANDARD), estimates(100, 200), run);
    for (Table rows : List.of(delays, MemoryTable.of(Aggregate.AUTOMATIC, delays, run))) {
      Chart chart = chart(Plot.AUTOMATIC, rows);
      assertThat(chart.yLabel()).isEqualTo("delay (rows)");
      assertThat(curves(chart, 0).get(0).x()).containsExactly(100, 200);
      assertThat(curves(chart, 0).get(0).y()).containsExactly(2, 2);
    }
  }

  @Test
  void theTrueValueIsDrawnOnceInTheDatasUnitAndRange() {
    Table truth =
        truth(
            "henon 0.2 1 1 0 bits",
            "henon 0.2 2 2 0 bits",
            "henon 0.2 9 3 0 bits",
            "henon 0.4 1 7 0 bits");
    List<Curve> curves = curves(Plot.AUTOMATIC.chart(estimates(100), truth, run), 0);
    assertThat(curves).extracting(Curve::label).containsExactly("k=1", "k=2", "true value");
    assertThat(curves.get(2).isReference()).isTrue();
    assertThat(curves.get(2).y())
        .containsExactly(new double[] {Math.log(2), Math.log(4)}, within(1e-12));

    Chart byLength = Plot.AUTOMATIC.withX(Plot.Axis.LENGTH).chart(estimates(100, 200), truth, run);
    Curve level = curves(byLength, 1).get(2);
    assertThat(level.x()).containsExactly(100, 200);
    assertThat(level.y()).containsExactly(new double[] {Math.log(4), Math.log(4)}, within(1e-12));
    assertThat(run.warnings().message().orElseThrow()).contains("match some panels (1 in all)");
  }

  @Test
  void eachSettingGetsTheReferenceOfItsLongestSeries() {
    List<Curve> curves = curves(Plot.AUTOMATIC.chart(estimates(100), estimates(1000, 300), run), 0);
    assertThat(curves).extracting(Curve::label).containsExactly("k=1", "k=2", "k=1", "k=2");
    assertThat(curves.get(3).isReference()).isTrue();
    assertThat(curves.get(3).y()).containsExactly(15, 14, 15);
  }

  @Test
  void consistencyShowsItsErrorOrItsMeanWithItsOwnReference() {
    Table truth = truth("henon 0.2 1 1 0 nats", "henon 0.2 2 1 0 nats", "henon 0.2 3 1 0 nats");
    var consistency =
        new MemoryTable(new Consistency().schema(estimates().schema(), truth.schema()));
    new Consistency().run(estimates(100, 200), truth, consistency, run);
    Chart errors = chart(Plot.AUTOMATIC, consistency);
    assertThat(errors.yLabel()).isEqualTo("RMSE (nats)");
    assertThat(curves(errors, 0).get(0).x()).containsExactly(100, 200);
    assertThat(curves(errors, 0).get(0).y()[0]).isCloseTo(Math.sqrt(50 / 3.0), within(1e-12));

    Curve last = curves(chart(plotOf("mean"), consistency), 0).get(3);
    assertThat(last.isReference()).isTrue();
    assertThat(last.y()).containsExactly(1, 1, 1);
  }

  @Test
  void sensitivityShowsItsRange() {
    Table ranges =
        MemoryTable.of(new Sensitivity(Sensitivity.Across.SETTINGS), estimates(100), run);
    Chart chart = chart(Plot.AUTOMATIC, ranges);
    assertThat(chart.yLabel()).isEqualTo("range (nats)");
    assertThat(curves(chart, 0).get(0).y()).containsExactly(1, 1, 1);
  }

  @Test
  void seriesThatGotNoiseTwiceHaveNoTrueValue() {
    Schema once = table("noise:DOUBLE", List.of()).schema();
    Schema own = table("noise:DOUBLE lag:INT mean:DOUBLE", List.of()).schema();
    var rows = new MemoryTable(Schema.joined(once.columns(), own.columns()));
    rows.add(0.0, 0.2, 1, 0.5);
    rows.add(0.4, 0.2, 1, 0.3);
    Chart chart = Plot.AUTOMATIC.chart(rows, truth("henon 0.2 1 1 0 nats"), run);
    assertThat(curves(chart, 0)).extracting(Curve::isReference).containsExactly(false, true);
    assertThat(curves(chart, 1)).extracting(Curve::isReference).containsExactly(false);
    assertThat(run.warnings().message().orElseThrow()).contains("noise twice", "(1 in all)");
  }

  @Test
  void referencesThatTheDataCannotTellApartKeepTheirOwnLines() {
    Table truth = truth("ar1 0.2 1 1 0 nats", "ar1 0.4 1 2 0 nats");
    assertThat(curves(Plot.AUTOMATIC.chart(plain("a 1 0.5 nats"), truth, run), 0))
        .extracting(Curve::label)
        .containsExactly("", "true value, ar1, noise=0.2", "true value, ar1, noise=0.4");
  }

  @Test
  void usersGroupsMissingKeysAndEmptyTablesAreDrawn() {
    Chart chart = chart(Plot.AUTOMATIC, plain("a 1 0.5 bits", "? 1 ? bits", "a ? 0.1 bits"));
    assertThat(chart.panels())
        .extracting(Panel::title)
        .containsExactly("subject=a", "subject=(missing)");
    assertThat(chart.yLabel()).endsWith("(bits)");
    assertThat(run.warnings().message().orElseThrow()).contains("'lag' are not drawn (1 in all)");
    assertThat(Picture.of(chart(Plot.AUTOMATIC, estimates()), 400).svg()).contains("No values");
  }

  @Test
  void refusesWhatWouldMerge() {
    assertThatThrownBy(() -> chart(Plot.AUTOMATIC, plain("a 1 0.5 nats", "a 1 0.6 nats")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("subject='a'", "lag 1 comes twice");
    assertThatThrownBy(() -> chart(Plot.AUTOMATIC, plain("a 1 0.5 nats", "a 1 0.6 bits")))
        .hasMessageContaining("mixes the units");
  }

  @Test
  void refusesSettingsBeforeThereAreRows() {
    Schema plain = plain().schema();
    assertThatThrownBy(() -> Plot.AUTOMATIC.withX(Plot.Axis.LENGTH).check(plain, null))
        .hasMessageContainingAll("'length' cannot be the x axis", "'subject', 'lag'");
    assertThatThrownBy(() -> Plot.AUTOMATIC.withLines("lag").check(plain, null))
        .hasMessageContaining("is on the x axis");
    assertThatThrownBy(() -> Plot.AUTOMATIC.withLines("mean").check(plain, null))
        .hasMessageContaining("cannot tell lines apart");
    Schema series = table("t:INT x:DOUBLE", List.of()).schema();
    assertThatThrownBy(() -> Plot.AUTOMATIC.check(series, null)).hasMessageContaining("'mi'");
    assertThatThrownBy(() -> Plot.AUTOMATIC.check(plain, series))
        .hasMessageStartingWith("The reference");
    assertThatThrownBy(() -> plotOf("pairs").check(estimates().schema(), plain))
        .hasMessageContaining("only beside the mutual information");
  }

  @Test
  void warnsOfACrowdAndRefusesAMultitude() {
    String[] rows =
        IntStream.range(0, 401).mapToObj(i -> "s" + i + " 1 0.5 nats").toArray(String[]::new);
    assertThatThrownBy(() -> chart(Plot.AUTOMATIC, plain(rows)))
        .hasMessageContaining("more than 400 panels (by subject)");
    chart(Plot.AUTOMATIC.withLines("subject"), plain(rows));
    chart(Plot.AUTOMATIC, plain(List.of(rows).subList(0, 50).toArray(String[]::new)));
    assertThat(run.warnings().message().orElseThrow()).contains("50 panels (by subject)");
  }
}
