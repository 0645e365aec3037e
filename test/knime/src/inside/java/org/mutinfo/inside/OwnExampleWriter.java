package org.mutinfo.inside;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.system.MackeyGlass;

/** As {@link ExampleWriter}, for the examples that read a file. */
class OwnExampleWriter extends Example {
  private static final String BASE = "org.knime.base.node.";

  private FlowNode reader() throws Exception {
    return place(files.csvReader("input", "sample.csv"), 0, 0.5, "your file");
  }

  @Test
  void embeddingDelay() throws Exception {
    start("embedding-delay", Map.of("valueColumn", "<automatic>", "lags", ""));
    double[] clean = new MackeyGlass(17, 1, 0.2, 0.1, 10).realization(1, 2000, 1, new Run());
    Random noise = new Random(1);
    sample(
        "time,signal",
        clean.length,
        t -> format("%d,%.4f", t + 1, clean[t] + 0.002 * noise.nextGaussian()));

    FlowNode table = reader();
    FlowNode delay =
        place(
            driven(
                flow.add("analyze.EmbeddingDelay", table).set(ONE_SERIES), "valueColumn", "lags"),
            2,
            0.5,
            "the delay is in the column lag");
    plotAndSave(
        flow.add("evaluate.Plot").connect(1, delay, 2), 3, 1, "check the curve", "curve.png");
    place(files.csvWriter(delay, "output", "delay.csv"), 3, 0, "delay.csv");

    FlowNode dimension =
        place(
            driven(flow.add("analyze.EmbeddingDimension", table).set(ONE_SERIES), "valueColumn"),
            5,
            2,
            "false neighbours");
    FlowNode found =
        place(
            flow.addFactory(BASE + "switches.emptytableswitch.EmptyTableSwitchNodeFactory")
                .connect(1, dimension, 2),
            6,
            2,
            "noise has none");
    FlowNode choice =
        place(
            flow.addFactory(
                BASE + "flowvariable.tablerowtovariable3.TableToVariable3NodeFactory", found),
            7,
            2,
            "series, copies, delay");
    Map<String, Object> lagging =
        new HashMap<>(
            Map.of("columnV2/regularChoice", "signal", "skipInitialIncompleteRows", true));
    lagging.put("columnV2/specialChoice", null);
    FlowNode embedded =
        flow.addFactory(BASE + "preproc.columnlag.LagColumnNodeFactory", table)
            .connect(0, choice, 1)
            .set(lagging)
            .drive("columnV2/regularChoice", "series")
            .drive("lag", "copies")
            .drive("lag_interval", "delay");
    place(embedded, 7, 3, "the embedded table");

    Canvas canvas = new Canvas(flow, 4);
    canvas.heading(
        8,
        "Embed your own series",
        "A phase-space reconstruction needs a delay, where the mutual information has its first valley, and a dimension, where false neighbours vanish.");
    canvas.stage(
        0,
        2,
        "1. Read",
        "A CSV file with a header, and rows evenly spaced in time. The sample is a simulated Mackey-Glass series with a little noise.");
    canvas.stage(
        2,
        3,
        "2. Pick the delay",
        "Choose the value column if the file has several. If there is no valley, the column <code>note</code> says what to use.");
    canvas.stage(
        5,
        3,
        "3. Pick the dimension, and embed",
        "The choice becomes flow variables, which tell Lag Column how many copies to make and how far apart.");
    finish();
  }

  @Test
  void coupling() throws Exception {
    start(
        "coupling",
        Map.of(
            "valueColumn",
            "response",
            "secondColumn",
            "driver",
            "lags",
            "-6..6",
            "surrogates",
            199));
    Random random = new Random(1);
    double[] driver = new double[603];
    for (int t = 1; t < driver.length; t++) {
      driver[t] = 0.5 * driver[t - 1] + random.nextGaussian();
    }
    sample(
        "time,driver,response",
        600,
        t ->
            format(
                "%d,%.5f,%.5f",
                t + 1, driver[t + 3], driver[t] * driver[t] + random.nextGaussian()));

    FlowNode tests =
        flow.add("evaluate.Significance", reader()).set(ONE_SERIES).set("estimator", "auto");
    place(
        driven(tests, "valueColumn", "secondColumn", "lags", "surrogates"),
        2,
        0.5,
        "against shifted copies");
    answer(tests, "At positive lags the second column leads", "where is the peak?", "coupling");
    explain(
        "Are two columns coupled, and which one leads?",
        "Mutual information finds a dependence of any shape. Here it is tested against copies in which the second column is shifted out of step.",
        "In the simulated sample, the response is the square of the driver three rows earlier, plus noise. Correlation cannot see that.",
        "Go by <code>p_corrected</code>, which allows for trying many lags.",
        "What rises above the dotted line is more than chance. A peak at a positive lag means that the second column leads. It does not prove that it is the cause.");
  }

