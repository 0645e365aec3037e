package org.mutinfo.core.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** The curves of measured data: intervals, thresholds, marks, many columns, and others' tables. */
class MeasuredPlotTest {
  private static final String TESTED =
      "realization:INT estimator:TEXT lag:INT pairs:INT mi:DOUBLE unit:TEXT se:DOUBLE low:DOUBLE high:DOUBLE p_corrected:DOUBLE threshold:DOUBLE";

  private static Curve only(Chart chart) {
    assertThat(chart.panels()).hasSize(1);
    assertThat(chart.curves()).hasSize(1);
    return chart.curves().get(0);
  }

  private static Table curve(String more, String cells, int from, int to, IntToDoubleFunction mi) {
    return Results.table(
        "lag:INT pairs:INT mi:DOUBLE" + more,
        IntStream.rangeClosed(from, to)
            .mapToObj(lag -> lag + " 4000 " + mi.applyAsDouble(lag) + cells)
            .toList());
  }

  @Test
  void oneSeriesKeepsItsIntervalAndItsThreshold() {
    Table table =
        Results.table(
            TESTED,
            List.of(
                "1 auto 1 99 0.5 nats 0.125 0.3 0.8 0.01 1.0",
                "1 auto 2 98 0.25 nats 0.125 0.1 0.5 0.2 ?"));

    Curve curve = only(Results.chart(table));
    assertThat(curve.low()).containsExactly(0.3, 0.1);
    assertThat(curve.high()).containsExactly(0.8, 0.5);
    assertThat(curve.points()).extracting(Curve.Point::threshold).containsExactly(1.0, Double.NaN);
    assertThat(Results.texts(Picture.of(Results.chart(table), 600)))
        .contains("5% threshold, corrected", "1.0");
    assertThat(only(Plot.AUTOMATIC.withBand(Band.SE).chart(table, null, new Run())).low())
        .containsExactly(0.375, 0.125);
  }

  @Test
  void aMeanOfRealizationsHasTheirScatterAndNoThreshold() {
    Table table =
        Results.table(
            TESTED,
            List.of("1 auto 1 99 1 nats 9 -9 9 0.01 0.2", "2 auto 1 99 3 nats 9 -9 9 0.01 0.2"));

    Curve curve = only(Results.chart(table));
    assertThat(curve.y()).containsExactly(2);
    assertThat(curve.low()[0]).isCloseTo(1.05, within(1e-12));
    assertThat(curve.hasThreshold()).isFalse();
  }

  @Test
  void theValleyIsRingedAndNotADipOnTheWayDown() {
    Table table =
        curve("", "", 1, 60, lag -> 0.1 + Math.pow(lag - 30, 2) / 2000 + (lag == 6 ? 0.027 : 0));

    assertThat(only(Results.chart(table)).mark().name()).isEqualTo("valley");
    assertThat(only(Results.chart(table)).mark().x()).isBetween(28.0, 32.0);
    Plot released = new Plot("", Plot.Axis.AUTOMATIC, null, null, Band.QUANTILES, true, false);
    assertThat(only(released.chart(table, null, new Run())).mark().x()).isEqualTo(5);
  }

  @Test
  void twoColumnsGetTheirPeak() {
    IntToDoubleFunction peaked = lag -> 0.5 * Math.exp(-Math.abs(lag - 7));
    for (Table table :
        List.of(
            curve("", "", -10, 10, peaked),
            curve("", "", 0, 20, peaked),
            curve(" column:TEXT with:TEXT", " a b", 1, 20, peaked))) {
      assertThat(only(Results.chart(table)).mark()).isEqualTo(new Curve.Mark("peak", 7));
    }
  }

  @Test
  void nothingIsRingedWhereTheRuleFindsNothing() {
    var random = new Random(1);
    Table noise = curve("", "", -10, 10, lag -> 0.01 * random.nextGaussian());
    Table late = curve("", "", 10, 60, lag -> 0.1 + Math.pow(lag - 30, 2) / 2000);
    assertThat(only(Results.chart(noise)).ringedPoints()).isEmpty();
    assertThat(only(Results.chart(late)).ringedPoints()).isEmpty();
  }

  @Test
  void aColumnWithItselfAtLagZeroIsNoPeak() {
    Table table = curve("", "", 0, 60, lag -> lag == 0 ? 7 : 0.1 + Math.pow(lag - 30, 2) / 2000);
    assertThat(only(Results.chart(table)).mark().x()).isBetween(28.0, 32.0);
  }

