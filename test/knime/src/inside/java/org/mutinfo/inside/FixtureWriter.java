package org.mutinfo.inside;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.knime.core.node.BufferedDataTable;
import org.osgi.framework.Version;

/** Writes what {@link CompatibilityTest} reads. Run it by name, in the oldest supported KNIME. */
class FixtureWriter {
  @Test
  void pinTheDefaultSettings() throws Exception {
    Files.createDirectories(CompatibilityTest.FIXTURES);
    Files.writeString(
        CompatibilityTest.SNAPSHOT, String.join("\n", CompatibilityTest.snapshot()) + "\n");
  }

  @Test
  void saveEveryNodeOfThisVersion() throws Exception {
    Version build = Platform.getBundle(Registry.BUNDLE).getVersion();
    Version release = new Version(build.getMajor(), build.getMinor(), build.getMicro());
    Path folder = CompatibilityTest.FIXTURES.resolve(release.toString());
    if (Files.exists(folder)) {
      abort("This version has its workflow already.");
    }
    try (Flow flow = Flow.create("every-node")) {
      build(flow);
      for (FlowNode node : flow.nodes()) {
        int place = node.id().getIndex() - 1;
        Canvas.place(node, place / 6, place % 6, "");
      }
      Path results = Files.createDirectories(folder.resolve("results"));
      for (Map.Entry<String, BufferedDataTable> table : CompatibilityTest.tables(flow).entrySet()) {
        Outputs.cells(table.getValue()).write(results.resolve(table.getKey()));
      }
      flow.export(folder.resolve("every-node"));
    }
  }

  /** Settings differ from their defaults, so that one which is lost changes the numbers. */
  private static void build(Flow flow) throws Exception {
    for (String generator :
        List.of("HenonMap", "IkedaMap", "MackeyGlass", "Lorenz", "Rossler", "Ar1Process")) {
      changed(flow, "generate." + generator, Map.of("length", "12", "realizations", 1));
    }
    FlowNode series =
        changed(
            flow,
            "generate.CoupledHenonMaps",
            Map.of("layout", "LONG", "length", "70,80", "realizations", 1));
    Map<String, Object> columns =
        Map.of(
            "valueColumn",
            "x",
            "secondColumn",
            "y",
            "groupColumns",
            List.of("system", "length", "realization"));
    FlowNode noisy = changed(flow, "generate.AddNoise", with(columns, "noise", "0.4"), series);
    Map<String, Object> prepared =
        Map.of(
            "groupColumns",
            List.of("system", "length", "noise", "realization"),
            "timeColumn",
            "t",
            "segment",
            60);
    Map<String, Object> one = with(prepared, "valueColumn", "x");
    Map<String, Object> reading = with(one, "secondColumn", "y");

    for (NodeCase estimator : EstimateCases.all().toList()) {
      changed(
          flow,
          estimator.node(),
          estimator.node().endsWith("Kernel") ? with(reading, "bandwidths", "MANUAL") : reading,
          noisy);
    }
    changed(flow, "analyze.MutualInformation", with(reading, "categoryColumns", List.of()), noisy);
    changed(flow, "analyze.EmbeddingDelay", with(one, "secondColumn", "<none>"), noisy);
    changed(flow, "analyze.EmbeddingDimension", one, noisy);
    changed(
        flow,
        "analyze.MutualInformationMatrix",
        with(with(prepared, "target", "y"), "categoryColumns", List.of()),
        noisy);
    changed(
        flow,
        "analyze.ConditionalMutualInformation",
        with(with(prepared, "withTerms/0/column", "x"), "conditions/0/column", "y"),
        noisy);
    changed(
        flow,
        "analyze.TransferEntropy",
        with(with(with(prepared, "source", "x"), "target", "y"), "conditions/0/column", "<none>"),
        noisy);
    flow.add("estimate.Kernel", noisy).set(Map.of("criterion", "C1,C6", "stages", 3, "lags", "1"));
    flow.add("estimate.Adaptive", noisy).set(Map.of("threshold", "3", "lags", "1"));
    changed(flow, "evaluate.MatchParameters", reading, noisy);
    changed(flow, "evaluate.Significance", with(reading, "secondColumn", "<none>"), noisy);

    FlowNode estimates =
        flow.add("estimate.Knn", noisy).set(Map.of("k", "2,4", "lags", "1..5", "unit", "BITS"));
    changed(flow, "evaluate.AggregateRealizations", Map.of(), estimates);
    changed(
        flow, "evaluate.FirstMinimum", Map.of("valueColumn", "mi", "lagColumn", "lag"), estimates);
    flow.add("evaluate.FirstMinimum", estimates);
    flow.add("evaluate.FirstMinimum", estimates).set(Map.of("rule", "MINIMUM", "window", 2));
    FlowNode study =
        changed(flow, "evaluate.MonteCarloStudy", Map.of("noise", "0.4", "realizations", 2));
    FlowNode truth = changed(flow, "evaluate.TrueMutualInformation", Map.of());
    flow.add("evaluate.Consistency", study, truth);
    changed(flow, "evaluate.SensitivityAgreement", Map.of(), study);
    changed(flow, "evaluate.Plot", Map.of(), study, truth);
  }

  private static FlowNode changed(
      Flow flow, String node, Map<String, Object> instead, FlowNode... inputs) throws Exception {
    Map<String, Object> values =
        NodeCases.all()
            .filter(each -> each.node().equals(node))
            .findFirst()
            .orElseThrow()
            .allChanged();
    values.putAll(instead);
    return flow.add(node, inputs).set(values);
  }

  private static Map<String, Object> with(Map<String, Object> values, String key, Object value) {
    Map<String, Object> more = new HashMap<>(values);
    more.put(key, value);
    return more;
  }
}
