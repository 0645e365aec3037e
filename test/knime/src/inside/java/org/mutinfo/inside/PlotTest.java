package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.mutinfo.core.chart.WebPage;

/** Plot on KNIME's own cells, in its dialog and its view, and as an earlier release saved it. */
class PlotTest {
  private static String view(FlowNode plot) throws Exception {
    String json =
        NodeViewManager.getInstance()
            .getDataServiceManager()
            .callInitialDataService(NodeWrapper.of(plot.execute().container()));
    return new ObjectMapper().readTree(json).path("result").asText();
  }

  @Test
  void aSavedNodeKeepsTheFirstMinimum() throws Exception {
    try (Flow flow = Flow.open(CompatibilityTest.FIXTURES.resolve("1.0.0/every-node"))) {
      FlowNode saved =
          flow.nodes().stream()
              .filter(node -> node.factoryName().endsWith(".PlotNodeFactory"))
              .findFirst()
              .orElseThrow();
      Feed dipped =
          new Feed(60)
              .ints("lag", row -> row + 1)
              .doubles("mi", row -> 0.1 + Math.pow(row - 29, 2) / 2000 + (row == 5 ? 0.027 : 0));
      FlowNode curve = flow.feed(dipped);
      flow.manager().removeConnection(flow.manager().getIncomingConnectionFor(saved.id(), 2));
      saved
          .set(
              Map.of(
                  "valueColumn",
                  "<automatic>",
                  "axis",
                  "AUTOMATIC",
                  "lines",
                  "AUTOMATIC",
                  "markMinimum",
                  true))
          .connect(1, curve, 1);

      assertThat(view(saved)).contains(">first minimum at 5<");
      assertThat(view(flow.add("evaluate.Plot", curve))).containsPattern(">valley at (29|30|31)<");
    }
  }

  @Test
  void dateCellsMakeATimeAxis() throws Exception {
    IntFunction<LocalDate> day = row -> LocalDate.of(1990 + row, 1, 1);
    Supplier<Feed> windows = () -> new Feed(11).ints("lag", row -> 1).doubles("mi", row -> row);
    try (Flow flow = Flow.create()) {
      for (Feed table :
          List.of(
              windows
                  .get()
                  .with(
                      "start",
                      LocalDateCellFactory.TYPE,
                      row -> LocalDateCellFactory.create(day.apply(row))),
              windows
                  .get()
                  .with(
                      "start",
                      LocalDateTimeCellFactory.TYPE,
                      row -> LocalDateTimeCellFactory.create(day.apply(row).atStartOfDay())),
              windows
                  .get()
                  .with(
                      "start",
                      ZonedDateTimeCellFactory.TYPE,
                      row ->
                          ZonedDateTimeCellFactory.create(
                              day.apply(row).atStartOfDay(ZoneId.of("Asia/Tokyo")))))) {
        assertThat(view(flow.add("evaluate.Plot", flow.feed(table))))
            .contains(">1996<", "\t1993-01-01\t3");
      }
    }
  }

  @Test
  void aLargeHeatMapReachesTheViewAlsoAfterLoading() throws Exception {
    Feed pairs =
        new Feed(10_000)
            .texts("column", row -> "c" + row / 100)
            .texts("with", row -> "c" + row % 100)
            .ints("lag", row -> 0)
            .doubles("mi", row -> row / 1e4)
            .doubles("r", row -> row / 1e4);
    try (Flow flow = Flow.create()) {
      String drawn = view(flow.add("evaluate.Plot", flow.feed(pairs)));
      assertThat(drawn).contains("data-part=\"cells\"", ">c99<").hasSizeGreaterThan(200_000);
      try (Flow reopened = Flow.open(flow.save())) {
        assertThat(view(reopened.nodes().get(1)).equals(drawn)).isTrue();
      }
    }
  }

  @Test
  void theViewsPageHoldsTheScript() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode plot =
          flow.add(
              "evaluate.Plot",
              flow.feed(new Feed(3).ints("lag", row -> row).doubles("Mean(mi)", row -> row)));
      assertThat(view(plot)).contains(">Mean(mi)<");
      try (InputStream page =
          NodeViewManager.getInstance()
              .getPageResourceManager()
              .getPage(NodeWrapper.of(plot.container()))
              .getInputStream()) {
        assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8))
            .contains(WebPage.script());
      }
    }
  }

  @Test
  void theDialogOffersOnlyLineColumnsThatWork() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode plot =
          flow.add("evaluate.Plot", flow.add("estimate.Knn", flow.add("generate.Ar1Process")));
      assertThat(lineChoices(plot)).containsExactly("system", "length", "estimator", "setting");
      assertThat(lineChoices(plot.set("axis", "LENGTH")))
          .containsExactly("system", "estimator", "setting", "lag");
    }
  }

  private static List<String> lineChoices(FlowNode plot) throws Exception {
    return new Dialog(plot).labels("lineColumns");
  }
}
