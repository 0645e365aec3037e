package org.mutinfo.cli.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mutinfo.cli.study.Rows;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.evaluation.Sensitivity;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.table.MemoryTable;

/** The paper's findings that set the estimators against each other. */
final class ComparisonFindings {
  private static final double AGREES = 0.25;
  private static final List<String> TUNABLE =
      List.of("equidistant", "equiprobable", "knn", "kernel");

  private final Evidence evidence;
  private final Run run;

  ComparisonFindings(Evidence evidence, Run run) {
    this.evidence = evidence;
    this.run = run;
  }

  /** Runs the comparisons and the timings, which have no checkpoint, and judges them. */
  List<Finding> all() {
    int many = evidence.size.gridRealizations();
    int length = evidence.size.length(512);
    List<Finding> findings =
        new ArrayList<>(
            agreement(
                Comparison.matched(length, 16, many, run).summary(),
                Comparison.matched(length, 32, many, run).summary(),
                Comparison.matched(evidence.size.length(1024), 20, many, run).summary(),
                Comparison.standard(length, many, run).summary()));
    findings.addAll(sensitivity());
    findings.add(
        cost(
            milliseconds(Preset.PAPER.study().estimators()),
            milliseconds(Preset.SMALL.study().estimators())));
    return findings;
  }

  /** Judges the summaries that are matched to so many bins, and the one with the defaults. */
  List<Finding> agreement(Rows bins16, Rows bins32, Rows bins20, Rows standard) {
    double coarse = spread(bins16);
    double fine = spread(bins32);
    double longer = spread(bins20);
    Rows first = standard.where("lag", 1);
    double adaptive = first.where("estimator", "adaptive").number("mean");
    double others = Numbers.max(first.among("estimator", TUNABLE).numbers("mean"));
    return List.of(
        new Finding(
            "Matched to 16 bins the estimators agree; matched to 32 they part",
            "n = 512: the spread is at most 25% at b = 16, and more at b = 32",
            "Spread " + Markdown.percent(coarse) + " and " + Markdown.percent(fine),
            List.of(coarse <= AGREES, fine > AGREES)),
        new Finding(
            "They agree at b = 20 and n = 1024",
            "The spread is at most 25%",
            "Spread " + Markdown.percent(longer),
            List.of(longer <= AGREES)),
        new Finding(
            "The customary parameters differ even more",
            "n = 512: their spread is above that at b = 32",
            "Spread " + Markdown.percent(spread(standard)),
            List.of(spread(standard) > fine)),
        new Finding(
            "AD gives more than the others on short clean series",
            "Hénon, n = 512, customary parameters: its I(1) is the largest",
            Markdown.nats(adaptive) + ", and the largest other " + Markdown.nats(others),
            List.of(adaptive > others)));
  }

  /** The widest range of the estimators that have a parameter to match, over their mean I(1). */
  private double spread(Rows summary) {
    Rows byLag = sensitivity(Sensitivity.Across.ESTIMATORS, summary.among("estimator", TUNABLE));
    return Numbers.max(byLag.numbers("range")) / byLag.where("lag", 1).number("mean");
  }

  List<Finding> sensitivity() {
    return List.of(
        sensitivity("without noise", List.of(0.0)),
        sensitivity("with noise", List.of(0.2, 0.4, 0.8)));
  }

  private Finding sensitivity(String when, List<Double> noises) {
    List<String> settings =
        Stream.concat(
                Stream.of("equidistant", "knn")
                    .flatMap(name -> Preset.PAPER.estimator(name).settings().stream())
                    .map(setting -> setting.label()),
                Sweep.settings(false).stream())
            .toList();
    Rows rows =
        evidence
            .summary(Experiment.GRID)
            .where("lag", 1)
            .among("noise", noises)
            .among("setting", settings);
    Rows ranges = sensitivity(Sensitivity.Across.SETTINGS, rows);
    return new Finding(
        "k moves k-NN less than b or h moves the others, " + when,
        "Each cell: I(1) has a smaller range over k than over b (ED, EP) and over h1 = h2",
        "Median range: "
            + ranges.by("estimator").stream()
                .map(
                    e ->
                        e.text("estimator")
                            + " "
                            + Markdown.nats(Summary.of(e.numbers("range")).median()))
                .collect(Collectors.joining(", ")),
        ranges.by("system", "length", "noise").stream()
            .map(
                cell -> {
                  double knn = cell.where("estimator", "knn").number("range");
                  Rows others =
                      cell.among("estimator", List.of("equidistant", "equiprobable", "kernel"));
                  return Arrays.stream(others.numbers("range")).allMatch(range -> range > knn);
                })
            .toList());
  }

  private Rows sensitivity(Sensitivity.Across across, Rows summary) {
    return new Rows(MemoryTable.of(new Sensitivity(across), summary.table(), run));
  }

  /** Judges each estimator's time with all of the grid's settings, and with its default. */
  static Finding cost(Map<String, Double> swept, Map<String, Double> single) {
    return new Finding(
        "The kernel is the slowest",
        "Processor time for ten lags of Hénon, n = 8192, 20% noise: with all of the grid's"
            + " settings, and with the default alone",
        "All: " + words(swept) + ". Default: " + words(single),
        Stream.of(swept, single)
            .map(
                times ->
                    Collections.max(times.entrySet(), Map.Entry.comparingByValue())
                        .getKey()
                        .equals("kernel"))
            .toList());
  }

  private Map<String, Double> milliseconds(List<Estimator> estimators) {
    Map<String, Double> times = new LinkedHashMap<>();
    estimators.forEach(e -> times.put(e.name(), Timing.milliseconds(e, evidence.size)));
    return times;
  }

  private static String words(Map<String, Double> times) {
    return times.entrySet().stream()
            .map(time -> String.format(Locale.ROOT, "%s %.1f", time.getKey(), time.getValue()))
            .collect(Collectors.joining(", "))
        + " ms";
  }
}
