package org.mutinfo.core.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mutinfo.core.Monitor;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

class DimensionTest {
  private final Run run = new Run();

  static Stream<String> referenceRows() {
    return Reference.rows("conditional/values.csv").stream()
        .filter(row -> row[1].matches("fnn_.*|cao_.*"))
        .map(row -> String.join(",", row));
  }

  @ParameterizedTest
  @MethodSource("referenceRows")
  void matchesTheOutsideProgram(String line) {
    String[] row = line.split(",");
    Map<String, String> settings =
        Stream.of(row[5].split(" "))
            .map(entry -> entry.split("="))
            .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]));
    double[] x =
        Reference.rows("conditional/" + row[0]).stream()
            .mapToDouble(cells -> Double.parseDouble(cells[0]))
            .toArray();
    // A test is left out by a limit that nothing reaches.
    DimensionFinder finder =
        new DimensionFinder(
            Integer.valueOf(settings.get("delay")),
            List.of(Integer.valueOf(settings.get("dimension"))),
            Integer.valueOf(settings.get("theiler")),
            row[1].equals("fnn_test2")
                ? 1e300
                : Double.parseDouble(settings.getOrDefault("R", "10")),
            row[1].equals("fnn_test1")
                ? 1e300
                : Double.parseDouble(settings.getOrDefault("A", "2")));
    DimensionAnalysis.Row found = finder.analyze(x, run).rows().get(0);
    double value =
        switch (row[1]) {
          case "cao_E1" -> found.e1();
          case "cao_E2" -> found.e2();
          default -> found.falseNeighbours();
        };
    assertThat(value).isCloseTo(Double.parseDouble(row[6]), within(1e-9));
  }

  @Test
  void gapsDropOnlyTheirVectorsAndThreadsChangeNothing() {
    double[] x = Henon.STANDARD.realization(1, 2000, 1, run);
    x[700] = Double.NaN;
    DimensionAnalysis one = DimensionFinder.AUTOMATIC.analyze(x, new Run(1, Monitor.NONE));
    assertThat(one.chosen()).hasValue(2);
    assertThat(one.rows().get(1).vectors()).isEqualTo(1998 - 3);
    assertThat(DimensionFinder.AUTOMATIC.analyze(x, new Run(5, Monitor.NONE))).isEqualTo(one);
  }

  @Test
  void saysWhyThereIsNone() {
    Table input =
        Tables.series(
            new double[][] {new double[100]},
            new double[][] {{1, 3, 2}},
            new double[][] {{}},
            new double[][] {Tables.ar1(0, 500, new Random(1))});
    MemoryTable out =
        MemoryTable.of(
            new EmbeddingDimension(SeriesSelection.AUTOMATIC, DimensionFinder.AUTOMATIC),
            input,
            run);
    assertThat(Tables.rows(out, "chosen")).hasSize(40).containsOnly("false");
    Tables.warnings(run, "never change", "too few complete vectors", "looks like noise");
  }
}
