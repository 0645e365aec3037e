package org.mutinfo.hosted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.surrogate.NullHypothesis;
import org.mutinfo.core.surrogate.Significance;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.system.Ikeda;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Step;
import org.mutinfo.hosted.shared.Cells;

/** Each example in batch mode, with overrides, against the core and against mathematics. */
class BatchTest {
  /** KNIME's CSV Writer keeps all the digits of a double. */
  private static final double WRITTEN = 1e-14;

  @Test
  void monteCarlo() throws Exception {
    Batch batch =
        new Batch("monte-carlo", "monte-carlo")
            .set("length", "200,2000")
            .set("realizations", 4)
            .set("noise", "0.4")
            .set("lags", "1..3")
            .set("seed", 5);
    Cells summary = batch.result(batch.runPacked());

    Grid grid =
        new Grid(
            List.of(Henon.STANDARD), List.of(200, 2000), List.of(0.4), Realizations.upTo(4), 5);
    assertThat(summary.rows()).hasSize(2 * 5 * 3);
    for (Estimator estimator : Preset.SMALL.study().estimators()) {
      Study study = new Study(grid, List.of(estimator), List.of(1, 2, 3), Unit.NATS);
      summary
          .where("estimator", estimator.name())
          .assertCloseTo(Cells.of(MemoryTable.of(study, new Run())), WRITTEN);
    }
  }

  @Test
  void paperStudy() throws Exception {
    Cells summary =
        new Batch("paper-study", "paper-study")
            .set("system", "ikeda")
            .set("length", "100,200")
            .set("noise", "0.2")
            .set("realizations", 3)
            .set("referenceLength", 500)
            .set("seed", 2)
            .runImported();

    Map<String, String> bins = Map.of("bins", "8,32");
    List<Estimator> estimators =
        List.of(
            EstimatorKind.named("equidistant").create(bins),
            EstimatorKind.named("equiprobable").create(bins),
            EstimatorKind.named("adaptive").create(Map.of("threshold", "4,7.8")),
            EstimatorKind.named("knn").create(Map.of("k", "2,16")),
            EstimatorKind.named("kernel").create(Map.of("criterion", "C1,C6")));
    Grid grid =
        new Grid(List.of(Ikeda.STANDARD), List.of(100, 200), List.of(0.2), Realizations.upTo(3), 2);
    summary.assertCloseTo(
        Cells.of(
            MemoryTable.of(
                new Study(grid, estimators, NumberList.lags("1..10"), Unit.NATS), new Run())),
        WRITTEN);
  }

  @Test
  void trueValue() throws Exception {
    Cells errors =
        new Batch("true-value", "true-value")
            .set("system", "ar1")
            .set("length", "100,400,1600")
            .set("noise", "0.5")
            .set("realizations", 12)
            .set("lags", "1,2")
            .set("seed", 3)
            .runImported();

    assertThat(errors.rows()).hasSize(5 * 2 * 3);
    assertThat(errors.column("count")).containsOnly(12.0);
    for (double lag = 1; lag <= 2; lag++) {
      double correlation = Math.pow(0.8, lag) / (1 + 0.5 * 0.5);
      double truth = -0.5 * Math.log(1 - correlation * correlation);
      Cells knn = errors.where("lag", lag).where("estimator", "knn");
      assertThat(knn.numbers("reference")).containsOnly(new double[] {truth}, within(1e-12));
      assertThat(knn.numbers("mean")[2]).isCloseTo(truth, within(0.03));
      assertThat(knn.numbers("bias")[2]).isCloseTo(knn.numbers("mean")[2] - truth, within(1e-12));
      assertThat(knn.numbers("rmse")[2]).isLessThan(knn.numbers("rmse")[0]);
    }
  }

  /** A noisy resonance tells least about itself a quarter of a period later. */
  @Test
  void embeddingDelay() throws Exception {
    Random random = new Random(1);
    double[] x = new double[4000];
    List<String> lines = new ArrayList<>(List.of("note,length,volts"));
    for (int t = 2; t < x.length; t++) {
      x[t] =
          2 * 0.99 * Math.cos(2 * Math.PI / 20) * x[t - 1]
              - 0.99 * 0.99 * x[t - 2]
              + random.nextGaussian();
      lines.add("row " + t + "," + t % 3 + "," + (t == 100 ? "" : x[t]));
    }
    x[100] = Double.NaN;
    Cells delay =
        new Batch("embedding-delay", "embedding-delay")
            .input(lines)
            .set("valueColumn", "volts")
            .set("lags", "1..12")
            .set("window", 3)
            .runImported();

    assertThat(delay.column("lag")).containsExactly(5.0);
    Estimator knn = new Knn(List.of(10), Knn.Algorithm.FIRST, 0);
    double expected =
        knn.estimate(Sample.of(Arrays.copyOfRange(x, 2, x.length)), List.of(5), new Run())
            .nats(0, 0);
    assertThat(delay.numbers("mi")).containsExactly(new double[] {expected}, within(WRITTEN));
  }

  /** b is a, two rows later, in noise of equal size: I = ln(2) / 2 at that lag and 0 at others. */
  @Test
  void coupling() throws Exception {
    Random random = new Random(1);
    double[] a = DoubleStream.generate(random::nextGaussian).limit(1502).toArray();
    MemoryTable table =
        new MemoryTable(
            Schema.of(new Column("a", Column.Type.DOUBLE), new Column("b", Column.Type.DOUBLE)));
    List<String> lines = new ArrayList<>(List.of("a,b"));
    for (int t = 2; t < a.length; t++) {
      double b = a[t - 2] + random.nextGaussian();
      table.add(a[t], b);
      lines.add(a[t] + "," + b);
    }
    Cells tests =
        new Batch("coupling", "coupling")
            .input(lines)
            .set("valueColumn", "b")
            .set("secondColumn", "a")
            .set("lags", "-2,0,2")
            .set("surrogates", 39)
            .runImported();

    assertThat(tests.numbers("mi"))
        .containsExactly(new double[] {0, 0, Math.log(2) / 2}, within(0.06));
    assertThat(tests.where("lag", 2.0).column("p")).containsExactly(1.0 / 40);
    Step core =
        new Significance(
            new SeriesSelection("b", "a", List.of()),
            EstimatorKind.named("knn").create(Map.of()),
            List.of(-2, 0, 2),
            NullHypothesis.SHIFT,
            39,
            Unit.NATS,
            1);
    tests.assertCloseTo(Cells.of(MemoryTable.of(core, table, new Run())), WRITTEN);
  }

  @Test
  void wrongColumnEndsWithItsNameAndLeavesTheEarlierResult() throws Exception {
    Batch batch = new Batch("embedding-delay", "refused").set("valueColumn", "pulse");
    Files.writeString(batch.output(), "earlier");
    Launch.Exit exit = batch.runPacked();
    assertThat(exit.code()).as(exit.output()).isEqualTo(4);
    assertThat(exit.output()).contains("no column 'pulse'");
    assertThat(batch.output()).hasContent("earlier");
  }
}
