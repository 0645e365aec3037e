package org.mutinfo.inside;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Transform;
import org.mutinfo.core.pipeline.Estimation;

/** The nodes of the category Estimate. Their twins are built as the command line builds them. */
final class EstimateCases {
  /**
   * An estimator.
   *
   * @param group where its settings are among those of a node that can run any estimator
   * @param flags its settings as the command line takes them
   * @param own adds its settings to a case
   */
  private record Kind(
      String node,
      String name,
      String group,
      Function<NodeCase.Values, Map<String, String>> flags,
      UnaryOperator<NodeCase> own) {
    List<NodeCase.Setting> controls() {
      return own.apply(new NodeCase(node)).settings().stream()
          .filter(s -> !s.key().equals("seed"))
          .toList();
    }

    String path(String key) {
      return "options/" + group + "/" + key;
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "Equidistant",
              "equidistant",
              "histogram",
              v -> options(v, "bins", "correction"),
              node ->
                  node.setting("correction", "NONE", "PANINSKI")
                      .setting("bins", "cochran", "8,scott")),
          new Kind(
              "Equiprobable",
              "equiprobable",
              "histogram",
              v -> options(v, "bins", "correction"),
              node ->
                  node.setting("correction", "NONE", "MILLER_MADOW")
                      .setting("bins", "cochran", "sturges,8")),
          new Kind(
              "Adaptive",
              "adaptive",
              "adaptive",
              v -> options(v, v.is("splitBy", "ALPHA") ? "alpha" : "threshold"),
              node ->
                  node.setting("splitBy", "THRESHOLD", "ALPHA", Map.of("alpha", "0.3"))
                      .setting("threshold", "7.8", "3,12")
                      .setting("alpha", "0.05", "0.3", Map.of("splitBy", "ALPHA"))
                      .setting("seed", 1, 7)),
          new Kind(
              "Knn",
              "knn",
              "knn",
              v -> options(v, "k", "algorithm", "theiler"),
              node ->
                  node.setting("k", "3", "2,8")
                      .setting("algorithm", 1, 2)
                      .setting("theiler", 0, 5)
                      .setting("seed", 1, 7)),
          new Kind(
              "Kernel",
              "kernel",
              "kernel",
              EstimateCases::kernelOptions,
              node ->
                  node.setting("bandwidths", "CRITERION", "SWEEP", Map.of("lags", "1"))
                      .setting("criterion", "C1", "C2,C8")
                      .setting("stages", 2, 3, Map.of("criterion", "C6"))
                      .setting("h1", "0.2", "0.3,0.5", Map.of("bandwidths", "MANUAL"))
                      .setting("h2", "h1", "sqrt2*h1", Map.of("bandwidths", "MANUAL"))
                      .setting("exact", false, true)),
          new Kind(
              "BSpline",
              "bspline",
              "bspline",
              v -> options(v, "bins", "order"),
              node -> node.setting("bins", "10", "6,12").setting("order", 3, 2)),
          new Kind(
              "FraserSwinney",
              "fraser-swinney",
              "",
              v -> Map.of(),
              node -> node.setting("seed", 1, 7)),
          new Kind(
              "Edgeworth",
              "edgeworth",
              "edgeworth",
              v -> options(v, "expansion"),
              node -> node.setting("expansion", "EDGEWORTH", "GRAM_CHARLIER")));

  private EstimateCases() {}

  static Stream<NodeCase> all() {
    return KINDS.stream().map(kind -> kind.own().apply(estimator(kind)));
  }

  /** Adds every estimator's controls to a node that takes a list of estimators. */
  static NodeCase withControls(NodeCase node) {
    node.setting("options/transform", "NONE", "NORMAL");
    Set<String> shared = new HashSet<>();
    for (Kind kind : KINDS) {
      if (!shared.add(kind.group())) {
        continue;
      }
      for (NodeCase.Setting control : kind.controls()) {
        Map<String, Object> given = new HashMap<>(Map.of("estimators", List.of(kind.name())));
        control
            .given()
            .forEach((key, value) -> given.put(key.equals("lags") ? key : kind.path(key), value));
        node.setting(kind.path(control.key()), control.standard(), control.other(), given);
      }
    }
    return node;
  }

  /**
   * The estimator that a node's controls describe. Those that its case omits have their defaults.
   */
  private static Estimator ofControls(String name, NodeCase.Values values) {
    Map<String, String> flags = Map.of();
    for (Kind kind : KINDS) {
      if (kind.name().equals(name)) {
        Map<String, Object> own = new HashMap<>();
        kind.controls()
            .forEach(
                s -> own.put(s.key(), values.all().getOrDefault(kind.path(s.key()), s.standard())));
        flags = kind.flags().apply(new NodeCase.Values(own));
      }
    }
    return EstimatorKind.named(name)
        .create(flags)
        .on(Transform.parse(values.all().getOrDefault("options/transform", "NONE").toString()));
  }

  /** The same, unless a text replaces the controls. The cases' texts give only bins or k. */
  static Estimator chosen(String name, NodeCase.Values values) {
    if (values.is("estimatorSettings", "")) {
      return ofControls(name, values);
    }
    EstimatorKind kind = EstimatorKind.named(name);
    String[] entry = values.text("estimatorSettings").split("=");
    return kind.create(kind.accepts(entry[0]) ? Map.of(entry[0], entry[1]) : Map.of());
  }

  static NodeCase auto() {
    return SeriesCase.ofTwoColumns("analyze.MutualInformation")
        .setting("categoryColumns", List.of(), List.of("minute"), Map.of("secondColumn", "minute"))
        .setting("lags", "", "2,5")
        .setting("unit", "NATS", "BITS")
        .setting("seed", 1, 7)
        .setting("interval", false, true)
        .endless(SeriesCase::longSeries, Map.of("lags", "1..100000"))
        .step(
            v ->
                new Estimation(
                    MatrixCases.withCategories(SeriesCase.selection(v), v),
                    new Auto(),
                    v.is("lags", "")
                        ? NumberList.lags(v.is("secondColumn", "<none>") ? "1..10" : "-10..10")
                        : v.wholes("lags"),
                    v.unit(),
                    v.whole("seed"),
                    v.is("interval", true)));
  }

  private static NodeCase estimator(Kind kind) {
    return SeriesCase.ofPairs("estimate." + kind.node())
        .setting("transform", "NONE", "NORMAL")
        .setting("interval", false, true)
        .step(
            v ->
                new Estimation(
                    SeriesCase.selection(v),
                    EstimatorKind.named(kind.name())
                        .create(kind.flags().apply(v))
                        .on(Transform.parse(v.text("transform"))),
                    v.wholes("lags"),
                    v.unit(),
                    v.all().containsKey("seed") ? v.whole("seed") : 1,
                    v.is("interval", true)));
  }

  static Map<String, String> options(NodeCase.Values values, String... keys) {
    Map<String, String> options = new HashMap<>();
    Stream.of(keys).forEach(key -> options.put(key, values.text(key).replace('_', '-')));
    return options;
  }

  private static Map<String, String> kernelOptions(NodeCase.Values values) {
    Map<String, String> options =
        switch (values.text("bandwidths")) {
          case "SWEEP" -> new HashMap<>(Map.of("h1", "paper"));
          case "MANUAL" -> options(values, "h1", "h2");
          default ->
              values.is("stages", 2)
                  ? options(values, "criterion")
                  : options(values, "criterion", "stages");
        };
    if (values.is("exact", true)) {
      options.put("exact", "true");
    }
    return options;
  }
}
