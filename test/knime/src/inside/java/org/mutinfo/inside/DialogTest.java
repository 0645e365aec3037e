package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;

/** Every dialog, through KNIME's own data services. */
class DialogTest {
  static Stream<NodeCase> withSettings() {
    return NodeCases.all().filter(node -> !node.settings().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("withSettings")
  void opensChangesAppliesAndReopens(NodeCase node) throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode alone = flow.add(node.node());
      NodeSettings defaults = alone.settings();
      new Dialog(alone).apply();
      assertThat(alone.settings()).as("after OK without an input").isEqualTo(defaults);

      FlowNode wired = node.addTo(flow);
      Dialog dialog = new Dialog(wired).keepAs(node.node());
      assertHasItsControls(dialog, node);

      NodeSettings changed = alone.set(node.allChanged()).settings();
      assertThat(changed).isNotEqualTo(defaults);
      dialog.copy(new Dialog(alone)).apply();
      assertThat(wired.settings()).as("after every setting was changed").isEqualTo(changed);

      Dialog reopened = new Dialog(wired).keepAs(node + "-changed");
      assertThat(reopened.values()).isEqualTo(dialog.values());
    }
  }

  private static void assertHasItsControls(Dialog dialog, NodeCase node) {
    Map<String, String> controls = dialog.controls();
    assertThat(controls.keySet().stream().map(path -> path.split("/")[0]))
        .containsAll(node.settings().stream().map(NodeCase.Setting::field).toList());
    controls.forEach(
        (path, kind) -> {
          if (path.matches(".*Columns?|source|target")) {
            assertThat(kind).as(path).isIn("dropDown", "twinList", "typedStringFilter");
            assertThat(dialog.choices(path))
                .as(path)
                .filteredOn(choice -> !choice.path("id").asText().startsWith("<"))
                .allSatisfy(
                    column -> assertThat(column.at("/type/id").asText()).startsWith("org.knime."));
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "auto, ''",
    "equiprobable, transform histogram/bins/rules histogram/bins/numbers histogram/correction",
    "adaptive, transform adaptive/splitBy adaptive/threshold",
    "knn, transform knn/k knn/algorithm knn/theiler",
    "kernel, transform kernel/bandwidths kernel/criterion kernel/stages kernel/exact",
    "bspline, transform bspline/bins bspline/order",
    "fraser-swinney, transform",
    "edgeworth, transform edgeworth/expansion"
  })
  void onlyTheChosenEstimatorsControlsShow(String name, String controls) throws Exception {
    try (Flow flow = Flow.create()) {
      Dialog one = new Dialog(flow.add("evaluate.Significance")).set("estimator", name);
      assertThat(options(one)).isEqualTo(controls);
      Dialog many = new Dialog(flow.add("evaluate.MonteCarloStudy"));
      assertThat(options(many.set("estimators", List.of(name, "auto")).reopen()))
          .isEqualTo(controls);
    }
  }

  @Test
  void thePublishedStudyHasNoEstimatorToSet() throws Exception {
    try (Flow flow = Flow.create()) {
      Dialog dialog = new Dialog(flow.add("evaluate.MonteCarloStudy"));
      assertThat(dialog.triggers()).contains("preset", "estimators", "estimatorSettings");
      assertThat(dialog.set("preset", "PAPER").reopen().shown())
          .noneMatch(path -> path.matches("options/.*|system|estimator.*"));
    }
  }

  private static String options(Dialog dialog) {
    return dialog.shown().stream()
        .filter(path -> path.startsWith("options/"))
        .map(path -> path.substring("options/".length()))
        .collect(Collectors.joining(" "));
  }

  @Test
  void rulesAndNumbersOfBinsShareTheReleasedKey() throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode node = flow.add("estimate.Equidistant").set("bins", "Scott, 4..6");
      Dialog dialog = new Dialog(node);
      assertThat(dialog.value("bins/rules")).hasToString("[\"scott\"]");
      assertThat(dialog.value("bins/numbers").asText()).isEqualTo("4..6");
      dialog.set("bins/rules", List.of("knuth", "sturges")).apply();
      assertThat(node.settings().getString("bins")).isEqualTo("4..6,knuth,sturges");
      assertThat(new Dialog(node).set("bins/rules", List.of()).set("bins/numbers", "").tryToApply())
          .contains("Choose a bin rule");
    }
  }

