package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.MissingCell;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.vector.doublevector.DoubleVectorCellFactory;
import org.knime.core.node.workflow.NodeMessage;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.hosted.shared.Cells;

/**
 * Every estimator node on tables as people bring them. The expected values come from the estimator
 * on a bare array, so none of the code for tables has a part in them.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("org.mutinfo.inside.EstimateCases#all")
class OwnDataTest {
  private static final int N = 150;
  private static final List<Integer> LAGS = List.of(1, 2, 3);
  private static final double[] FIRST = SeriesCase.memory(N, 1);
  private static final double[] SECOND = SeriesCase.memory(N, 2);
  private static final double[] THIRD = SeriesCase.memory(N, 3);
  private static final DataType DOUBLE_LIST = ListCell.getCollectionType(DoubleCell.TYPE);

  @Parameter NodeCase node;
  private Flow flow;

  @BeforeEach
  void open() throws IOException {
    flow = Flow.create();
  }

  @AfterEach
  void close() throws InterruptedException {
    flow.close();
  }

  @Test
  void intLongAndDoubleColumns() throws Exception {
    double[] whole = DoubleStream.of(FIRST).map(value -> Math.rint(5 * value)).toArray();
    long epoch = 1_700_000_000_000L;
    double[] stamps = DoubleStream.of(whole).map(value -> epoch + value).toArray();
    assertCurves(estimate(new Feed(N).ints("x", row -> (int) whole[row])), whole);
    assertCurves(
        estimate(new Feed(N).with("x", LongCell.TYPE, row -> new LongCell((long) stamps[row]))),
        stamps);
    assertCurves(estimate(new Feed(N).doubles("x", row -> FIRST[row])), FIRST);
  }

  @Test
  void vectorAndListColumnsHoldOneSeriesInEachRow() throws Exception {
    double[][] series = {FIRST, Arrays.copyOf(SECOND, 90)};
    assertCurves(
        estimate(
            new Feed(2)
                .with(
                    "x",
                    DoubleVectorCellFactory.TYPE,
                    row -> DoubleVectorCellFactory.createCell(series[row]))),
        series);
    assertCurves(estimate(new Feed(2).with("x", DOUBLE_LIST, row -> list(series[row]))), series);

    double[] whole = DoubleStream.of(FIRST).map(value -> (int) (5 * value)).toArray();
    DataCell ints =
        CollectionCellFactory.createListCell(
            DoubleStream.of(whole).mapToObj(value -> new IntCell((int) value)).toList());
    assertCurves(
        estimate(new Feed(1).with("x", ListCell.getCollectionType(IntCell.TYPE), row -> ints)),
        whole);
  }

  @Test
  void missingCellsNanAndInfinityDropOnlyTheirPairs() throws Exception {
    double[] gaps = FIRST.clone();
    gaps[20] = Double.NaN;
    gaps[60] = Double.NaN;
    gaps[100] = Double.POSITIVE_INFINITY;
    Feed table =
        new Feed(N)
            .with("x", DoubleCell.TYPE, row -> row == 20 ? null : new DoubleCell(gaps[row]))
            .with("other", DoubleCell.TYPE, row -> row % 2 == 0 ? null : new DoubleCell(row));
    FlowNode estimates = estimate(table);
    assertCurves(estimates, gaps);
    assertThat(estimates.cells().column("pairs")).containsExactly(N - 1 - 6, N - 2 - 6, N - 3 - 6);
    assertCurves(estimate(new Feed(1).with("x", DOUBLE_LIST, row -> list(gaps))), gaps);
  }

  @Test
  void missingVectorGivesMissingEstimatesAndLeavesTheOthers() throws Exception {
    Feed table =
        new Feed(2)
            .ints("realization", row -> row + 1)
            .with(
                "x",
                DoubleVectorCellFactory.TYPE,
                row -> row == 0 ? null : DoubleVectorCellFactory.createCell(FIRST));
    Cells estimates = estimate(table).cells();
    assertThat(estimates.where("realization", 1).column("mi")).containsExactly(null, null, null);
    assertThat(estimates.where("realization", 2).numbers("mi")).containsExactly(curves(FIRST));
  }

  @Test
  void secondColumnLeadsAtPositiveLags() throws Exception {
    double[] leader = new Random(5).doubles(N + 2).toArray();
    Feed table =
        new Feed(N)
            .doubles("x", row -> leader[row] + 0.05 * FIRST[row])
            .doubles("y", row -> leader[row + 2]);
    Cells estimates = estimate(table).set(Map.of("secondColumn", "y", "lags", "-3..3")).cells();
    double highest = DoubleStream.of(estimates.numbers("mi")).max().orElseThrow();
    assertThat(estimates.where("mi", highest).column("lag")).containsExactly(2);
  }

  @Test
  void interleavedAndMissingKeysOfAnyType() throws Exception {
    List<List<DataCell>> keyPairs =
        List.of(
            List.of(new StringCell("?"), new StringCell("")),
            List.of(new IntCell(0), new IntCell(-1)),
            List.of(new LongCell(Long.MAX_VALUE), new LongCell(Long.MAX_VALUE - 1)),
            List.of(new DoubleCell(0.5), new DoubleCell(Double.NaN)),
            List.of(BooleanCell.TRUE, BooleanCell.FALSE),
            List.of(
                LocalDateCellFactory.create(LocalDate.EPOCH),
                LocalDateCellFactory.create(LocalDate.of(2020, 2, 29))),
            List.of(
                CollectionCellFactory.createSetCell(List.of(new StringCell("a"))),
                CollectionCellFactory.createSetCell(List.of(new StringCell("b")))));
    double[][] series = {FIRST, SECOND, THIRD};
    for (List<DataCell> pair : keyPairs) {
      DataType type = pair.get(0).getType();
      // Missing cells are one key, whatever error they carry.
      Feed table =
          new Feed(3 * N)
              .with(
                  "key",
                  type,
                  row -> row % 3 < 2 ? pair.get(row % 3) : new MissingCell("error " + row))
              .doubles("x", row -> series[row % 3][row / 3]);
      FlowNode estimates =
          estimate(table).set(Map.of("grouping", "CHOSEN", "groupColumns", List.of("key")));
      assertCurves(estimates, series);
      assertThat(estimates.table().getDataTableSpec().getColumnSpec("key").getType())
          .isEqualTo(type);
      assertThat(estimates.cells().where("lag", 1).column("key"))
          .containsExactly(Outputs.value(pair.get(0)), Outputs.value(pair.get(1)), null);
    }
  }

  @Test
  void emptyTableGivesAnEmptyTableWithAllColumns() throws Exception {
    FlowNode estimates = estimate(new Feed(0).ints("realization", row -> 1).doubles("x", row -> 0));
    assertThat(estimates.cells().rows()).isEmpty();
    assertThat(estimates.cells().names())
        .containsExactly(
            "realization",
            "estimator",
            "setting",
            "bins",
            "k",
            "h1",
            "h2",
            "lag",
            "pairs",
            "mi",
            "unit");
    assertThat(estimates.message()).contains("no rows");
    assertThat(flow.add("evaluate.AggregateRealizations", estimates).cells().rows()).isEmpty();
  }

  @Test
  void tableWithoutTheColumnIsRefusedByName() throws Exception {
    assertThat(estimate(new Feed(N).texts("x", row -> "a")).refusal())
        .containsAnyOf("neither numbers", "no column of numbers");
    assertThat(
            estimate(new Feed(N).doubles("x", row -> FIRST[row]))
                .set("valueColumn", "gone")
                .refusal())
        .contains("gone");
  }

  @Test
  void columnsNamedLikeOursAreKeptUnderOtherNames() throws Exception {
    Feed table =
        new Feed(2 * N)
            .texts("lag", row -> row < N ? "early" : "late")
            .ints("lag (input)", row -> 7)
            .doubles("mi", row -> row < N ? FIRST[row] : SECOND[row - N]);
    FlowNode estimates =
        estimate(table)
            .set(
                Map.of(
                    "valueColumn",
                    "mi",
                    "grouping",
                    "CHOSEN",
                    "groupColumns",
                    List.of("lag", "lag (input)")));
    assertCurves(estimates, FIRST, SECOND);
    Cells cells = estimates.cells();
    assertThat(cells.column("lag")).containsExactly(1, 2, 3, 1, 2, 3);
    assertThat(cells.column("lag (input)")).containsOnly(7);
    assertThat(cells.column("lag (input) (input)"))
        .containsExactly("early", "early", "early", "late", "late", "late");
  }

  @Test
  void insertingAddNoiseLaterKeepsTheSeriesApart() throws Exception {
    FlowNode generator = generator("generate.HenonMap");
    FlowNode estimates = estimate(generator);
    Cells clean = estimates.cells();
    estimates.connect(1, flow.add("generate.AddNoise", generator).set("noise", "0,0.4"), 1);
    Cells both = estimates.cells();
    assertThat(both.where("noise", 0.0).column("mi")).isEqualTo(clean.column("mi"));
    assertThat(both.where("noise", 0.4).column("pairs")).isEqualTo(clean.column("pairs"));
    assertThat(both.where("noise", 0.4).column("mi"))
        .doesNotContainAnyElementsOf(clean.column("mi"));
  }

  @Test
  void concatenatedGeneratorsStayApart() throws Exception {
    FlowNode standard = generator("generate.HenonMap");
    FlowNode changed = generator("generate.HenonMap").set("a", 1.39);
    List<List<Object>> separately = new ArrayList<>(estimate(standard).cells().rows());
    separately.addAll(estimate(changed).cells().rows());
    assertThat(estimate(flow.concatenate(standard, changed)).cells().rows()).isEqualTo(separately);
  }

  @Test
  void concatenatedGeneratorsWithTheSameLabelsAreRefused() throws Exception {
    for (String layout : List.of("LONG", "VECTOR")) {
      FlowNode one = generator("generate.HenonMap").set("layout", layout);
      FlowNode other = generator("generate.HenonMap").set(Map.of("layout", layout, "seed", 2));
      assertThat(estimate(flow.concatenate(one, other)).refusal()).contains("henon", "realization");
    }
  }

  @Test
  void warningsAreMergedIntoOneMessageWithCounts() throws Exception {
    Feed table =
        new Feed(4 * N + 1)
            .ints("realization", row -> row / N)
            .doubles("x", row -> row < N ? FIRST[row] : 42);
    FlowNode estimates = estimate(table);
    Cells cells = estimates.cells();
    assertThat(cells.where("realization", 0).numbers("mi")).containsExactly(curves(FIRST));
    assertThat(cells.where("realization", 3).column("mi")).containsOnly(0.0);
    assertThat(cells.where("realization", 4).column("mi")).containsOnlyNulls();
    assertThat(estimates.container().getNodeMessage().getMessageType())
        .isEqualTo(NodeMessage.Type.WARNING);
    assertThat(estimates.message())
        .containsOnlyOnce("is constant")
        .containsPattern("is constant in [34] series")
        .containsOnlyOnce("too few pairs");
  }

  private FlowNode generator(String name) throws Exception {
    return flow.add(name).set(Map.of("length", "" + N, "realizations", 2));
  }

  private FlowNode estimate(Feed table) throws Exception {
    return estimate(flow.feed(table));
  }

  private FlowNode estimate(FlowNode input) throws Exception {
    return flow.add(node.node(), input).set("lags", "1..3");
  }

  private void assertCurves(FlowNode estimates, double[]... series) throws InterruptedException {
    assertThat(estimates.cells().numbers("mi")).containsExactly(curves(series));
  }

  private double[] curves(double[]... series) {
    String name = node.node().replace("estimate.", "");
    Estimator estimator =
        EstimatorKind.all().stream()
            .filter(kind -> kind.name().replace("-", "").equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow()
            .create(Map.of());
    return Stream.of(series)
        .map(values -> estimator.estimate(Sample.of(values).withSeed(1), LAGS, new Run()).curve(0))
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }

  private static DataCell list(double[] values) {
    return CollectionCellFactory.createListCell(
        DoubleStream.of(values)
            .mapToObj(
                value -> Double.isNaN(value) ? DataType.getMissingCell() : new DoubleCell(value))
            .toList());
  }
}
