package org.mutinfo.cli.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.mutinfo.cli.study.Rows;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Chart;
import org.mutinfo.core.chart.Curve;
import org.mutinfo.core.chart.Panel;
import org.mutinfo.core.chart.Scale;
import org.mutinfo.core.study.Preset;

/** Each estimator's error against the true value, by length and noise. */
final class Errors {
  private static final List<Double> NOISES = List.of(0.2, 0.4, 0.8);
  private static final List<Integer> LENGTHS = List.of(256, 1024, 8192);

  /** The consistency of the defaults. */
  final Rows defaults;

  /** The consistency of the grid's settings. */
  final Rows grid;

  private final Size size;
  private final Rows chaotic;
  private final Rows refined;

  Errors(Evidence evidence, Run run) {
    size = evidence.size;
    defaults = evidence.consistency(evidence.summary(Experiment.DEFAULTS), run);
    grid = evidence.consistency(evidence.summary(Experiment.GRID).among("noise", NOISES), run);
    List<String> systems = List.of(Preset.PAPER.systems().split(",", -1));
    chaotic = defaults.among("system", systems);
    refined =
        evidence.consistency(evidence.summary(Experiment.REFINED), run).among("system", systems);
  }

  /** The root of the mean squared error over all these rows' realizations. */
  static double rmse(Rows rows) {
    return Math.sqrt(Numbers.mean(Arrays.stream(rows.numbers("rmse")).map(e -> e * e).toArray()));
  }

  Chart chart() {
    List<Panel> panels = new ArrayList<>();
    double[] lengths = size.lengths().stream().mapToDouble(n -> n).toArray();
    for (double noise : NOISES) {
      List<Curve> curves = new ArrayList<>();
      for (Rows line : chaotic.where("noise", noise).by("estimator")) {
        double[] errors = line.by("length").stream().mapToDouble(Errors::rmse).toArray();
        curves.add(Curve.of(line.text("estimator"), lengths, errors));
      }
      panels.add(new Panel(Markdown.percent(noise) + " noise", curves));
    }
    return Chart.of(
            "Error with default settings: five chaotic systems, lags 1 to 10",
            "length",
            "RMSE (nats)",
            panels)
        .withXScale(Scale.LOG)
        .withYScale(Scale.LOG)
        .withSharedY(true)
        .withColumns(NOISES.size());
  }

  String markdown() {
    Rows strong = chaotic.where("lag", 1);
    return String.join(
        "\n",
        "# Errors against the true value, in nats\n",
        "## RMSE with default settings: five chaotic systems, lags 1 to 10\n",
        least(chaotic, Errors::rmse),
        "## The same for auto and the corrected estimators\n",
        refined.by("estimator", "setting").stream()
            .map(
                one ->
                    "`"
                        + one.text("setting")
                        + "`\n\n"
                        + table(one, (own, all) -> Markdown.nats(rmse(own))))
            .collect(Collectors.joining("\n")),
        "## The classical estimators at lag 1 alone\n",
        least(strong, Errors::rmse),
        "## Mean bias at lag 1\n",
        least(strong, rows -> Numbers.mean(rows.numbers("bias"))),
        "## RMSE with default settings: AR(1), lags 1 to 10\n",
        least(defaults.where("system", "ar1"), Errors::rmse),
        "## The grid's best setting in hindsight, with its RMSE: five chaotic systems, lags 1 to 10\n",
        table(grid, (own, all) -> best(own)));
  }

  /** A table of one measure, with each column's least size in bold. */
  private String least(Rows rows, ToDoubleFunction<Rows> measure) {
    return table(
        rows,
        (own, all) -> {
          double value = measure.applyAsDouble(own);
          boolean least =
              all.by("estimator").stream()
                  .allMatch(e -> Math.abs(measure.applyAsDouble(e)) >= Math.abs(value));
          return least ? "**" + Markdown.nats(value) + "**" : Markdown.nats(value);
        });
  }

  private static String best(Rows estimator) {
    Rows best = Collections.min(estimator.by("setting"), Comparator.comparingDouble(Errors::rmse));
    return Markdown.nats(rmse(best)) + " `" + best.text("setting") + "`";
  }

  /** The entry is made from one estimator's rows and all estimators' rows in that column. */
  private String table(Rows rows, BiFunction<Rows, Rows, String> entry) {
    List<String> header = new ArrayList<>(List.of("Noise, n"));
    List<List<String>> lines = new ArrayList<>();
    rows.by("estimator").forEach(e -> lines.add(new ArrayList<>(List.of(e.text("estimator")))));
    for (double noise : NOISES) {
      for (int length : LENGTHS) {
        header.add(Markdown.percent(noise) + ", " + size.length(length));
        Rows column = rows.where("noise", noise).where("length", size.length(length));
        lines.forEach(
            line -> line.add(entry.apply(column.where("estimator", line.get(0)), column)));
      }
    }
    return Markdown.table(header, lines);
  }
}
