package org.mutinfo.cli.reproduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.mutinfo.cli.study.Rows;
import org.mutinfo.core.embedding.DelayRule;

/** The paper's findings on the equidistant (ED) and the equiprobable (EP) histogram. */
final class HistogramFindings {
  private static final double SETTLED = 0.1;

  private final Evidence evidence;
  private final Rows grid;
  private final Rows equidistant;

  HistogramFindings(Evidence evidence) {
    this.evidence = evidence;
    grid = evidence.summary(Experiment.GRID);
    equidistant = grid.where("estimator", "equidistant");
  }

  List<Finding> all() {
    return List.of(growsWithBins(), fallsWithLength(), settles(), firstMinimum(), approach());
  }

  private Finding growsWithBins() {
    Rows example = evidence.summary(Experiment.FIGURES_1B_2).where("noise", 0.0).where("lag", 1);
    return new Finding(
        "More bins raise ED, whatever the length",
        "Doubling b splits the bins, which cannot lower I. Each cell and lag: the mean rises at every step of b",
        "Figure 1b, lag 1, b = 2 to 64: " + Numbers.ends(example.numbers("mean")),
        equidistant.by("system", "length", "noise", "lag").stream()
            .map(rows -> Numbers.rises(rows.numbers("mean")))
            .toList(),
        true);
  }

  private Finding fallsWithLength() {
    Rows rows =
        equidistant
            .where("noise", 0.0)
            .among("setting", List.of("b=16", "b=32", "b=64"))
            .among("lag", List.of(8, 9, 10));
    Rows example = rows.where("system", "henon").where("setting", "b=64").where("lag", 10);
    return new Finding(
        "Longer series lower ED's tail",
        "Each clean system, b ≥ 16 and lag ≥ 8: the mean falls at every step of n",
        "Hénon, b = 64, lag 10: " + Numbers.ends(example.numbers("mean")),
        rows.by("system", "setting", "lag").stream()
            .map(r -> Numbers.falls(r.numbers("mean")))
            .toList());
  }

  private Finding settles() {
    double[] gaps = {gapToFinest(0.2, 32), gapToFinest(0.4, 16), gapToFinest(0.4, 32)};
    return new Finding(
        "Past 16 bins at 20% noise, or 8 at 40%, ED hardly changes",
        "Figure 2, each such b: at every lag within 10% of I(1) of the curve for b = 64",
        String.format(
            "Largest gap at 20%%: %s (b = 32). At 40%%: %s (b = 16), %s (b = 32)",
            Markdown.percent(gaps[0]), Markdown.percent(gaps[1]), Markdown.percent(gaps[2])),
        List.of(gaps[0] <= SETTLED, gaps[1] <= SETTLED, gaps[2] <= SETTLED));
  }

  private double gapToFinest(double noise, int bins) {
    Rows rows = evidence.summary(Experiment.FIGURES_1B_2).where("noise", noise);
    double[] finest = rows.where("setting", "b=64").numbers("mean");
    double[] curve = rows.where("setting", "b=" + bins).numbers("mean");
    return Numbers.max(Numbers.gaps(curve, finest)) / finest[0];
  }

  private Finding firstMinimum() {
    List<Boolean> cases = new ArrayList<>();
    StringJoiner figure = new StringJoiner("; ");
    for (int delay : List.of(17, 30, 100)) {
      List<Integer> lags =
          equidistant
              .where("system", "mackey-glass-" + delay)
              .where("noise", 0.0)
              .by("length", "setting")
              .stream()
              .map(line -> DelayRule.Minimum.STANDARD.find(line.numbers("mean")).orElse(0))
              .toList();
      int usual =
          Collections.max(lags, Comparator.comparingInt(lag -> Collections.frequency(lags, lag)));
      lags.forEach(lag -> cases.add(lag > 0 && lag == usual));
      figure.add(
          String.format(
              "Δ = %s: %s in %s of %s",
              delay,
              usual > 0 ? "lag " + usual : "none",
              Collections.frequency(lags, usual),
              lags.size()));
    }
    return new Finding(
        "Mackey-Glass keeps its first minimum across bins and lengths",
        "Each clean Δ, b and n: ED's mean curve has it at the lag that is commonest for this Δ",
        figure.toString(),
        cases);
  }

  private Finding approach() {
    List<Rows> cases =
        grid.where("noise", 0.0)
            .among("estimator", List.of("equidistant", "equiprobable"))
            .by("system", "setting");
    return new Finding(
        "Longer series narrow the gap between ED and EP",
        "Each clean system and b: their gap, averaged over the lags, is less at n = 8192 than at 256",
        "Median gap: "
            + Markdown.nats(Numbers.median(cases, rows -> gap(rows, 256)))
            + " to "
            + Markdown.nats(Numbers.median(cases, rows -> gap(rows, 8192))),
        cases.stream().map(rows -> gap(rows, 8192) < gap(rows, 256)).toList());
  }

  private double gap(Rows both, int length) {
    List<Rows> curves = both.where("length", evidence.size.length(length)).by("estimator");
    return Numbers.mean(Numbers.gaps(curves.get(0).numbers("mean"), curves.get(1).numbers("mean")));
  }
}
