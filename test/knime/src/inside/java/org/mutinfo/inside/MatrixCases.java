package org.mutinfo.inside;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Matrix;
import org.mutinfo.core.coupling.MatrixTable;
import org.mutinfo.core.coupling.SquareMatrix;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;
import org.mutinfo.hosted.shared.Cells;

/** The case of Mutual Information Matrix. */
final class MatrixCases {
  private static final int ROWS = 240;
  private static final String MODE = "valueColumns/mode";
  private static final String PATTERN = "valueColumns/patternFilter/pattern";

  private MatrixCases() {}

  static Stream<NodeCase> all() {
    return Stream.of(
        SeriesCase.prepared(new NodeCase("analyze.MutualInformationMatrix"))
            .inputs(flow -> List.of(flow.feed(measurements())))
            .setting("grouping", "AUTOMATIC", "CHOSEN", Map.of("groupColumns", List.of("site")))
            .setting("groupColumns", List.of(), List.of("site"), Map.of("grouping", "CHOSEN"))
            .setting(PATTERN, "", "y|sky", Map.of(MODE, "REGEX", PATTERN, "x|y"))
            .setting("categoryColumns", List.of(), List.of("code"))
            .setting("target", "<none>", "sky")
            .setting("lags", "0", "-1..1")
            .setting("estimator", "auto", "knn")
            .setting("options/knn/k", "3", "5", Map.of("estimator", "knn"))
            .setting("estimatorSettings", "", "k=6", Map.of("estimator", "knn"))
            .setting("surrogates", 0, 19)
            .setting("seed", 1, 7)
            .setting("unit", "NATS", "BITS")
            .setting("squareCells", "R", "MI")
            .endless(
                flow -> List.of(flow.feed(measurements())),
                Map.of("lags", "0..100", "surrogates", 100_000))
            .twin((values, tables) -> twin(values, tables.get(0))));
  }

  /** The selection of a node that also reads categories. */
  static SeriesSelection withCategories(SeriesSelection numbers, NodeCase.Values values) {
    List<String> classes = values.columns("categoryColumns");
    return numbers.columns() == null
        ? numbers.withCategories(classes)
        : numbers.withColumns(numbers.columns().withCategories(classes));
  }

  private static List<Object> twin(NodeCase.Values values, Table input) {
    ColumnSet columns =
        ColumnSet.together(
                values.all().containsKey(MODE) ? List.of(values.text(PATTERN).split("\\|")) : null)
            .withCategories(values.columns("categoryColumns"));
    MatrixTable step =
        new MatrixTable(
            new SeriesSelection(
                null,
                values.column("target"),
                values.is("grouping", "CHOSEN") ? values.columns("groupColumns") : null,
                columns,
                SeriesCase.preparation(values)),
            new Matrix(
                EstimateCases.chosen(values.text("estimator"), values),
                values.wholes("lags"),
                values.whole("surrogates"),
                values.whole("seed")),
            values.unit());
    SquareMatrix square =
        new SquareMatrix(
            step, SquareMatrix.Measure.valueOf(values.text("squareCells")), input.schema());
    MemoryTable pairs = new MemoryTable(step.schema(input.schema()));
    MemoryTable cells = new MemoryTable(square.schema());
    step.run(input, pairs, (place, couplings) -> square.write(place, couplings, cells), new Run());
    return List.of(Cells.of(pairs), Cells.of(cells));
  }

  /** Rounded, so that the seed which breaks ties has an effect. */
  private static Feed measurements() {
    double[] x = SeriesCase.memory(ROWS + 1, 1);
    double[] own = SeriesCase.memory(ROWS, 2);
    return new Feed(ROWS)
        .texts("site", row -> row < ROWS / 2 ? "north" : "south")
        .doubles("x", row -> Math.rint(10 * x[row]) / 10)
        .doubles("y", row -> Math.rint(10 * (x[row + 1] + own[row])) / 10)
        .texts("sky", row -> x[row] > 0 ? "sun" : "rain")
        .ints("code", row -> Math.floorMod((int) Math.rint(own[row]), 4))
        .ints("minute", row -> 5 * row);
  }
}
