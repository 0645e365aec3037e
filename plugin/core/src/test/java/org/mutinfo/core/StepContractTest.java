package org.mutinfo.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.warnings;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.evaluation.Consistency;
import org.mutinfo.core.evaluation.Matching;
import org.mutinfo.core.evaluation.Sensitivity;
import org.mutinfo.core.evaluation.TrueInformation;
import org.mutinfo.core.pipeline.Estimation;
import org.mutinfo.core.pipeline.Generation;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.system.Ar1;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/** What every step of the evaluation promises its host. */
class StepContractTest {
  record Case(String name, Table input, BiFunction<Table, Run, Table> work) {
    static Case of(Step step, Table input) {
      return new Case(
          step.getClass().getSimpleName(), input, (table, run) -> MemoryTable.of(step, table, run));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    Run run = new Run();
    Table series =
        MemoryTable.of(
            new Generation(Ar1.STANDARD, List.of(50, 100, 200), 4, 1, Generation.Layout.LONG), run);
    Estimator knn = new Knn(List.of(2, 4));
    List<Integer> lags = List.of(1, 2, 3);
    Table estimates =
        MemoryTable.of(
            new Estimation(SeriesSelection.AUTOMATIC, knn, lags, Unit.BITS, 1), series, run);
    TrueInformation truth =
        new TrueInformation(
            List.of(Henon.STANDARD),
            List.of(0.4),
            lags,
            TrueInformation.FEWEST_POINTS,
            Unit.NATS,
            1);
    Stream<Case> tests =
        Stream.of(NullHypothesis.values())
            .map(
                hypothesis ->
                    Case.of(
                        new Significance(
                            new SeriesSelection("x", "t", null),
                            knn,
                            lags,
                            hypothesis,
                            3,
                            Unit.NATS,
                            1),
                        series));
    return Stream.concat(
        tests,
        Stream.of(
            Case.of(Aggregate.AUTOMATIC, estimates),
            Case.of(new FirstMinimum(DelayRule.Decay.STANDARD), estimates),
            Case.of(new Sensitivity(Sensitivity.Across.SETTINGS), estimates),
            Case.of(new Matching(SeriesSelection.AUTOMATIC, List.of(4, 8), 1), series),
            new Case("TrueInformation", null, (none, part) -> MemoryTable.of(truth, part)),
            new Case(
                "Consistency",
                estimates,
                (table, part) -> {
                  MemoryTable out =
                      new MemoryTable(new Consistency().schema(table.schema(), table.schema()));
                  new Consistency().run(table, table, out, part);
                  return out;
                })));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void keepsTheContract(Case step) {
    double[] progress = {0};
    Run one =
        new Run(
            1,
            new Monitor() {
              @Override
              public void progress(double fraction) {
                progress[0] = fraction;
              }
            });
    Run five = new Run(5, Monitor.NONE);
    Table out = step.work.apply(step.input, one);
    assertTrue(out.size() > 0);
    assertEquals(1, progress[0], 0.01);
    assertEquals(rows(out), rows(step.work.apply(step.input, five)));
    assertEquals(one.warnings().message(), five.warnings().message());
    out.scan(
        row -> {
          for (int c = 0; c < out.schema().size(); c++) {
            Class<?> type =
                Map.of(
                        Column.Type.TEXT,
                        String.class,
                        Column.Type.INT,
                        Integer.class,
                        Column.Type.DOUBLE,
                        Double.class)
                    .get(out.schema().column(c).type());
            assertTrue(
                row.get(c) == null || type.isInstance(row.get(c)), out.schema().column(c).name());
          }
        });

    Run cancelled =
        new Run(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return true;
              }
            });
    assertThrows(CancellationException.class, () -> step.work.apply(step.input, cancelled));

    if (step.input != null) {
      Run empty = new Run();
      assertEquals(0, step.work.apply(new MemoryTable(step.input.schema()), empty).size());
      warnings(empty, "The input table has no rows.");
    }
  }
}
