package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.mutinfo.hosted.shared.Cells;

/** The nodes beside KNIME's Joiner, Column Appender and loops, and under its highlighting. */
class AmongKnimeNodesTest {
  private static final String BASE = "org.knime.base.node.";
  private static final String JOINER = BASE + "preproc.joiner3.Joiner3NodeFactory";
  private static final String APPENDER = BASE + "preproc.columnappend2.ColumnAppender2NodeFactory";
  private static final String SHUFFLE = BASE + "preproc.shuffle.ShuffleNodeFactory";
  private static final String GROUP_LOOP = BASE + "meta.looper.group.GroupLoopStartNodeFactory";
  private static final String LOOP_END = BASE + "meta.looper.LoopEndDynamicNodeFactory";

  private static List<String> ids(PortObject table) {
    List<String> ids = new ArrayList<>();
    ((BufferedDataTable) table).forEach(row -> ids.add(row.getKey().getString()));
    return ids;
  }

  private static FlowNode henon(Flow flow) throws Exception {
    return flow.add("generate.HenonMap").set(Map.of("length", "200", "realizations", 4));
  }

  /** Rows whose IDs are not in their order, as after a Sorter or a Row Filter. */
  private static FlowNode shuffled(Flow flow) throws Exception {
    Feed table = new Feed(50).texts("label", row -> "row " + row).doubles("x", Math::sin);
    return flow.addFactory(SHUFFLE, flow.feed(table));
  }

  @Test
  void aJoinerPairsEachNoisyRowWithItsOrigin() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode clean = shuffled(flow).execute();
      FlowNode noisy = flow.add("generate.AddNoise", clean).execute();
      Cells joined = flow.addFactory(JOINER, clean, noisy).cells();
      assertThat(joined.column("label (Right)")).hasSize(50).isEqualTo(joined.column("label"));
      assertThat(ids(noisy.table())).isEqualTo(ids(clean.table()));
    }
  }

  @Test
  void withSeveralLevelsTheIdsDeriveFromTheOld() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode clean = shuffled(flow);
      FlowNode noisy = flow.add("generate.AddNoise", clean).set("noise", "0,0.2");
      List<String> old = ids(clean.table());
      assertThat(ids(noisy.table()))
          .isEqualTo(
              Stream.of("_0", "_0.2").flatMap(end -> old.stream().map(id -> id + end)).toList());
    }
  }

  /**
   * KNIME links a node's tables with its first input by their RowIDs, so no new row may bear
   * another's. {@link ExecutionTest} asks this of every node.
   */
  static void assertHighlightsNoOtherRow(FlowNode node) throws InterruptedException {
    if (!node.factoryName().contains("AddNoise")) {
      Stream<PortObject> tables =
          Stream.concat(node.inputs().stream().limit(1), node.outputs().stream());
      assertThat(
              tables
                  .filter(BufferedDataTable.class::isInstance)
                  .flatMap(table -> ids(table).stream()))
          .as("RowIDs")
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void twoEstimatorsCanStillBeSetSideBySide() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode series = henon(flow);
      FlowNode both =
          flow.addFactory(
              APPENDER, flow.add("estimate.Knn", series), flow.add("estimate.Equidistant", series));
      assertThat(both.cells().rows()).hasSize(40);
    }
  }

  @Test
  void aLoopOverRealizationsGivesTheSummaryOfNoLoop() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode series = henon(flow).execute();
      FlowNode start =
          flow.addFactory(GROUP_LOOP, series)
              .set(
                  Map.of(
                      "categoryColumns/manualFilter/manuallySelected",
                      List.of("realization"),
                      "categoryColumns/manualFilter/includeUnknownColumns",
                      false));
      FlowNode end = flow.addFactory(LOOP_END, flow.add("estimate.Knn", start));
      FlowNode looped = flow.add("evaluate.AggregateRealizations", end);
      FlowNode plain = flow.add("evaluate.AggregateRealizations", flow.add("estimate.Knn", series));
      assertThat(end.cells().column("Iteration")).contains(0, 3);
      assertThat(looped.cells().column("count")).hasSize(10).containsOnly(4);
      for (String name : plain.cells().names()) {
        assertThat(looped.cells().column(name)).as(name).isEqualTo(plain.cells().column(name));
      }
      assertThat(looped.message()).isEmpty();
      flow.add("evaluate.Plot", looped).execute();
      FlowNode delays = flow.add("evaluate.FirstMinimum", end);
      assertThat(flow.add("evaluate.AggregateRealizations", delays).cells().rows()).hasSize(1);
    }
  }

  @Test
  void aSummaryOfOneSeriesSaysSo() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode estimates = flow.add("estimate.Knn", henon(flow).set("realizations", 1));
      assertThat(flow.add("evaluate.AggregateRealizations", estimates).execute().message())
          .contains("No rows were averaged");
    }
  }

  @Test
  void aSlipInANoiseLevelShowsBeforeAndAfterExecution() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode noise = flow.add("generate.AddNoise", henon(flow)).set("noise", "0,2");
      assertThat(noise.message()).contains("0 and 2");
      assertThat(noise.execute().message()).contains("0 and 2").hasLineCount(1);
      assertThat(noise.set("noise", "0.2").message()).isEmpty();
      for (String node : List.of("evaluate.TrueMutualInformation", "evaluate.MonteCarloStudy")) {
        assertThat(flow.add(node).set("noise", "20").message()).contains("for 20% write 0.2");
      }
    }
  }
}
