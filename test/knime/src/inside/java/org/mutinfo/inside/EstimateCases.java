package org.mutinfo.inside;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Transform;
import org.mutinfo.core.pipeline.Estimation;

/** The nodes of the category Estimate. Their twins are built as the command line builds them. */
final class EstimateCases {
  private EstimateCases() {}

  static Stream<NodeCase> all() {
    return Stream.of(
        estimator("Equidistant", "equidistant", v -> options(v, "bins", "correction"))
            .setting("correction", "NONE", "PANINSKI")
            .setting("bins", "cochran", "8,scott"),
        estimator("Equiprobable", "equiprobable", v -> options(v, "bins", "correction"))
            .setting("correction", "NONE", "MILLER_MADOW")
            .setting("bins", "cochran", "8,sturges"),
        estimator(
                "Adaptive",
                "adaptive",
                v -> options(v, v.is("splitBy", "ALPHA") ? "alpha" : "threshold"))
            .setting("splitBy", "THRESHOLD", "ALPHA", Map.of("alpha", "0.3"))
            .setting("threshold", "7.8", "3,12")
            .setting("alpha", "0.05", "0.3", Map.of("splitBy", "ALPHA"))
            .setting("seed", 1, 7),
        estimator("Knn", "knn", v -> options(v, "k", "algorithm", "theiler"))
            .setting("k", "3", "2,8")
            .setting("algorithm", 1, 2)
            .setting("theiler", 0, 5)
            .setting("seed", 1, 7),
        estimator("Kernel", "kernel", EstimateCases::kernelOptions)
            .setting("bandwidths", "CRITERION", "SWEEP", Map.of("lags", "1"))
            .setting("criterion", "C1", "C2,C8")
            .setting("stages", 2, 3, Map.of("criterion", "C6"))
            .setting("h1", "0.2", "0.3,0.5", Map.of("bandwidths", "MANUAL"))
            .setting("h2", "h1", "sqrt2*h1", Map.of("bandwidths", "MANUAL"))
            .setting("exact", false, true),
        estimator("BSpline", "bspline", v -> options(v, "bins", "order"))
            .setting("bins", "10", "6,12")
            .setting("order", 3, 2),
        estimator("FraserSwinney", "fraser-swinney", v -> Map.of()).setting("seed", 1, 7),
        estimator("Edgeworth", "edgeworth", v -> options(v, "expansion"))
            .setting("expansion", "EDGEWORTH", "GRAM_CHARLIER"));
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

  private static NodeCase estimator(
      String node, String kind, Function<NodeCase.Values, Map<String, String>> options) {
    return SeriesCase.ofPairs("estimate." + node)
        .setting("transform", "NONE", "NORMAL")
        .setting("interval", false, true)
        .step(
            v ->
                new Estimation(
                    SeriesCase.selection(v),
                    EstimatorKind.named(kind)
                        .create(options.apply(v))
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
