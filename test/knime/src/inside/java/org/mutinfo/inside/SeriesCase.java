package org.mutinfo.inside;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.Preparation;
import org.mutinfo.core.pipeline.SeriesSelection;

/** What the cases of the nodes that read series have in common. */
final class SeriesCase {
  private static final int LENGTH = 120;
  private static final int REALIZATIONS = 6;

  private static final String MODE = "valueColumns/mode";
  private static final String PATTERN = "valueColumns/patternFilter/pattern";

  static final String MARKS = "0.3,-0.1";

  private SeriesCase() {}

  /** A node that reads one column. */
  static NodeCase ofOneColumn(String node) {
    return new NodeCase(node)
        .inputs(flow -> List.of(flow.feed(measurements())))
        .setting("valueColumn", "<automatic>", "y")
        .setting("grouping", "AUTOMATIC", "CHOSEN")
        .setting(
            "groupColumns",
            List.of(),
            List.of("site", "realization"),
            Map.of("grouping", "CHOSEN"));
  }

  /** A node that can also read a second column. */
  static NodeCase ofTwoColumns(String node) {
    return ofColumns(node).setting("secondColumn", "<none>", "z");
  }

  /** A node that reads one column, or each of several. */
  static NodeCase ofColumns(String node) {
    return prepared(ofOneColumn(node))
        .setting("columnCount", "ONE", "SEVERAL")
        .setting(PATTERN, "", "y|z", Map.of("columnCount", "SEVERAL", MODE, "REGEX", PATTERN, "x"));
  }

  /** Adds the settings of every node that estimates from series. */
  static NodeCase prepared(NodeCase node) {
    return node.setting("timeColumn", "<automatic>", "minute")
        .setting("missingValues", "", MARKS)
        .setting("detrend", "NONE", "LINEAR")
        .setting("season", 0.0, 7.5)
        .setting("segment", 0, 100)
        .setting("segmentStep", 0, 15, Map.of("segment", 100));
  }

  /** A node that estimates at a list of lags. */
  static NodeCase ofPairs(String node) {
    return ofTwoColumns(node)
        .setting("lags", "1..10", "2,5")
        .setting("unit", "NATS", "BITS")
        .endless(SeriesCase::longSeries, Map.of("lags", "1..100000"));
  }

  static List<FlowNode> longSeries(Flow flow) throws Exception {
    return List.of(
        flow.add("generate.Ar1Process")
            .set(Map.of("length", "500000", "realizations", 10, "layout", "VECTOR")));
  }

  static SeriesSelection selection(NodeCase.Values values) {
    SeriesSelection one =
        new SeriesSelection(
            values.column("valueColumn"),
            values.all().containsKey("secondColumn") ? values.column("secondColumn") : null,
            values.is("grouping", "CHOSEN") ? values.columns("groupColumns") : null);
    if (!values.all().containsKey("columnCount")) {
      return one.prepared(Preparation.NONE.withMissing(marks(values)));
    }
    SeriesSelection prepared = one.prepared(preparation(values));
    if (values.is("columnCount", "ONE")) {
      return prepared;
    }
    return prepared.withColumns(
        ColumnSet.each(
            values.all().containsKey(MODE) ? List.of(values.text(PATTERN).split("\\|")) : null));
  }

  private static List<String> marks(NodeCase.Values values) {
    return values.is("missingValues", "")
        ? List.of()
        : List.of(values.text("missingValues").split(","));
  }

  static Preparation preparation(NodeCase.Values values) {
    return new Preparation(
        values.is("timeColumn", "<none>") ? Preparation.NO_TIME : values.column("timeColumn"),
        marks(values),
        values.is("detrend", "LINEAR"),
        values.number("season"),
        values.whole("segment"),
        values.whole("segmentStep"));
  }

  /**
   * Three dependent columns. They are rounded, so that the seed which breaks ties has an effect.
   */
  private static Feed measurements() {
    double[] x = memory(LENGTH * REALIZATIONS + 1, 1);
    double[] own = memory(x.length, 2);
    return new Feed(LENGTH * REALIZATIONS)
        .texts("site", row -> row < LENGTH * REALIZATIONS / 2 ? "north" : "south")
        .ints("realization", row -> 1 + row / LENGTH)
        .doubles("x", row -> Math.rint(10 * x[row]) / 10)
        .doubles("y", row -> Math.rint(10 * (x[row + 1] + own[row])) / 10)
        .doubles("z", row -> Math.rint(10 * (x[row] - own[row])) / 10)
        .ints("minute", row -> 5 * row);
  }

  /** Gaussian values, each of which keeps 0.8 of the one before. */
  static double[] memory(int length, int seed) {
    Random random = new Random(seed);
    double[] values = new double[length];
    for (int t = 1; t < length; t++) {
      values[t] = 0.8 * values[t - 1] + random.nextGaussian();
    }
    return values;
  }
}
