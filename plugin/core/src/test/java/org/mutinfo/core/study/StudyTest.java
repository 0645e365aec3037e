package org.mutinfo.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.Generation;
import org.mutinfo.core.pipeline.NoiseAddition;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Systems;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

class StudyTest {
  private static final List<Estimator> ALL =
      EstimatorKind.all().stream().map(kind -> kind.create(Map.of())).toList();
  private static final List<Estimator> KNN = List.of(new Knn(List.of(3)));

  private static Grid grid(String systems, String lengths, String noises, int realizations) {
    return new Grid(
        Systems.parseList(systems),
        NumberList.integers("Lengths", lengths, 0, Integer.MAX_VALUE),
        NumberList.decimals("Noise", noises),
        Realizations.upTo(realizations),
        7);
  }

  private static List<List<Object>> rows(Table table) {
    List<List<Object>> rows = new ArrayList<>();
    table.scan(
        row -> rows.add(IntStream.range(0, table.schema().size()).mapToObj(row::get).toList()));
    return rows;
  }

  @Test
  void hasTheBitsOfTheWiredSteps() {
    // The periodic orbit has ties, which the seed breaks; lag 70 has no pairs at length 64.
    Grid grid = grid("henon,mackey-glass-30,henon;a=0.5", "64,150", "0,0.3", 3);
    Study study = new Study(grid, ALL, List.of(3, 1, 70), Unit.BITS);
    MemoryTable summary = new MemoryTable(study.schema());
    MemoryTable estimates = new MemoryTable(Study.ESTIMATES);
    Run run = new Run();
    study.run(summary, estimates, run);

    List<List<Object>> wiredSummary = new ArrayList<>();
    List<List<Object>> wiredEstimates = new ArrayList<>();
    Run wired = new Run();
    for (DynamicalSystem system : grid.systems()) {
      Table clean =
          MemoryTable.of(
              new Generation(system, grid.lengths(), 3, 7, Generation.Layout.LONG), wired);
      Table noisy =
          MemoryTable.of(
              new NoiseAddition(SeriesSelection.AUTOMATIC, grid.noises(), 7), clean, wired);
      for (Estimator estimator : ALL) {
        var step = new Estimation(SeriesSelection.AUTOMATIC, estimator, study.lags(), Unit.BITS, 7);
        Table each = MemoryTable.of(step, noisy, wired);
        Table aggregated = MemoryTable.of(Aggregate.AUTOMATIC, each, wired);
        // A study keeps one setting for all lags, and so not what auto chooses at each.
        boolean auto = estimator instanceof Auto;
        assertThat(each.schema().columns().subList(0, each.schema().size() - (auto ? 1 : 0)))
            .isEqualTo(Study.ESTIMATES.columns());
        assertThat(aggregated.schema()).isEqualTo(study.schema());
        for (List<Object> row : rows(each)) {
          List<Object> kept = new ArrayList<>(row.subList(0, Study.ESTIMATES.size()));
          if (auto) {
            kept.set(Study.ESTIMATES.require("k"), null);
          }
          wiredEstimates.add(kept);
        }
        wiredSummary.addAll(rows(aggregated));
      }
    }
    assertThat(summary.size()).isEqualTo(12L * ALL.size() * 3).isEqualTo(study.summaryRows());
    assertThat(rows(summary)).containsExactlyInAnyOrderElementsOf(wiredSummary);
    assertThat(rows(estimates)).containsExactlyInAnyOrderElementsOf(wiredEstimates);
    assertThat(wired.warnings().counts().keySet())
        .containsAll(
            run.warnings().counts().keySet().stream()
                .map(text -> text.replace("The series", "'x'"))
                .toList());
    assertThat(run.warnings().message().orElseThrow()).contains("too few pairs");
  }

  @Test
  void doesNotDependOnThreadsOrOnOtherRealizations() {
    Grid grid = grid("ikeda", "100", "0.2", 6);
    List<List<List<Object>>> results = new ArrayList<>();
    for (int threads : List.of(1, 4)) {
      Grid part = threads == 1 ? grid : grid.with(new Realizations(4, 6));
      MemoryTable estimates = new MemoryTable(Study.ESTIMATES);
      new Study(part, KNN, List.of(1), Unit.NATS)
          .run(cells -> {}, estimates, new Run(threads, Monitor.NONE));
      results.add(rows(estimates));
    }
    assertThat(results.get(1)).isEqualTo(results.get(0).subList(3, 6));
  }

  @Test
  void theReferenceOfAr1IsNearItsClosedForm() {
    Study study = new Study(grid("ar1", "50,60", "0.5", 9), KNN, List.of(1), Unit.NATS);
    MemoryTable reference = MemoryTable.of(study.reference(50_000), new Run());
    double rho = 0.8 / 1.25;
    assertThat(reference.size()).isEqualTo(1);
    assertThat(reference.get(0, "count")).isEqualTo(1);
    assertThat((Double) reference.get(0, "mean"))
        .isCloseTo(-0.5 * Math.log(1 - rho * rho), within(0.02));
  }

  @Test
  void thePresetIsThePapersGrid() {
    Study paper = Preset.PAPER.study();
    assertThat(paper.estimators().stream().map(e -> e.settings().size()))
        .containsExactly(6, 6, 1, 6, 39);
    assertThat(paper.summaryRows()).isEqualTo(5 * 4 * 6 * 10 * 58);
    assertThat(paper.grid().realizations().count()).isEqualTo(1000);
  }

  @Test
  void progressFollowsTheCostAndCancellationStopsIt() {
    double[] progress = {0};
    List<Double> afterCells = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double fraction) {
            progress[0] = fraction;
          }

          @Override
          public boolean isCancelled() {
            return afterCells.size() == 2;
          }
        };
    Study study = new Study(grid("henon", "100,5000,5001", "0", 2), KNN, List.of(1), Unit.NATS);
    assertThatThrownBy(() -> study.run(cells -> afterCells.add(progress[0]), new Run(1, monitor)))
        .isInstanceOf(CancellationException.class);
    assertThat(afterCells.get(0)).isBetween(0.005, 0.05);
    assertThat(afterCells.get(1)).isBetween(0.45, 0.55);
  }

  @Test
  void refusesAtOnce() {
    assertThatThrownBy(() -> grid("henon", "1..1000", "0..200", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("100,000");
    assertThatThrownBy(() -> grid("henon", "0", "0", 1)).hasMessageContaining("length");
    assertThatThrownBy(() -> grid("henon", "9", "-1", 1)).hasMessageContaining("noise level");
    assertThatThrownBy(() -> grid("henon", "9", "0", 0)).hasMessageContaining("realizations");
    Grid grid = grid("henon", "100", "0", 1_000_000);
    assertThatThrownBy(() -> new Study(grid, KNN, List.of(1, 1), Unit.NATS))
        .hasMessageContaining("lag is given twice");
    assertThatThrownBy(() -> new Study(grid, KNN, List.of(-1), Unit.NATS))
        .hasMessageContaining("second column");
    assertThatThrownBy(
            () -> new Study(grid, List.of(KNN.get(0), KNN.get(0)), List.of(1), Unit.NATS))
        .hasMessageContaining("setting is given twice");
    Study huge = new Study(grid, ALL, NumberList.lags("1..100000"), Unit.NATS);
    assertThatThrownBy(() -> huge.run(cells -> {}, new Run())).hasMessageContaining("heap");
    assertThatThrownBy(() -> huge.run(cells -> {}, cells -> {}, new Run()))
        .hasMessageContaining("rows");
  }
}