  @Test
  void releasedNodesKeepTheirSettingsThroughOk() throws Exception {
    try (Flow flow = Flow.open(CompatibilityTest.FIXTURES.resolve("1.0.0/every-node"))) {
      for (FlowNode node : flow.nodes()) {
        if (!node.factoryName()
            .matches(".*\\.(Significance|MonteCarlo|TrueMutual|Equi|Kernel).*")) {
          continue;
        }
        NodeSettings saved = node.settings();
        new Dialog(node).apply();
        NodeSettings applied = node.settings();
        assertThat(saved.keySet())
            .isNotEmpty()
            .allSatisfy(
                key -> assertThat(applied.getEntry(key)).as(key).isEqualTo(saved.getEntry(key)));
        if (saved.containsKey("estimatorSettings")) {
          Dialog dialog = new Dialog(node).keepAs("released-" + node.id().getIndex());
          assertThat(options(dialog)).isEmpty();
          assertThat(dialog.message("options/notice")).contains("bins=6");
          Dialog emptied = dialog.set("estimatorSettings", "").reopen();
          assertThat(options(emptied)).startsWith("transform");
          assertThat(emptied.message("options/notice")).isEmpty();
        }
      }
    }
  }

  @Test
  void flowVariablesStillDriveTheReleasedKeysAfterOk() throws Exception {
    try (Flow flow = Flow.create()) {
      Map<String, String> values =
          Map.of("system", "ar1;phi=0.5", "estimators", "knn", "estimatorSettings", "k=4");
      values.forEach(flow::variable);
      FlowNode study =
          flow.add("evaluate.MonteCarloStudy")
              .set(Map.of("length", "64", "realizations", 2, "lags", "1"));
      for (String key : values.keySet()) {
        study.drive(key, key);
      }
      Dialog dialog = new Dialog(study).keepAs("driven");
      assertThat(dialog.labels("system")).contains("Hénon map", "ar1;phi=0.5");
      dialog.apply();
      flow.variable("system", "ikeda");
      flow.variable("estimatorSettings", "k=5");
      assertThat(study.cells().column("system")).containsExactly("ikeda");
      assertThat(study.cells().column("setting")).containsExactly("k=5");
    }
  }

  @Test
  void automaticChoicesSayWhatTheyComeTo() throws Exception {
    double[] noise = SeriesCase.memory(200, 1);
    Feed log =
        new Feed(100)
            .ints("number", row -> row + 1)
            .texts("date", row -> LocalDate.ofEpochDay(row).toString())
            .doubles("rain", row -> noise[row])
            .doubles("noise", row -> noise[100 + row])
            .doubles("flow", row -> noise[199 - row]);
    try (Flow flow = Flow.create()) {
      FlowNode table = flow.feed(log);
      FlowNode node = flow.add("analyze.MutualInformation", table);
      Dialog early = new Dialog(node);
      assertThat(early.labels("valueColumn"))
          .startsWith("(automatic: first measurement of number, rain, …)");
      assertThat(early.message("foundGroups")).isEqualTo("Grouped by noise");
      early.apply();

      table.execute();
      Dialog dialog = new Dialog(node).keepAs("executed-input");
      assertThat(dialog.labels("valueColumn")).startsWith("(automatic: rain)");
      assertThat(dialog.labels("timeColumn").get(0)).endsWith(" date)");
      assertThat(dialog.message("foundGroups")).isEmpty();
      assertThat(dialog.triggers())
          .contains("secondColumn", "timeColumn", "grouping", "groupColumns");
      assertThat(dialog.set("secondColumn", "rain").reopen().labels("valueColumn"))
          .startsWith("(automatic: flow)");
    }
  }

  @Test
  void aGroupBysColumnsAreFound() throws Exception {
    Feed means =
        new Feed(9).ints("tau", row -> row + 1).doubles("Mean(mi)", row -> Math.abs(row - 3));
    try (Flow flow = Flow.create()) {
      FlowNode table = flow.feed(means);
      FlowNode minimum = flow.add("evaluate.FirstMinimum", table).set("rule", "MINIMUM");
      for (FlowNode node : List.of(minimum, flow.add("evaluate.Plot", table))) {
        Dialog dialog = new Dialog(node);
        assertThat(dialog.labels("valueColumn")).startsWith("(automatic: Mean(mi))");
        assertThat(dialog.labels("lagColumn")).startsWith("(automatic: tau)");
      }
      assertThat(minimum.cells().numbers("lag")).containsExactly(4);
    }
  }
}