  @Test
  void featureRanking() throws Exception {
    start("feature-ranking", Map.of("target", "yield", "surrogates", 99));
    Random random = new Random(1);
    List<String> catalysts = List.of("nickel", "copper", "zinc");
    sample(
        "temperature,pressure,humidity,stirring,catalyst,yield",
        500,
        row -> {
          double[] x = random.doubles(4, -1, 1).toArray();
          int catalyst = random.nextInt(3);
          return format(
              "%.1f,%.3f,%.0f,%.0f,%s,%.2f",
              80 + 30 * x[0],
              2 + x[1],
              50 + 20 * x[2],
              300 + 100 * x[3],
              catalysts.get(catalyst),
              80 - 20 * x[0] * x[0] + 4 * x[1] + 5 * catalyst + random.nextGaussian());
        });

    FlowNode pairs =
        place(
            driven(
                flow.add("analyze.MutualInformationMatrix", reader()).set(ONE_SERIES),
                "target",
                "surrogates"),
            2,
            0.5,
            "each column against the target");
    answer(pairs, "What each column tells about the target", "the ranking", "ranking");
    explain(
        "Which columns tell most about a target?",
        "Mutual information ranks features whatever the shape of their effect, and takes text columns as they are.",
        "In the simulated sample, the yield is best at a middle temperature, which correlation cannot see. The catalyst and the pressure matter too.",
        "Without a target, the node takes all pairs.",
        "The strongest come first. Each column is judged alone, so two that say the same both rank high.");
  }

  @Test
  void couplingOnset() throws Exception {
    start(
        "coupling-onset",
        Map.of(
            "valueColumn",
            "flow",
            "secondColumn",
            "rain",
            "lags",
            "0..8",
            "segment",
            200,
            "segmentStep",
            50));
    Random random = new Random(1);
    double[] rain = DoubleStream.generate(random::nextExponential).limit(1504).toArray();
    sample(
        "date,rain,flow",
        1500,
        t ->
            format(
                "%s,%.3f,%.3f",
                LocalDate.of(2020, 1, 1).plusDays(t),
                rain[t + 4],
                5 + (t < 800 ? 0 : rain[t] - 1) + 0.7 * random.nextGaussian()));

    FlowNode windows =
        place(
            driven(
                flow.add("analyze.MutualInformation", reader()).set(ONE_SERIES),
                "valueColumn",
                "secondColumn",
                "lags",
                "segment",
                "segmentStep"),
            2,
            0.5,
            "in sliding windows");
    answer(
        windows,
        "When, and at which lag, the second column matters",
        "a map of lag by time",
        "onset");
    explain(
        "When does a coupling set in?",
        "The same estimate in one window after another shows a change over time.",
        "In the simulated sample, the flow follows the rain by four days, but only from March 2022 on.",
        "Longer segments scatter less, and blur the moment more.",
        "A window is drawn at its start, so a change shows up to one segment early.");
  }

  @Test
  void whoDrivesWhom() throws Exception {
    start(
        "who-drives-whom",
        Map.of("lags", "1..4", "surrogates", 39, "given", "middle", "givenLag", 1));
    Random random = new Random(1);
    double[][] chain = new double[3][602];
    for (int t = 2; t < 602; t++) {
      chain[0][t] = 0.5 * chain[0][t - 1] + random.nextGaussian();
      chain[1][t] = 0.3 * chain[1][t - 1] + 0.8 * chain[0][t - 2] + random.nextGaussian();
      chain[2][t] = 0.3 * chain[2][t - 1] + 0.8 * chain[1][t - 1] + random.nextGaussian();
    }
    sample(
        "upper,middle,lower",
        600,
        t -> format("%.4f,%.4f,%.4f", chain[0][t + 2], chain[1][t + 2], chain[2][t + 2]));

    FlowNode links =
        place(
            driven(
                flow.add("analyze.TransferEntropy", reader()).set(ONE_SERIES),
                "lags",
                "surrogates"),
            2,
            0.5,
            "every ordered pair");
    links
        .set(Map.of("conditions/0/column", "middle", "conditions/0/lag", 1))
        .drive("conditions/0/column", "given")
        .drive("conditions/0/lag", "givenLag");
    answer(
        links, "What each source adds to a target's own past", "which delays stand out?", "links");
    explain(
        "Who drives whom?",
        "Transfer entropy asks what one column's past tells about another's next value, beyond that column's own past.",
        "In the simulated sample, upper drives middle after two rows, and middle drives lower after one.",
        "Middle, one row earlier, is a condition. Set it to <i>(none)</i>, and upper seems to drive lower too.",
        "Go by <code>p_corrected</code>. The column <code>peak</code> marks the two true links at their delays.");
  }

  private void answer(FlowNode result, String title, String label, String name) throws Exception {
    plotAndSave(flow.add("evaluate.Plot", result).set("title", title), 3, 0, label, name + ".png");
    place(files.csvWriter(result, "output", name + ".csv"), 3, 1, name + ".csv");
  }

  private void explain(String title, String purpose, String reading, String asking, String result)
      throws Exception {
    Canvas canvas = new Canvas(flow, 2);
    canvas.heading(5, title, purpose);
    canvas.stage(0, 2, "1. Read", reading);
    canvas.stage(2, 1, "2. Ask", asking);
    canvas.stage(3, 2, "3. Read the result", result);
    finish();
  }
}
