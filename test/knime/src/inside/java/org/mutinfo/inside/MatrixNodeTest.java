package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.mutinfo.hosted.shared.Cells;

/** Mutual Information Matrix on KNIME's own types, and its view. */
class MatrixNodeTest {
  private static final String NODE = "analyze.MutualInformationMatrix";
  private static final int N = 600;
  private static final double[] A = new Random(1).doubles(N, -1, 1).toArray();
  private static final double[] B = new Random(2).doubles(N, -1, 1).toArray();

  private static Feed customers() {
    IntFunction<DataCell> day =
        row -> LocalDateCellFactory.create(LocalDate.of(2024, 1, 1).plusDays(row));
    return new Feed(N)
        .with("day", day.apply(0).getType(), day)
        .texts("name", row -> "customer " + Integer.toHexString(7919 * row))
        .doubles("balance", row -> A[row])
        .doubles("column", row -> B[row])
        .texts(
            "plan",
            row ->
                row % 50 == 0 ? "trial" : Math.abs(A[row]) + 0.3 * B[row] > 0.5 ? "gold" : "basic")
        .with(
            "left",
            BooleanCell.TYPE,
            row -> Math.abs(A[row]) > 0.5 ? BooleanCell.TRUE : BooleanCell.FALSE);
  }

  private static String view(FlowNode node) throws IOException {
    String json =
        NodeViewManager.getInstance()
            .getDataServiceManager()
            .callInitialDataService(NodeWrapper.of(node.container()));
    return new ObjectMapper().readTree(json).required("result").asText();
  }

  @Test
  void ranksFeaturesAgainstABooleanAndLeavesNamesOut() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode node = flow.add(NODE, flow.feed(customers())).set("target", "left");
      assertThat(node.cells().column("with")).containsExactly("balance", "plan", "column");
      assertThat(node.cells().numbers("mi")[0]).isCloseTo(Math.log(2), within(0.05));
      assertThat(node.message()).contains("left out: 'name'");
    }
  }

  @Test
  void squareIsSymmetricAndTheViewNamesItsColumns() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode node = flow.add(NODE, flow.feed(customers())).set("surrogates", 19).execute();
      Cells square = Outputs.cells((BufferedDataTable) node.outputs().get(1));
      assertThat(square.column("column"))
          .containsExactly("name", "balance", "column", "plan", "left");
      assertThat(square.column("name")).containsOnlyNulls();
      assertThat(square.column("column (input)").get(2)).isEqualTo(1.0);
      assertThat(square.column("left").get(1))
          .isEqualTo(square.column("balance").get(4))
          .isEqualTo(node.cells().column("r").get(0));
      Files.writeString(
          Files.createDirectories(TestApplication.OUT).resolve("matrix.svg"), view(node));
      assertThat(view(node)).contains("<svg", "balance", "plan", "dependence r");
    }
  }

  @Test
  void tooManyGroupsForTheViewStillGiveTheTables() throws Exception {
    try (Flow flow = Flow.create()) {
      Feed table =
          new Feed(5 * N)
              .ints("realization", row -> row / 6)
              .doubles("a", row -> A[row % N])
              .doubles("b", row -> B[row % N]);
      FlowNode node = flow.add(NODE, flow.feed(table));
      assertThat(node.cells().column("with")).hasSize(5 * N / 6);
      assertThat(node.message()).contains("The view stays empty");
      assertThat(view(node)).doesNotContain("<svg");
    }
  }

  @Test
  void mutualInformationTakesCategories() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode node =
          flow.add("analyze.MutualInformation", flow.feed(customers()))
              .set(Map.of("valueColumn", "left", "secondColumn", "balance", "lags", "0"));
      assertThat(node.cells().numbers("mi")[0]).isCloseTo(Math.log(2), within(0.05));
    }
  }
}
