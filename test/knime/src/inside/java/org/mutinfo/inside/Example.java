package org.mutinfo.inside;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.FlowVariable;

/** What it takes to build one folder of {@code workflows}. */
abstract class Example {
  static final Map<String, Object> ONE_SERIES = Map.of("grouping", "CHOSEN");

  Flow flow;
  FileNodes files;
  private Path folder;

  void start(String name, Map<String, Object> variables) throws IOException {
    assertThat(KNIMEConstants.VERSION).startsWith("5.8.");
    flow = Flow.create(name);
    files = new FileNodes(flow);
    folder = TestApplication.ROOT.resolve("workflows").resolve(name);
    // The writers cannot make the folder, and Git keeps no empty one.
    Files.writeString(
        Files.createDirectories(flow.folder().resolve("data")).resolve("README.txt"),
        "The workflow writes its results into this folder.\n");
    new TreeMap<>(variables).forEach(flow::variable);
  }

  void finish() throws Exception {
    flow.export(folder);
    flow.close();
  }

  /** Drives each of these settings by the variable of the same name. */
  static FlowNode driven(FlowNode node, String... keys) throws InvalidSettingsException {
    for (String key : keys) {
      FlowVariable variable =
          node.manager().getWorkflowVariables().stream()
              .filter(each -> each.getName().equals(key))
              .findFirst()
              .orElseThrow();
      node.set(key, variable.getValue(variable.getVariableType())).drive(key, key);
    }
    return node;
  }

  void plotAndSave(FlowNode plot, int column, double row, String label, String file)
      throws Exception {
    place(plot, column, row, label);
    place(files.imageWriter(plot, "picture", file), column + 1, row, file);
  }

  static FlowNode place(FlowNode node, int column, double row, String label) {
    return Canvas.place(node, column, row, label);
  }

  void sample(String header, int rows, IntFunction<String> line) throws IOException {
    Files.writeString(
        flow.folder().resolve("data/sample.csv"),
        IntStream.range(0, rows).mapToObj(line).collect(joining("\n", header + "\n", "\n")));
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
