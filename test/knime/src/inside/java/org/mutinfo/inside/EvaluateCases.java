package org.mutinfo.inside;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Band;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.core.evaluation.Consistency;
import org.mutinfo.core.evaluation.Matching;
import org.mutinfo.core.evaluation.Sensitivity;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Systems;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;
import org.mutinfo.hosted.shared.Cells;

/** The nodes of the category Evaluate. */
final class EvaluateCases {
  private static final List<String> FIVE =
      List.of("equidistant", "equiprobable", "adaptive", "knn", "kernel");

  private EvaluateCases() {}

  static Stream<NodeCase> all() {
    return Stream.of(
        aggregate(),
        firstMinimum(),
        consistency(),
        sensitivity(),
        matching(),
        truth(),
        significance(),
        study(),
        plot());
  }

  private static FlowNode estimates(Flow flow) throws Exception {
    FlowNode series =
        flow.add("generate.Ar1Process")
            .set(Map.of("length", "32,64,128", "realizations", 4, "layout", "VECTOR"));
    FlowNode noisy = flow.add("generate.AddNoise", series);
    return flow.concatenate(
        flow.add("estimate.Knn", noisy).set("k", "2,6"), flow.add("estimate.Equidistant", noisy));
  }

  private static FlowNode summary(Flow flow) throws Exception {
    return flow.add("evaluate.AggregateRealizations", estimates(flow));
  }

  private static FlowNode trueValues(Flow flow) throws Exception {
    return flow.add("evaluate.TrueMutualInformation").set("system", "ar1");
  }

  private static NodeCase aggregate() {
    return new NodeCase("evaluate.AggregateRealizations")
        .inputs(flow -> List.of(estimates(flow)))
        .setting("valueColumn", "<automatic>", "pairs")
        .setting("grouping", "AUTOMATIC", "CHOSEN", Map.of("groupColumns", List.of("length")))
        .setting(
            "groupColumns",
            List.of(),
            List.of("noise", "length"),
            Map.of("grouping", "CHOSEN", "groupColumns", List.of("length")))
        .step(
            v ->
                new Aggregate(
                    v.column("valueColumn"),
                    v.is("grouping", "CHOSEN") ? v.columns("groupColumns") : null));
  }

  private static NodeCase firstMinimum() {
    return new NodeCase("evaluate.FirstMinimum")
        .inputs(flow -> List.of(estimates(flow)))
        .setting("valueColumn", "<automatic>", "pairs")
        .costly("lagColumn", "<automatic>", "noise", Map.of(), "cannot be 0.2")
        .setting("rule", "VALLEY", "DECAY")
        .setting("window", 1, 2, Map.of("rule", "MINIMUM"))
        .setting("share", 1 / Math.E, 0.7, Map.of("rule", "DECAY"))
        .step(
            v ->
                new FirstMinimum(
                    v.is("rule", "DECAY")
                        ? new DelayRule.Decay(v.number("share"))
                        : v.is("rule", "VALLEY")
                            ? DelayRule.Valley.STANDARD
                            : new DelayRule.Minimum(v.whole("window")),
                    v.column("valueColumn"),
                    v.column("lagColumn")));
  }

  private static NodeCase consistency() {
    return new NodeCase("evaluate.Consistency")
        .inputs(flow -> List.of(summary(flow), trueValues(flow)))
        .twin(
            (v, tables) -> {
              Consistency consistency = new Consistency();
              MemoryTable out =
                  new MemoryTable(
                      consistency.schema(tables.get(0).schema(), tables.get(1).schema()));
              consistency.run(tables.get(0), tables.get(1), out, new Run());
              return List.of(Cells.of(out));
            });
  }

  private static NodeCase sensitivity() {
    return new NodeCase("evaluate.SensitivityAgreement")
        .inputs(flow -> List.of(summary(flow)))
        .setting("across", "SETTINGS", "ESTIMATORS")
        .step(v -> new Sensitivity(Sensitivity.Across.valueOf(v.text("across"))));
  }

  private static NodeCase matching() {
    return SeriesCase.ofTwoColumns("evaluate.MatchParameters")
        .setting("bins", "16", "4,8")
        .setting("lag", 1, 3)
        .endless(SeriesCase::longSeries, Map.of("bins", "2..1000"))
        .step(v -> new Matching(SeriesCase.selection(v), v.wholes("bins"), v.whole("lag")));
  }

  private static NodeCase truth() {
    return new NodeCase("evaluate.TrueMutualInformation")
        .setting("system", "henon", "ikeda,ar1")
        .setting("furtherSystems", "", "ar1;phi=0.5")
        .setting("noise", "0.2", "0.4,0.8")
        .setting("lags", "1..10", "2,3")
        .setting("points", 2_000_000, 120_000)
        .setting("seed", 1, 7)
        .setting("unit", "NATS", "BITS")
        .quick(Map.of("points", 100_000, "lags", "1", "noise", "0.8"))
        .endless(flow -> List.of(), Map.of("lags", "1..1000", "noise", "0.1..1:0.01"))
        .source(
            v ->
                new TrueInformation(
                    systems(v),
                    v.numbers("noise"),
                    v.wholes("lags"),
                    v.whole("points"),
                    v.unit(),
                    v.whole("seed")));
  }

  private static List<DynamicalSystem> systems(NodeCase.Values values) {
    String further = values.text("furtherSystems");
    return Systems.parseList(values.text("system") + (further.isEmpty() ? "" : "," + further));
  }

