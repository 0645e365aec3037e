package org.mutinfo.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.core.pipeline.SeriesSelection.AUTOMATIC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.noise.GaussianNoise;
import org.mutinfo.core.pipeline.Generation.Layout;
import org.mutinfo.core.system.Ar1;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Column.Type;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

class PipelineTest {
  /** JIDT's k = 3 at lag 1 on henon-clean. */
  private static final double HENON_KNN = 2.776931963554;

  private static final double[] HENON = Reference.series("henon-clean");

  private final Run run = new Run();

  private MemoryTable generate(Layout layout, int realizations, Integer... lengths) {
    return MemoryTable.of(
        new Generation(Henon.STANDARD, List.of(lengths), realizations, 1, layout), run);
  }

  private MemoryTable noisy(Table input, Double... levels) {
    return MemoryTable.of(new NoiseAddition(AUTOMATIC, List.of(levels), 1), input, run);
  }

  private static Estimation knn(SeriesSelection selection, Unit unit) {
    return new Estimation(
        selection, EstimatorKind.named("knn").create(Map.of()), List.of(1), unit, 1);
  }

  private MemoryTable estimate(Table input, SeriesSelection selection) {
    return MemoryTable.of(knn(selection, Unit.NATS), input, run);
  }

  private static List<List<Object>> rows(Table table) {
    List<List<Object>> rows = new ArrayList<>();
    table.scan(
        row -> rows.add(IntStream.range(0, table.schema().size()).mapToObj(row::get).toList()));
    return rows;
  }

  private static double[] numbers(Table table, String column) {
    int index = table.schema().require(column);
    return rows(table).stream()
        .mapToDouble(row -> ((Number) row.get(index)).doubleValue())
        .toArray();
  }

  private static List<String> names(Table table) {
    return table.schema().columns().stream().map(Column::name).toList();
  }

  private static MemoryTable table(List<List<Object>> rows, Schema schema) {
    MemoryTable table = new MemoryTable(schema);
    rows.forEach(row -> table.add(row.toArray()));
    return table;
  }

  private String warnings() {
    return run.warnings().message().orElse("");
  }

  @Test
  void longAndVectorTablesGiveTheSameEstimatesOnAnyNumberOfThreads() {
    MemoryTable series = noisy(generate(Layout.LONG, 3, 64, 100), 0.0, 0.2);
    MemoryTable estimates = estimate(series, AUTOMATIC);
    assertThat(String.join(",", names(estimates)))
        .isEqualTo(
            "system,length,noise,realization,estimator,setting,bins,k,h1,h2,lag,pairs,mi,unit");
    assertThat(rows(estimates))
        .hasSize(12)
        .isEqualTo(rows(estimate(noisy(generate(Layout.VECTOR, 3, 64, 100), 0.0, 0.2), AUTOMATIC)))
        .isEqualTo(
            rows(MemoryTable.of(knn(AUTOMATIC, Unit.NATS), series, new Run(7, Monitor.NONE))));
    assertThat(warnings()).isEmpty();
  }

  @Test
  void aSeriesDoesNotDependOnWhatElseWasAskedFor() {
    double[] clean = Henon.STANDARD.realization(1, 100, 2, run);
    double[] alone =
        new GaussianNoise(0.2, 1).addTo(clean, GaussianNoise.group("henon", 100, 2), run);
    assertThat(numbers(noisy(generate(Layout.LONG, 3, 64, 100), 0.4, 0.2), "x"))
        .containsSequence(alone);
  }

  @Test
  void noiseHasItsLevelAtAnyScaleAndIsUnrelatedToTheSeriesOfTheSameSeed() {
    double[] x = new Ar1(0).realization(1, 40_000, 1, run);
    for (double scale : new double[] {1, 1e-200, 1e200}) {
      double[] scaled = Arrays.stream(x).map(v -> 3 * v * scale).toArray();
      double[] noisy = new GaussianNoise(0.5, 1).addTo(scaled, Map.of(), run);
      double[] noise =
          IntStream.range(0, x.length).mapToDouble(t -> noisy[t] / scale - 3 * x[t]).toArray();
      assertThat(Math.sqrt(StatUtils.variance(noise))).isCloseTo(1.5, within(0.02));
      assertThat(new PearsonsCorrelation().correlation(x, noise)).isCloseTo(0, within(0.02));
    }
  }

