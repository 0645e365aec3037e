package org.mutinfo.inside;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObjectSpec;

/** Every node gives the core's numbers, to the last bit, however its settings reach it. */
class ExecutionTest {
  private static final String EVERY_NODE = "org.mutinfo.inside.NodeCases#all";

  @ParameterizedTest
  @MethodSource(EVERY_NODE)
  void defaultsGiveTheCoresNumbersInTheColumnsAnnounced(NodeCase node) throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode wired = node.addTo(flow);
      List<PortObjectSpec> announced = wired.specs();
      assertThat(announced).as("the specs before anything has run").doesNotContainNull();
      assertThat(wired.results()).isEqualTo(node.expected(wired, Map.of()));
      AmongKnimeNodesTest.assertHighlightsNoOtherRow(wired);
      if (wired.outputs().get(0) instanceof BufferedDataTable first) {
        assertThat(first.size()).isPositive();
      }
      for (int port = 0; port < announced.size(); port++) {
        if (wired.outputs().get(port) instanceof BufferedDataTable table) {

          assertThat(columns(table.getDataTableSpec()))
              .isEqualTo(columns((DataTableSpec) announced.get(port)));
        } else {
          assertThat(wired.outputs().get(port).getSpec()).isEqualTo(announced.get(port));
        }
      }
    }
  }

  private static List<List<Object>> columns(DataTableSpec spec) {
    return spec.stream()
        .map(column -> List.<Object>of(column.getName(), column.getType()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource(EVERY_NODE)
  void survivesSaveAndLoad(NodeCase node) throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode wired = node.addTo(flow).set(node.allChanged());
      List<Object> results = wired.results();
      try (Flow reopened = Flow.open(flow.save())) {
        FlowNode loaded = reopened.nodes().get(flow.nodes().indexOf(wired));
        assertThat(loaded.isExecuted()).isTrue();
        assertThat(loaded.settings()).isEqualTo(wired.settings());
        assertThat(loaded.results()).as("as stored").isEqualTo(results);
        reopened.manager().resetAndConfigureAll();
        assertThat(loaded.isExecuted()).isFalse();
        assertThat(loaded.results()).as("run again").isEqualTo(results);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_NODE)
  void everySettingIsTested(NodeCase node) throws Exception {
    try (Flow flow = Flow.create()) {
      assertThat(flow.add(node.node()).settings().keySet())
          .containsExactlyInAnyOrderElementsOf(
              node.settings().stream().map(NodeCase.Setting::field).distinct().toList());
    }
  }

  /** So will a workflow that was saved before a later version added a setting. */
  @ParameterizedTest
  @MethodSource(EVERY_NODE)
  void absentSettingsLoadAsTheirDefaults(NodeCase node) throws Exception {
    try (Flow flow = Flow.create()) {
      FlowNode wired = node.addTo(flow);
      if (!node.formerly().isEmpty()) {
        wired.set(node.formerly());
      }
      NodeSettings defaults = wired.settings();
      NodeSettings none = new NodeSettings("node");
      flow.manager().saveNodeSettings(wired.id(), none);
      none.addNodeSettings("model");
      flow.manager().loadNodeSettings(wired.id(), none);
      NodeSettings loaded = new NodeSettings("model");
      wired.container().getNode().saveModelSettingsTo(loaded);
      assertThat(loaded).isEqualTo(defaults);
    }
  }

  static Stream<Arguments> settings() {
    return NodeCases.all()
        .flatMap(node -> node.settings().stream().map(setting -> Arguments.of(node, setting)));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void flowVariableChangesTheResultToTheCores(NodeCase node, NodeCase.Setting setting)
      throws Exception {
    try (Flow flow = Flow.create()) {
      Map<String, Object> changes = new HashMap<>(node.quick());
      changes.putAll(setting.given());
      flow.variable(
          "driver",
          setting.other() instanceof List<?> names
              ? names.stream().map(Object::toString).collect(joining(","))
              : setting.other());
      FlowNode wired = node.addTo(flow).set(changes);
      if (setting.refusal() != null) {
        assertThat(wired.drive(setting.key(), "driver").refusal()).contains(setting.refusal());
        return;
      }
      List<Object> before = wired.results();
      List<Object> after = wired.drive(setting.key(), "driver").results();
      changes.put(setting.key(), setting.other());
      assertThat(after).isNotEqualTo(before).isEqualTo(node.expected(wired, changes));
    }
  }
}