  private static NodeCase significance() {
    return SeriesCase.ofPairs("evaluate.Significance")
        .setting("estimator", "auto", "equiprobable")
        .setting("options/knn/k", "3", "2,8", Map.of("estimator", "knn"))
        .setting("estimatorSettings", "", "bins=6", Map.of("estimator", "equidistant"))
        .setting("nullHypothesis", "AUTOMATIC", "IAAFT")
        .setting("surrogates", 199, 29)
        .setting("seed", 1, 7)
        .quick(Map.of("surrogates", 19, "lags", "1"))
        .step(
            v -> {
              SeriesSelection series = SeriesCase.selection(v);
              String automatic = series.with() == null ? "SHUFFLE" : "SHIFT";
              return new Significance(
                  series,
                  EstimateCases.chosen(v.text("estimator"), v),
                  v.wholes("lags"),
                  NullHypothesis.valueOf(v.text("nullHypothesis").replace("AUTOMATIC", automatic)),
                  v.whole("surrogates"),
                  v.unit(),
                  v.whole("seed"));
            });
  }

  /**
   * {@link PaperPreset} runs the paper's grid. Here it is enough that its sizes arrive and are
   * refused.
   */
  private static NodeCase study() {
    return EstimateCases.withControls(new NodeCase("evaluate.MonteCarloStudy"))
        .costly("preset", "CUSTOM", "PAPER", Map.of("paperRealizations", 2_000_000), "2,000,000")
        .costly("paperRealizations", 1000, 3_000_000, Map.of("preset", "PAPER"), "3,000,000")
        .costly(
            "paperReferenceLength",
            1_000_000,
            400_000_000,
            Map.of("preset", "PAPER"),
            "400,000,000")
        .setting("system", "henon", "ikeda,ar1")
        .setting("furtherSystems", "", "henon;a=1.2")
        .setting("length", "256,1024,4096", "48,96")
        .setting("noise", "0.2", "0,0.4")
        .setting("realizations", 20, 4)
        .setting("referenceLength", 0, 300)
        .setting("seed", 1, 7)
        .setting("lags", "1..10", "2,3")
        .setting("estimators", FIVE, List.of("bspline", "edgeworth"))
        .setting("estimatorSettings", "", "bins=6,8")
        .setting("unit", "NATS", "BITS")
        .setting("writeEstimates", false, true)
        .quick(Map.of("length", "64", "realizations", 3, "lags", "1,2"))
        .endless(flow -> List.of(), Map.of("preset", "PAPER"))
        .twin(EvaluateCases::studyResults);
  }

  private static List<Object> studyResults(NodeCase.Values v, List<Table> none) {
    Grid grid =
        new Grid(
            systems(v),
            v.wholes("length"),
            v.numbers("noise"),
            Realizations.upTo(v.whole("realizations")),
            v.whole("seed"));
    Study study =
        new Study(
            grid,
            v.columns("estimators").stream().map(name -> EstimateCases.chosen(name, v)).toList(),
            v.wholes("lags"),
            v.unit());
    MemoryTable summary = new MemoryTable(study.schema());
    MemoryTable reference = new MemoryTable(study.schema());
    MemoryTable estimates = new MemoryTable(Study.ESTIMATES);
    study.run(summary, v.is("writeEstimates", true) ? estimates : null, new Run());
    if (v.whole("referenceLength") > 0) {
      study.reference(v.whole("referenceLength")).run(reference, new Run());
    }
    return List.of(Cells.of(summary), Cells.of(reference), Cells.of(estimates));
  }

  private static NodeCase plot() {
    return new NodeCase("evaluate.Plot")
        .inputs(flow -> List.of(summary(flow), trueValues(flow)))
        .setting("valueColumn", "<automatic>", "median")
        .setting("lagColumn", "<automatic>", "count")
        .setting("rule", "AUTOMATIC", "MINIMUM")
        .formerly(Map.of("rule", "MINIMUM"))
        .setting("axis", "AUTOMATIC", "NOISE")
        .setting("lines", "AUTOMATIC", "CHOSEN")
        .setting("lineColumns", List.of(), List.of("length", "setting"), Map.of("lines", "CHOSEN"))
        .setting("title", "", "Über <b>AR(1)</b> & noise")
        .setting("band", "QUANTILES", "SE")
        .setting("markMinimum", true, false, Map.of("rule", "MINIMUM"))
        .setting("sameRange", false, true)
        .setting("width", 900, 700)
        .setting("height", 0, 800)
        .twin(
            (v, tables) -> {
              Chart chart =
                  new Plot(
                          v.text("title"),
                          Plot.Axis.valueOf(v.text("axis")),
                          v.column("valueColumn"),
                          v.column("lagColumn"),
                          v.is("lines", "CHOSEN") ? v.columns("lineColumns") : null,
                          Band.valueOf(v.text("band")),
                          v.is("markMinimum", false)
                              ? Plot.Marks.NONE
                              : v.is("rule", "MINIMUM")
                                  ? Plot.Marks.FIRST_MINIMUM
                                  : Plot.Marks.DELAY,
                          v.is("sameRange", true))
                      .chart(tables.get(0), tables.get(1), new Run());
              Picture picture =
                  v.is("height", 0)
                      ? Picture.of(chart, v.whole("width"))
                      : Picture.of(chart, v.whole("width"), v.whole("height"));
              return List.of(ByteBuffer.wrap(picture.png()));
            });
  }
}
