package org.mutinfo.inside;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Has KNIME save the simulations in {@code workflows} anew, for those who have no desktop KNIME to
 * edit them in. Run it by name, in KNIME 5.8: a later one saves what 5.8 cannot open.
 */
class ExampleWriter extends Example {
  private static final List<String> FIVE =
      List.of("Equidistant", "Equiprobable", "Adaptive", "Knn", "Kernel");

  @Test
  void monteCarlo() throws Exception {
    start(
        "monte-carlo",
        Map.of("length", "1024", "realizations", 50, "noise", "0.2", "lags", "1..10", "seed", 1));
    FlowNode series =
        place(
            driven(
                flow.add("generate.HenonMap").set("layout", "VECTOR"),
                "length",
                "realizations",
                "seed"),
            0,
            2,
            "one series in each row");
    FlowNode noisy =
        place(
            driven(flow.add("generate.AddNoise", series), "noise", "seed"),
            1,
            2,
            "as an instrument would");
    FlowNode[] estimates = new FlowNode[FIVE.size()];
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] = place(driven(flow.add("estimate." + FIVE.get(i), noisy), "lags"), 2, i, "");
    }
    FlowNode all = place(flow.concatenate(estimates), 3, 2, "all estimates");
    FlowNode summary =
        place(flow.add("evaluate.AggregateRealizations", all), 4, 2, "mean and scatter");
    plotAndSave(flow.add("evaluate.Plot", summary), 5, 1.5, "open its view", "curves.png");
    place(files.csvWriter(summary, "output", "summary.csv"), 5, 2.5, "summary.csv");

    Canvas canvas = new Canvas(flow, 5);
    canvas.heading(
        7,
        "Five estimators on the noisy Hénon map",
        "Execute all nodes, then open the view of Plot. It shows how much a value tells about the value some rows later, by each estimator.");
    canvas.stage(
        0,
        2,
        "1. Simulate",
        "Many independent series of one system. Lengths and noise levels can be lists, such as <code>256,1024</code>.");
    canvas.stage(2, 1, "2. Estimate", "Each node reads every series, at every lag.");
    canvas.stage(
        3,
        2,
        "3. Summarize",
        "All estimators write the same columns. Their estimates are averaged over the realizations.");
    canvas.stage(
        5,
        2,
        "4. Look and save",
        "A line is an estimator's mean. Its band holds 95% of the realizations.");
    finish();
  }

  @Test
  void paperStudy() throws Exception {
    start(
        "paper-study",
        Map.of(
            "system",
            "mackey-glass-17",
            "length",
            "256,512,1024",
            "noise",
            "0,0.2",
            "realizations",
            10,
            "referenceLength",
            8192,
            "seed",
            1));
    FlowNode study =
        flow.add("evaluate.MonteCarloStudy")
            .set(
                Map.of(
                    "options/histogram/bins",
                    "8,32",
                    "options/adaptive/threshold",
                    "4,7.8",
                    "options/knn/k",
                    "2,16",
                    "options/kernel/criterion",
                    "C1,C6",
                    "writeEstimates",
                    true));
    place(
        driven(study, "system", "length", "noise", "realizations", "referenceLength", "seed"),
        0,
        2,
        "five estimators, two settings each");
    plotAndSave(
        flow.add("evaluate.Plot", study)
            .set("rule", "MINIMUM")
            .set(
                Map.of(
                    "band", "NONE", "lines", "CHOSEN", "lineColumns", List.of("length", "noise"))),
        2,
        0,
        "the mean curves",
        "curves.png");
    place(files.csvWriter(study, "output", "summary.csv"), 2, 1, "summary.csv");
    place(
        flow.add("evaluate.SensitivityAgreement", study), 2, 2, "how much do the settings matter?");
    place(
        flow.add("evaluate.Consistency", study).connect(2, study, 2),
        2,
        3,
        "do they approach the long run?");
    FlowNode delays =
        place(
            flow.add("evaluate.FirstMinimum").set("rule", "MINIMUM").connect(1, study, 3),
            2,
            4,
            "each realization's delay");
    place(flow.add("evaluate.AggregateRealizations", delays), 3, 4, "is the delay stable?");

    Canvas canvas = new Canvas(flow, 5);
    canvas.heading(
        4,
        "The study of Papana and Kugiumtzis, at a small size",
        "How does each estimator depend on its setting, on the length of the series and on noise? For the whole grid of the paper, choose it in Monte-Carlo Study; that takes hours.");
    canvas.stage(
        0,
        2,
        "1. Run the grid",
        "One node simulates, estimates and averages. Its outputs are the summary, the same estimators on one long series, and each realization's estimates.");
    canvas.stage(
        2,
        2,
        "2. Judge the estimators",
        "Open the view of Plot, and the tables of the other nodes.");
    finish();
  }

  @Test
  void trueValue() throws Exception {
    start(
        "true-value",
        Map.of(
            "system",
            "henon",
            "length",
            "256,1024,4096",
            "noise",
            "0.2",
            "realizations",
            20,
            "lags",
            "1..4",
            "seed",
            1));
    FlowNode study =
        place(
            driven(
                flow.add("evaluate.MonteCarloStudy"),
                "system",
                "length",
                "noise",
                "realizations",
                "lags",
                "seed"),
            0,
            0.5,
            "the estimates");
    FlowNode truth =
        place(
            driven(flow.add("evaluate.TrueMutualInformation"), "system", "noise", "lags"),
            0,
            1.5,
            "what they should be");
    place(flow.add("evaluate.Plot", study, truth), 2, 0, "curves, the true one dashed");
    FlowNode errors =
        place(flow.add("evaluate.Consistency", study, truth), 2, 1.5, "bias and RMSE");
    plotAndSave(flow.add("evaluate.Plot", errors), 3, 1, "RMSE against length", "errors.png");
    place(files.csvWriter(errors, "output", "errors.csv"), 3, 2, "errors.csv");

    Canvas canvas = new Canvas(flow, 3);
    canvas.heading(
        5,
        "How far is each estimator from the true value?",
        "A system under observational noise has a true mutual information. This workflow measures each estimator's error against it, and shows whether longer series help.");
    canvas.stage(
        0,
        2,
        "1. Estimate, and compute the truth",
        "Both nodes need the same systems, noise levels and lags. Without noise, only AR(1) has a true value.");
    canvas.stage(
        2,
        3,
        "2. Compare",
        "The bias is the error of the mean. The RMSE is the typical error on one series, with its scatter included.");
    finish();
  }
}
