package org.mutinfo.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.coupling.Matrix;
import org.mutinfo.core.coupling.MatrixTable;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * A table's whole matrix beside estimates for single pairs of its columns, in the processor time of
 * the whole JVM. That counts the garbage collector, and does not count other programs.
 */
@State(Scope.Benchmark)
public class MatrixBenchmark {
  static final int ROWS = 10_000;

  /** Pairs that are estimated alone, before the matrix and again after it. */
  private static final int SINGLES = 150;

  @Param("200")
  public int columns;

  /** Nanoseconds for each pair of values. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Costs {
    public double inMatrix;
    public double alone;
  }

  @Benchmark
  public void both(Costs costs) {
    double[][] values = values();
    MemoryTable table =
        new MemoryTable(
            new Schema(
                IntStream.range(0, columns)
                    .mapToObj(c -> new Column("c" + c, Column.Type.DOUBLE))
                    .toList()));
    for (int t = 0; t < ROWS; t++) {
      int row = t;
      table.add(Arrays.stream(values).map(column -> column[row]).toArray());
    }
    MatrixTable step =
        new MatrixTable(
            SeriesSelection.AUTOMATIC.withColumns(ColumnSet.together(null)),
            Matrix.DEFAULT,
            Unit.NATS);
    // The first round is a warm-up.
    singles(values);
    double before = singles(values);
    long start = processorTime();
    long pairs = MemoryTable.of(step, table, new Run(1, Monitor.NONE)).size();
    costs.inMatrix = (double) (processorTime() - start) / pairs / ROWS;
    costs.alone = (before + singles(values)) / 2;
  }

  /** Series with some memory, in five families that share half of their variance. */
  private double[][] values() {
    RandomStream random = new RandomStream(RandomStream.DEFAULT_SEED, "matrix benchmark");
    double[][] all = new double[columns + 5][ROWS];
    for (int c = all.length - 1; c >= 0; c--) {
      double own = 0;
      for (int t = 0; t < ROWS; t++) {
        own = 0.5 * own + random.gaussian();
        all[c][t] = own + (c < columns ? all[columns + c % 5][t] : 0);
      }
    }
    return Arrays.copyOf(all, columns);
  }

  private double singles(double[][] values) {
    long start = processorTime();
    for (int i = 0; i < SINGLES; i++) {
      Sample pair = Sample.of(values[i % columns], values[(i + 1 + i % 10) % columns]);
      Matrix.DEFAULT.estimator().estimate(pair, Matrix.DEFAULT.lags(), new Run(1, Monitor.NONE));
    }
    return (double) (processorTime() - start) / SINGLES / ROWS;
  }

  private static long processorTime() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
  }
}
