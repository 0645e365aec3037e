package org.mutinfo.benchmark;

import static org.mutinfo.benchmark.PeerRows.EQUIDISTANT;
import static org.mutinfo.benchmark.PeerRows.KERNEL;
import static org.mutinfo.benchmark.PeerRows.KNN;
import static org.mutinfo.benchmark.PeerRows.LENGTH;
import static org.mutinfo.benchmark.PeerRows.NOISES;
import static org.mutinfo.benchmark.PeerRows.NOISY;
import static org.mutinfo.benchmark.PeerRows.SWEEP;

import java.util.ArrayList;
import java.util.List;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Systems;

/** The rows that compare our timings with each other. */
final class OwnRows {
  private static final String ADAPTIVE = "adaptive";
  private static final List<String> MAIN =
      List.of(EQUIDISTANT, "equiprobable bins=16", ADAPTIVE, KNN, KERNEL);

  private final Stopwatch ours;
  private final int longLength;

  OwnRows(Stopwatch ours, Effort effort) {
    this.ours = ours;
    longLength = effort.longLength;
  }

  /** Every estimator that has no peer. Those beyond the main five run with their defaults. */
  Section others() {
    List<String> methods = new ArrayList<>(List.of(ADAPTIVE));
    EstimatorKind.all().stream()
        .map(EstimatorKind::name)
        .filter(name -> MAIN.stream().map(OwnRows::name).noneMatch(name::equals))
        .forEach(methods::add);
    List<Row> rows = new ArrayList<>();
    for (double noise : NOISES) {
      Work knn = new Work(KNN, LENGTH, noise);
      for (String method : methods) {
        Work work = new Work(method, LENGTH, noise);
        rows.add(
            Row.at(
                noise,
                "others/" + method,
                Report.describe(work),
                "our " + KNN,
                method.equals(ADAPTIVE)
                    ? Target.atLeast(3)
                    : method.equals("auto") ? Target.atLeast(0.34) : Target.NONE,
                () -> Outcome.speedUp(ours.perPair(work), ours.perPair(knn))));
      }
    }
    return new Section("Estimators without a peer", rows);
  }

  Section threads() {
    List<Row> rows = new ArrayList<>();
    for (String method : MAIN) {
      Work many = new Work(method, LENGTH, NOISY);
      Work one = new Work(method, longLength, NOISY);
      rows.add(
          Row.at(
              NOISY,
              "threads/many/" + name(method),
              Report.describe(many) + ", " + EstimateBenchmark.MANY + " series",
              "one thread",
              Target.atLeast(1.8),
              () -> ours.secondThread(many, EstimateBenchmark.MANY)));
      rows.add(
          Row.at(
              NOISY,
              "threads/long/" + name(method),
              Report.describe(one),
              "one thread",
              Target.atLeast(1.8),
              () -> ours.secondThread(one, 1)));
    }
    return new Section("Two threads", rows);
  }

  Section growth() {
    List<Row> rows = new ArrayList<>();
    for (double noise : NOISES) {
      for (String method : MAIN) {
        for (int length : List.of(longLength / 10, longLength)) {
          Work longer = new Work(method, length, noise);
          Work shorter = new Work(method, length / 10, noise);
          rows.add(
              Row.at(
                  noise,
                  "growth/" + name(method) + "/" + length,
                  Report.describe(longer),
                  Report.length(shorter.length()),
                  Target.atMost(method.equals(KNN) ? 2 : 1.5),
                  () -> Outcome.growth(ours.perPair(longer), ours.perPair(shorter))));
        }
      }
    }
    return new Section("Growth of the cost per pair at ten times the length", rows);
  }

  /** One lag for each of two threads: further lags only use the same memory again. */
  Section memory() {
    List<Row> rows = new ArrayList<>();
    for (EstimatorKind kind : EstimatorKind.all()) {
      Work work = new Work(kind.name(), 10 * longLength, NOISY, 2);
      rows.add(
          Row.at(
              NOISY,
              "memory/" + kind.name(),
              Report.describe(work),
              "",
              Target.FINISHES,
              () -> Outcome.alone(ours.perPairOnce(work, 2))));
    }
    return new Section("Within " + Stopwatch.HEAP + ", at lags 1 and 2 on two threads", rows);
  }

  Section matrix() {
    int columns = longLength / 5000;
    return new Section(
        "A matrix within " + Stopwatch.MATRIX_HEAP + ", by processor time",
        List.of(
            new Row(
                "matrix/auto",
                "auto, " + columns + " columns, " + Report.length(MatrixBenchmark.ROWS),
                "",
                "one pair of them",
                Target.atMost(1.2),
                () -> ours.matrix(columns))));
  }

  Section generation() {
    List<Row> rows = new ArrayList<>();
    Work sweep = new Work(SWEEP, LENGTH, NOISY);
    for (DynamicalSystem system : Systems.parseList(Preset.PAPER.systems() + ",ar1")) {
      rows.add(
          Row.at(
              NOISY,
              "generation/" + system.label(),
              system.label() + ", " + Report.length(LENGTH),
              "our " + SWEEP,
              Target.AHEAD,
              () ->
                  Outcome.speedUp(
                      ours.generation(system.label(), LENGTH, NOISY) / sweep.pairs(),
                      ours.perPair(sweep))));
    }
    return new Section("Generating a series", rows);
  }

  private static String name(String method) {
    return method.replaceFirst(" .*", "");
  }
}