  /** From a Python program with its own SHA-256 seeding and xoshiro256++. Seeds must keep these. */
  @Test
  void seedOneGivesTheSameSeriesInEveryRelease() {
    MemoryTable clean = generate(Layout.LONG, 1, 3);
    assertThat(numbers(clean, "x"))
        .containsExactly(1.1029859821154868, -0.6111656027562631, 0.8079630430452491);
    assertThat(numbers(noisy(clean, 0.2), "x"))
        .containsExactly(
            new double[] {1.0569164877078931, -0.6732366675351257, 0.9531693991463895},
            within(1e-14));
  }

  @Test
  void noiseKeepsOtherColumnsAndGaps() {
    MemoryTable input =
        new MemoryTable(Schema.of(new Column("note", Type.TEXT), new Column("v", Type.INT)));
    input.add("a", 1);
    input.add(null, null);
    input.add("c", 5);
    assertThat(rows(noisy(input, 0.0)))
        .containsExactly(
            List.of("a", 1.0, 0.0), Arrays.asList(null, null, 0.0), List.of("c", 5.0, 0.0));
    assertThat(rows(noisy(input, 1.0)).get(1)).containsExactly(null, null, 1.0);
  }

  @Test
  void noiseAddedTwiceKeepsTheSeriesApart() {
    MemoryTable twice =
        estimate(noisy(noisy(generate(Layout.LONG, 1, 50), 0.1, 0.2), 0.1, 0.3), AUTOMATIC);
    assertThat(names(twice)).contains("noise (input)", "noise");
    assertThat(numbers(twice, "pairs")).containsExactly(49, 49, 49, 49);
  }

  @Test
  void interleavedGroupsWithMissingKeysAndCollidingNames() {
    MemoryTable input =
        new MemoryTable(
            Schema.of(
                new Column("lag", Type.TEXT),
                new Column("mi", Type.DOUBLE),
                new Column("junk", Type.DOUBLE)));
    for (double value : HENON) {
      input.add("a", value, null);
      input.add(null, -value * 1e150, Double.NaN);
    }
    input.add("short", 1.0, 1.0);
    MemoryTable out = estimate(input, new SeriesSelection("mi", null, List.of("lag")));
    assertThat(rows(out).stream().map(row -> row.get(0))).containsExactly("a", null, "short");
    assertThat(names(out)).startsWith("lag (input)").contains("lag");
    assertThat((Double) out.get(0, "mi")).isCloseTo(HENON_KNN, within(1e-9));
    assertThat((Double) out.get(1, "mi")).isCloseTo(HENON_KNN, within(1e-9));
    assertThat(out.get(2, "mi")).isNull();
    assertThat(warnings()).contains("'mi' has too few pairs", "(1)");
  }

  @Test
  void groupsInterleavedBeyondTheBudgetAreReadInSeveralScans() {
    MemoryTable input = new MemoryTable(Schema.of(Columns.REALIZATION, Columns.X));
    for (int t = 0; t < 10; t++) {
      for (int r = 0; r < 5; r++) {
        input.add(r, 100.0 * r + t);
      }
    }
    int[] scans = {0};
    Table counted =
        new Table() {
          @Override
          public Schema schema() {
            return input.schema();
          }

          @Override
          public long size() {
            return input.size();
          }

          @Override
          public void scan(Consumer<Row> reader) {
            scans[0]++;
            input.scan(reader);
          }
        };
    List<Double> sums = new ArrayList<>();
    new SeriesReader(new SeriesColumns(AUTOMATIC, input.schema()), counted, 20, run)
        .map(1, run, (entry, turn) -> StatUtils.sum(entry.x()), (key, sum) -> sums.add(sum));
    assertThat(sums).containsExactly(45.0, 1045.0, 2045.0, 3045.0, 4045.0);
    assertThat(scans[0]).isEqualTo(2 + 3);
  }

