package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.port.PortObject;
import org.mutinfo.hosted.shared.Cells;

/**
 * What users have saved must keep working. The workflows in {@code fixtures} were saved by released
 * versions and are never changed; {@link FixtureWriter} adds a new version's.
 */
class CompatibilityTest {
  static final Path FIXTURES = TestApplication.ROOT.resolve("test/knime/fixtures");
  static final Path SNAPSHOT = FIXTURES.resolve("default-settings.txt");

  /** The kernel's fast path promises no more, and may be tuned within it. */
  private static final double FAST_KERNEL = 2e-4;

  @Test
  void factoryNamesPortsAndDefaultSettingsAreAsPinned() throws Exception {
    assertThat(snapshot()).containsExactlyElementsOf(Files.readAllLines(SNAPSHOT));
  }

  static List<String> snapshot() throws Exception {
    List<String> lines = new ArrayList<>();
    try (Flow flow = Flow.create()) {
      for (String factory : Registry.categories().keySet()) {
        FlowNode node = flow.addFactory(factory);
        lines.add(
            factory
                + ": "
                + (node.container().getNrInPorts() - 1)
                + " in, "
                + node.specs().size()
                + " out");
        describe(node.settings(), "  ", lines);
      }
    }
    return lines;
  }

  private static void describe(NodeSettings settings, String path, List<String> lines)
      throws Exception {
    for (String key : new TreeSet<>(settings.keySet())) {
      AbstractConfigEntry entry = settings.getEntry(key);
      if (entry instanceof NodeSettings group && !group.containsKey("array-size")) {
        describe(group, path + key + "/", lines);
        continue;
      }
      String value =
          entry instanceof NodeSettings
              ? List.of(settings.getStringArray(key)).toString()
              : entry.toStringValue();
      lines.add((path + key + " (" + entry.getType() + ") = " + value).stripTrailing());
    }
  }

  static List<Path> versions() throws IOException {
    try (Stream<Path> entries = Files.list(FIXTURES)) {
      return entries.filter(Files::isDirectory).map(Path::getFileName).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  void savedWorkflowLoadsAndGivesTheSameNumbers(Path version) throws Exception {
    Path folder = FIXTURES.resolve(version);
    try (Flow flow = Flow.open(folder.resolve("every-node"));
        Stream<Path> files = Files.list(folder.resolve("results"))) {
      Map<String, BufferedDataTable> tables = tables(flow);
      List<Path> results = files.toList();
      assertThat(results).isNotEmpty();
      for (Path file : results) {
        String name = file.getFileName().toString();
        assertThat(tables).containsKey(name);
        try {
          Outputs.cells(tables.get(name))
              .first(Cells.read(file).names().size())
              .assertCloseTo(Cells.read(file), name.contains("Kernel") ? FAST_KERNEL : 1e-9);
        } catch (AssertionError difference) {
          throw new AssertionError(name, difference);
        }
      }
    }
  }

  @Test
  void everyNodeIsInSomeSavedWorkflow() throws Exception {
    Set<String> saved = new HashSet<>();
    for (Path version : versions()) {
      try (Flow flow = Flow.open(FIXTURES.resolve(version).resolve("every-node"))) {
        flow.nodes().forEach(node -> saved.add(node.factoryName()));
      }
    }
    assertThat(saved).containsAll(Registry.categories().keySet());
  }

  /** Runs every node, and gives each output table under the name of its file of results. */
  static Map<String, BufferedDataTable> tables(Flow flow) throws InterruptedException {
    Map<String, BufferedDataTable> tables = new TreeMap<>();
    for (FlowNode node : flow.nodes()) {
      List<PortObject> outputs = node.execute().outputs();
      String name = node.factoryName().replaceAll(".*\\.|NodeFactory", "");
      for (int port = 0; port < outputs.size(); port++) {
        if (outputs.get(port) instanceof BufferedDataTable table
            && node.factoryName().startsWith(Registry.BUNDLE)) {
          tables.put(node.id().getIndex() + "-" + name + "-" + (port + 1) + ".csv", table);
        }
      }
    }
    return tables;
  }
}