  @Test
  void concatenatedColumnsAndPairsGetALineEach() {
    Chart chart =
        Results.chart(
            Results.table(
                "estimator:TEXT lag:INT mi:DOUBLE column:TEXT with:TEXT time_unit:TEXT",
                List.of(
                    "knn 1 0.1 a ? days",
                    "knn 2 0.1 a ? days",
                    "knn 1 0.2 a b days",
                    "knn 1 0.3 c b days")));

    assertThat(chart.title()).isEqualTo("knn");
    assertThat(chart.panels()).hasSize(1);
    assertThat(chart.curves())
        .extracting(Curve::label)
        .containsExactly("a", "a with b", "c with b");
  }

  @Test
  void ofACrowdOnlyThoseThatStandOutAreNamed() {
    assertThat(Results.texts(Picture.of(Results.chart(Results.crowd()), 900)))
        .contains("432 other lines")
        .filteredOn(text -> text.contains(" with "))
        .containsExactly(
            "c2 with c9",
            "c4 with c20",
            "c11 with c12",
            "c2 with c9",
            "c4 with c20",
            "c11 with c12");
  }

  @Test
  void readsTheTableOfAGroupBy() {
    Table table =
        Results.table(
            "site:TEXT Lag:INT Variance(mi):DOUBLE Mean(mi):DOUBLE Count(mi):INT First(unit):TEXT",
            List.of("a 1 0.1 0.5 7 nats", "a 2 0.2 0.4 8 nats"));

    assertThat(only(Results.chart(table)).y()).containsExactly(0.5, 0.4);
    assertThat(Plot.AUTOMATIC.lineChoices(table.schema())).containsExactly("site");
  }

  @Test
  void readsAnyLagAndValueThatAreChosen() {
    Table table = Results.table("shift:INT u:DOUBLE v:DOUBLE", List.of("1 0.1 0.5", "2 0.2 0.4"));
    var plot =
        new Plot("", Plot.Axis.AUTOMATIC, "v", "shift", null, Band.NONE, Plot.Marks.NONE, false);
    assertThat(only(plot.chart(table, null, new Run())).y()).containsExactly(0.5, 0.4);

    Schema unclear = Results.table("lag:INT u:DOUBLE v:DOUBLE", List.of()).schema();
    assertThatThrownBy(() -> Plot.AUTOMATIC.check(unclear, null))
        .hasMessageContaining("Choose the value column");
  }

  @Test
  void everyLineColumnOnOfferWorksAndNoOtherDoes() {
    Table table =
        Results.table(
            "length:INT realization:INT estimator:TEXT k:INT lag:INT pairs:INT mi:DOUBLE column:TEXT start:DOUBLE",
            List.of("9 1 knn 3 1 8 0.1 a 1", "9 2 knn 3 2 7 0.1 b 5.5"));
    for (Plot.Axis axis :
        List.of(Plot.Axis.AUTOMATIC, Plot.Axis.LAG, Plot.Axis.LENGTH, Plot.Axis.START)) {
      Plot plot = Plot.AUTOMATIC.withX(axis);
      List<String> offered = plot.lineChoices(table.schema());
      assertThat(offered).contains("column", "estimator").doesNotContain("realization");
      for (Column column : table.schema().columns()) {
        Plot chosen = plot.withLines(column.name());
        if (offered.contains(column.name())) {
          assertThat(chosen.chart(table, null, new Run()).panels()).isNotEmpty();
        } else {
          assertThatThrownBy(() -> chosen.check(table.schema(), null))
              .isInstanceOf(InputException.class);
        }
      }
    }
  }

  @Test
  void aLongSeriesIsThinnedButKeepsItsSpikesAndItsGap() {
    double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] y =
        Arrays.stream(x).map(t -> t >= 70_000 && t < 71_000 ? Double.NaN : Math.sin(t)).toArray();
    y[12_345] = 9;
    y[12_346] = -7;

    List<Curve.Point> drawn = Curve.of("", x, y).points();
    assertThat(drawn).hasSizeBetween(1000, 2010).anyMatch(point -> !point.hasValue());
    assertThat(drawn).extracting(Curve.Point::y).contains(9.0, -7.0);
    assertThat(Curve.dots("", y, y).points())
        .hasSize(4000)
        .extracting(Curve.Point::y)
        .contains(9.0, -7.0);
  }
}
