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
import org.mutinfo.core.embedding.DelayFinder;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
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
            .runImported();

    assertThat(delay.column("lag")).containsExactly(5.0);
    double expected =
        DelayFinder.AUTOMATIC.analyze(Arrays.copyOfRange(x, 2, x.length), new Run()).curve().at(5);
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
            new Auto(),
            List.of(-2, 0, 2),
            NullHypothesis.SHIFT,
            39,
            Unit.NATS,
            1);
    tests.assertCloseTo(Cells.of(MemoryTable.of(core, table, new Run())), WRITTEN);
  }

  /** The target is the square of b, and one more where c says yes. */
  @Test
  void featureRanking() throws Exception {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("a,b,c,price"));
    for (int row = 0; row < 400; row++) {
      double b = random.nextGaussian();
      boolean c = random.nextBoolean();
      lines.add(
          random.nextGaussian()
              + ","
              + b
              + ","
              + (c ? "yes" : "no")
              + ","
              + (b * b + (c ? 1 : 0) + 0.3 * random.nextGaussian()));
    }

    Cells ranking =
        new Batch("feature-ranking", "feature-ranking")
            .input(lines)
            .set("target", "price")
            .set("surrogates", 39)
            .runImported();

    assertThat(ranking.column("with")).containsExactly("b", "c", "a");
    assertThat(ranking.numbers("p_corrected")[1]).isLessThan(0.05);
    assertThat(ranking.numbers("p_corrected")[2]).isGreaterThan(0.05);
  }

  /** From row 600 on, b is a two rows later, in noise of equal size. */
  @Test
  void couplingOnset() throws Exception {
    Random random = new Random(1);
    double[] a = DoubleStream.generate(random::nextGaussian).limit(1202).toArray();
    List<String> lines = new ArrayList<>(List.of("a,b"));
    for (int t = 0; t < 1200; t++) {
      lines.add(a[t + 2] + "," + ((t < 600 ? 0 : a[t]) + random.nextGaussian()));
    }

    Cells windows =
        new Batch("coupling-onset", "coupling-onset")
            .input(lines)
            .set("valueColumn", "b")
            .set("secondColumn", "a")
            .set("lags", "2")
            .set("segment", 600)
            .set("segmentStep", 600)
            .runImported();

    assertThat(windows.numbers("start")).containsExactly(1, 601);
    assertThat(windows.numbers("mi"))
        .containsExactly(new double[] {0, Math.log(2) / 2}, within(0.08));
  }

  @Test
  void whoDrivesWhom() throws Exception {
    Cells links =
        new Batch("who-drives-whom", "who-drives-whom")
            .set("lags", "1..3")
            .set("surrogates", 19)
            .runImported()
            .where("peak", "true");

    assertThat(links.column("with")).containsExactlyInAnyOrder("upper", "middle");
    assertThat(links.where("with", "upper").column("column")).containsExactly("middle");
    assertThat(links.where("with", "upper").column("lag")).containsExactly(2.0);
    assertThat(links.where("with", "middle").column("column")).containsExactly("lower");
    assertThat(links.where("with", "middle").column("lag")).containsExactly(1.0);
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
