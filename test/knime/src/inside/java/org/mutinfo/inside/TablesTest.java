package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Sample;

/** Times, several columns and windows in KNIME's own types and settings. */
class TablesTest {
  private static final int N = 200;
  private static final double[] A = SeriesCase.memory(N, 1);
  private static final double[] B = SeriesCase.memory(N, 2);
  private static final LocalDateTime FIRST = LocalDateTime.of(2024, 3, 1, 0, 0);

  private Flow flow;

  @BeforeEach
  void open() throws IOException {
    flow = Flow.create();
  }

  @AfterEach
  void close() throws InterruptedException {
    flow.close();
  }

  private FlowNode knn(Feed table) throws Exception {
    return flow.add("estimate.Knn", flow.feed(table)).set("lags", "2");
  }

  private static double expected(Sample sample) {
    return EstimatorKind.named("knn")
        .create(Map.of())
        .estimate(sample, List.of(2), new Run())
        .nats(0, 0);
  }

  @Test
  void newestFirstRowsOfEveryTimeTypeGiveTheSortedResult() throws Exception {
    Map<String, IntFunction<DataCell>> types =
        Map.of(
            "2024-03-01", t -> LocalDateCellFactory.create(FIRST.toLocalDate().plusDays(t)),
            "2024-03-01T00:00:00", t -> LocalDateTimeCellFactory.create(FIRST.plusHours(t)),
            "2024-02-29T23:00:00Z",
                t ->
                    ZonedDateTimeCellFactory.create(
                        FIRST.atZone(ZoneId.of("Europe/Berlin")).plusHours(6L * t)),
            "00:00:00", t -> LocalTimeCellFactory.create(FIRST.toLocalTime().plusMinutes(10L * t)));
    for (Map.Entry<String, IntFunction<DataCell>> type : types.entrySet()) {
      IntFunction<DataCell> time = type.getValue();
      Feed table =
          new Feed(N)
              .with("when", time.apply(0).getType(), row -> time.apply(N - 1 - row))
              .doubles("a", row -> A[N - 1 - row])
              .doubles("b", row -> B[N - 1 - row]);
      FlowNode node = knn(table).set(Map.of("valueColumn", "b", "secondColumn", "a", "segment", N));
      assertThat(node.cells().numbers("mi")).containsExactly(expected(Sample.of(B, A)));
      assertThat(node.cells().column("start")).containsExactly(type.getKey());
      assertThat(node.message()).contains("'when' falls").doesNotContain("uneven");
      assertThat(node.set("timeColumn", "when").cells().numbers("lag_time")[0])
          .isIn(2.0, 12.0, 20.0);
    }
  }

  @Test
  void namesAloneChangeNothing() throws Exception {
    Feed table =
        new Feed(N)
            .ints("id", row -> row)
            .doubles("t", row -> 15 + B[row])
            .doubles("pm", row -> A[row])
            .ints("noise", row -> 50 + row * row % 3);
    FlowNode node = knn(table);
    assertThat(node.cells().numbers("mi")).containsExactly(expected(Sample.of(A)));
    assertThat(node.cells().column("noise")).containsOnlyNulls();
    assertThat(node.message()).contains("taken from 'pm'", "'noise' varies like a measurement");
  }

  @Test
  void guessedValueColumnIsNamedBeforeTheNodeRuns() throws Exception {
    FlowNode node = knn(new Feed(N).doubles("pressure", row -> A[row]));
    assertThat(node.message()).contains("No value column is chosen, so 'pressure' is used");
    node.cells();
    assertThat(node.message()).isEmpty();
    assertThat(node.set("valueColumn", "pressure").message()).isEmpty();
  }

  @Test
  void fillValueIsNamedAndCanBeMarked() throws Exception {
    double[] gaps = A.clone();
    Arrays.fill(gaps, 50, 60, Double.NaN);
    FlowNode node = knn(new Feed(N).doubles("x", row -> Double.isNaN(gaps[row]) ? -999 : A[row]));
    node.cells();
    assertThat(node.message()).startsWith("-999 in 'x'");
    assertThat(node.set("missingValues", "-999").cells().numbers("mi"))
        .containsExactly(expected(Sample.of(gaps)));
  }

  @Test
  void outputsOfSeveralColumnsCanBeConcatenatedAggregatedAndPlotted() throws Exception {
    Feed table =
        new Feed(N)
            .ints("id", row -> row)
            .doubles("a", row -> A[row])
            .doubles("b", row -> B[row])
            .doubles("c", row -> A[row] * B[row]);
    FlowNode listed =
        knn(table)
            .set(
                Map.of(
                    "columnCount",
                    "SEVERAL",
                    "valueColumns/manualFilter/includeUnknownColumns",
                    false,
                    "valueColumns/manualFilter/manuallySelected",
                    List.of("a,b")));
    assertThat(listed.cells().numbers("mi"))
        .containsExactly(expected(Sample.of(A)), expected(Sample.of(B)));
    FlowNode rest =
        knn(table)
            .set(
                Map.of(
                    "columnCount",
                    "SEVERAL",
                    "valueColumns/manualFilter/manuallyDeselected",
                    List.of("a", "b")));
    FlowNode both = flow.concatenate(listed, rest);
    assertThat(flow.add("evaluate.AggregateRealizations", both).cells().column("column"))
        .containsExactly("a", "b", "c");
    assertThat(flow.add("evaluate.Plot", both).results()).isNotEmpty();
  }
}