  @Test
  void seriesThatWouldMergeAreRefused() {
    for (Layout layout : Layout.values()) {
      MemoryTable one = generate(layout, 1, 20);
      List<List<Object>> doubled = new ArrayList<>(rows(one));
      doubled.addAll(rows(one));
      MemoryTable concatenated = table(doubled, one.schema());
      assertThatThrownBy(() -> estimate(concatenated, AUTOMATIC))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("system='henon', length='20', realization='1'");
      assertThatThrownBy(() -> noisy(concatenated, 0.1)).isInstanceOf(InputException.class);
    }
    SeriesSelection frozen =
        new SeriesSelection("x", null, List.of("system", "length", "realization"));
    assertThatThrownBy(() -> estimate(noisy(generate(Layout.LONG, 1, 20), 0.1, 0.2), frozen))
        .hasMessageContaining("Add to the group columns: 'noise'");
  }

  @Test
  void droppedRowsAndGapsAreReported() {
    MemoryTable input = new MemoryTable(Schema.of(Columns.T, new Column("count", Type.LONG)));
    for (int t = 1; t <= 30; t++) {
      input.add(t < 20 ? t : t + 1, t % 10 == 0 ? null : (Object) (t % 7L));
    }
    assertThat(estimate(input, AUTOMATIC).get(0, "pairs")).isEqualTo(29 - 5);
    assertThat(warnings()).contains("infinite values (3)", "'t' has uneven steps");
  }

  @Test
  void ungroupedVectorsAreNumberedAndBitsAreNatsOverLnTwo() {
    MemoryTable input = new MemoryTable(Schema.of(new Column("signal", Type.VECTOR)));
    input.add((Object) null);
    input.add((Object) HENON);
    MemoryTable out = MemoryTable.of(knn(AUTOMATIC, Unit.BITS), input, run);
    assertThat(numbers(out, "realization")).containsExactly(1, 2);
    assertThat(out.get(0, "mi")).isNull();
    assertThat((Double) out.get(1, "mi")).isCloseTo(HENON_KNN / Math.log(2), within(1e-9));
    assertThat(out.get(1, "unit")).isEqualTo("bits");
    assertThat(estimate(noisy(input, 0.1, 0.2), AUTOMATIC).size()).isEqualTo(4);
  }

  @Test
  void aGuessAmongSeveralColumnsIsReported() {
    MemoryTable input =
        new MemoryTable(
            Schema.of(
                new Column("Time", Type.INT),
                new Column("pulse", Type.DOUBLE),
                new Column("breath", Type.DOUBLE)));
    for (int t = 0; t < HENON.length; t++) {
      input.add(t, HENON[t], -HENON[t]);
    }
    assertThat(numbers(estimate(input, AUTOMATIC), "mi")[0]).isCloseTo(HENON_KNN, within(1e-9));
    assertThat(warnings()).startsWith("The values are taken from 'pulse' and the time from 'Time'");
  }

  @Test
  void anEmptyTableGivesAnEmptyTable() {
    MemoryTable empty = new MemoryTable(generate(Layout.LONG, 1, 5).schema());
    assertThat(estimate(noisy(empty, 0.2), AUTOMATIC).size()).isZero();
    assertThat(warnings()).contains("no rows");
  }

  @Test
  void badSelectionsAndSizesAreRefusedBeforeAnyWork() {
    Schema schema = generate(Layout.LONG, 1, 5).schema();
    Map.of(
            new SeriesSelection("y", null, null), "no column 'y'. Its columns: 'system'",
            new SeriesSelection("system", null, null), "neither numbers nor vectors",
            new SeriesSelection("x", "x", null), "second column is the value column",
            new SeriesSelection("x", null, List.of("x")), "cannot be a group column")
        .forEach(
            (selection, cause) ->
                assertThatThrownBy(() -> knn(selection, Unit.NATS).schema(schema))
                    .hasMessageContaining(cause));
    assertThatThrownBy(() -> generate(Layout.LONG, 1_000_000, 10_000))
        .hasMessageContaining("10,000,000,000 rows");
  }
}
