package org.mutinfo.core.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Bandwidth.Chosen;
import org.mutinfo.core.estimator.Bandwidth.Given;
import org.mutinfo.core.estimator.EstimatorKind.Option;
import org.mutinfo.core.estimator.Worksheet.Both;

/**
 * Gaussian kernel densities on standardized data (Moon, Rajagopalan and Lall, 1995), each point's
 * own term included: I = ⟨ln(f2(u, v) / (f1(u)·f1(v)))⟩ over the m pairs, where f1 has the
 * bandwidth h1 and f2 has h2. With S for a sum of kernels without their normalization, that is ⟨ln
 * S_uv⟩ − ⟨ln S_u⟩ − ⟨ln S_v⟩ + ln(m·h1² / h2²).
 */
public final class Kernel extends Estimator {
  static final EstimatorKind KIND =
      new EstimatorKind(
          "kernel",
          List.of(
              new Option("criterion", "LIST", "Bandwidth criteria, from C1 to C9 (C1)."),
              new Option("stages", "L", "Stages of the direct plug-in, C6 and C7 (2)."),
              new Option(
                  "h1",
                  "LIST",
                  "Marginal bandwidths in standard deviations, or 'paper' for the paper's sweep."),
              new Option("h2", "LIST", "Joint bandwidths: numbers, 'h1' (default) or 'sqrt2*h1'."),
              new Option("exact", "", "Sum every term, in quadratic time, not to within 1e-4.")),
          Kernel::parse);

  /** How the sums are computed. */
  public enum Summation {
    /** On a grid, in linear time, within 1e-4 nats of the exact value. */
    FAST,
    /** Term by term, in quadratic time. */
    EXACT
  }

  private final List<Bandwidth> bandwidths;
  private final Summation summation;

  /** One setting for each bandwidth, summed fast. */
  public Kernel(List<? extends Bandwidth> bandwidths) {
    this(bandwidths, Summation.FAST);
  }

  /** One setting for each bandwidth. */
  public Kernel(List<? extends Bandwidth> bandwidths, Summation summation) {
    super(KIND, bandwidths.stream().map(bandwidth -> setting(bandwidth, summation)).toList());
    this.bandwidths = List.copyOf(bandwidths);
    this.summation = summation;
  }

  private static Setting setting(Bandwidth bandwidth, Summation summation) {
    String exact = Boolean.toString(summation == Summation.EXACT);
    Setting setting =
        Setting.labelled(new Label(bandwidth.label()).with("exact", exact, "false").text());
    return bandwidth instanceof Given given
        ? setting.withBandwidths(given.h1(), given.h2())
        : setting;
  }

  private static Kernel parse(Map<String, String> texts) {
    List<Bandwidth> all = new ArrayList<>();
    String h1 = texts.get("h1");
    if (h1 != null) {
      all.addAll(Bandwidth.given(h1, texts.getOrDefault("h2", "")));
    } else if (texts.containsKey("h2")) {
      throw new InputException("h2 needs h1: a criterion sets both bandwidths itself.");
    }
    if (h1 == null || texts.containsKey("criterion")) {
      String stages = texts.getOrDefault("stages", "" + Bandwidth.DEFAULT_STAGES);
      all.addAll(
          Bandwidth.chosen(
              texts.getOrDefault("criterion", Criterion.C1.name()),
              NumberList.integer("Stages", stages, 1, Bandwidth.MOST_STAGES)));
    }
    if (texts.containsKey("stages")
        && all.stream().noneMatch(b -> b instanceof Chosen chosen && chosen.hasStages())) {
      throw new InputException("Stages apply only to the criteria C6 and C7.");
    }
    return switch (texts.getOrDefault("exact", "false")) {
      case "true" -> new Kernel(all, Summation.EXACT);
      case "false" -> new Kernel(all, Summation.FAST);
      default -> throw new InputException("The option exact must be true or false.");
    };
  }

  @Override
  void fill(Worksheet sheet, Run run) {
    Both<Ranking> ranks = sheet.perColumn(series -> series.ranking(run));
    Both<CriterionWidths> criteria = sheet.perColumn(series -> new CriterionWidths(series, run));
    double[] h1 = new double[bandwidths.size()];
    double[] h2 = new double[bandwidths.size()];
    for (int s = 0; s < h1.length; s++) {
      if (bandwidths.get(s) instanceof Chosen rule) {
        h1[s] = Worksheet.shared(criteria, column -> column.h1(rule.criterion(), rule.stages()));
        h2[s] = Worksheet.shared(criteria, column -> column.h2(rule.criterion(), rule.stages()));
      } else if (bandwidths.get(s) instanceof Given given) {
        h1[s] = given.h1();
        h2[s] = given.h2();
      }
      sheet.resolve(s, sheet.setting(s).withBandwidths(h1[s], h2[s]));
      KernelFit.check(ranks, h1[s], h2[s], run);
    }
    KernelMeans means = new KernelMeans(sheet, h1, h2, summation, run);
    sheet.forEachLag(
        run.part(0),
        0,
        (lag, pairs, turn) -> {
          for (int s = 0; s < h1.length; s++) {
            double normalization = Math.log(pairs.count()) + 2 * Math.log(h1[s] / h2[s]);
            sheet.put(s, lag, means.joint(h2[s], lag) - means.marginal(h1[s], lag) + normalization);
          }
        });
  }

  @Override
  int leastBytesPerRow() {
    return 64;
  }
}
