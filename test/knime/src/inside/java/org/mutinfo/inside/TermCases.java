package org.mutinfo.inside;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mutinfo.core.coupling.ConditionalInformation;
import org.mutinfo.core.coupling.GaussianFormula;
import org.mutinfo.core.coupling.Ksg;
import org.mutinfo.core.coupling.Links;
import org.mutinfo.core.coupling.Term;
import org.mutinfo.core.coupling.TermEstimator;
import org.mutinfo.core.coupling.Transfer;
import org.mutinfo.core.coupling.TransferEntropy;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Transform;
import org.mutinfo.core.pipeline.ColumnSet;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Step;

/** The cases of the nodes that estimate from lagged terms. */
final class TermCases {
  private static final int ROWS = 240;
  private static final String MODE = "valueColumns/mode";
  private static final String PATTERN = "valueColumns/patternFilter/pattern";

  private TermCases() {}

  static Stream<NodeCase> all() {
    Map<String, Object> one = Map.of("pairs", "ONE", "source", "x", "target", "y");
    return Stream.of(
        common("analyze.ConditionalMutualInformation")
            .setting("terms/0/column", "<none>", "y")
            .setting("withTerms/0/column", "<none>", "z")
            .setting("lags", "1..5", "2,3")
            .setting(
                "conditions/0/lag", 0, 7, Map.of("conditions/0/column", "y", "conditions/0/lag", 6))
            .endless(SeriesCase::longSeries, Map.of("lags", "1..63"))
            .step(TermCases::conditional),
        common("analyze.TransferEntropy")
            .setting("pairs", "ALL", "BOTH", one)
            .setting(PATTERN, "", "y|z", Map.of(MODE, "REGEX", PATTERN, "x|y"))
            .setting("source", "<none>", "z", one)
            .setting("target", "<none>", "x", Map.of("pairs", "ONE", "source", "y", "target", "z"))
            .setting("lags", "1..10", "2,5")
            .setting("history", 0, 3)
            .setting("sourceHistory", 1, 2)
            .setting("surrogates", 199, 5)
            .setting("conditions/0/column", "<none>", "y", Map.of("conditions/0/lag", 1))
            .quick(Map.of("lags", "1", "surrogates", 3))
            .endless(flow -> List.of(flow.feed(longPair())), Map.of("surrogates", 100_000))
            .step(TermCases::transfer));
  }

  /** A chain, rounded so that the seed which breaks ties has an effect. */
  private static Feed measurements() {
    double[] x = SeriesCase.memory(ROWS + 2, 1);
    double[] own = SeriesCase.memory(x.length, 2);
    return new Feed(ROWS)
        .texts("site", row -> row < ROWS / 2 ? "north" : "south")
        .doubles("x", row -> Math.rint(10 * x[row + 2]) / 10)
        .doubles("y", row -> Math.rint(10 * (x[row + 1] + own[row + 1])) / 10)
        .doubles("z", row -> Math.rint(10 * (x[row] + own[row] + own[ROWS - row])) / 10)
        .ints("minute", row -> 5 * row);
  }

  private static Feed longPair() {
    double[] values = SeriesCase.memory(20_001, 1);
    return new Feed(20_000)
        .doubles("x", row -> values[row])
        .doubles("y", row -> values[20_000 - row]);
  }

  private static NodeCase common(String node) {
    return SeriesCase.prepared(new NodeCase(node))
        .inputs(flow -> List.of(flow.feed(measurements())))
        .setting("grouping", "AUTOMATIC", "CHOSEN", Map.of("groupColumns", List.of("site")))
        .setting("groupColumns", List.of(), List.of("site"), Map.of("grouping", "CHOSEN"))
        .setting("estimator", "KNN", "GAUSSIAN")
        .setting("k", 4, 6)
        .setting("algorithm", 1, 2)
        .setting("theiler", 0, 3)
        .setting("transform", "NORMAL", "NONE")
        .setting("seed", 1, 2)
        .setting("unit", "NATS", "BITS");
  }

  private static List<Term> row(NodeCase.Values values, String list) {
    String column = values.all().getOrDefault(list + "/0/column", "<none>").toString();
    int lag = (Integer) values.all().getOrDefault(list + "/0/lag", 0);
    return column.equals("<none>") ? List.of() : List.of(new Term(column, lag));
  }

  private static SeriesSelection selection(NodeCase.Values values, ColumnSet columns) {
    return new SeriesSelection(
            null, null, values.is("grouping", "CHOSEN") ? values.columns("groupColumns") : null)
        .withColumns(columns)
        .prepared(SeriesCase.preparation(values));
  }

  private static TermEstimator estimator(NodeCase.Values values) {
    Transform transform = Transform.valueOf(values.text("transform"));
    return values.is("estimator", "GAUSSIAN")
        ? new GaussianFormula(transform)
        : new Ksg(
            values.whole("k"),
            Knn.Algorithm.values()[values.whole("algorithm") - 1],
            values.whole("theiler"),
            transform);
  }

  private static Step conditional(NodeCase.Values values) {
    List<Term> a =
        row(values, "terms").isEmpty() ? List.of(new Term("x", 0)) : row(values, "terms");
    List<Term> b = row(values, "withTerms");
    List<Term> given = row(values, "conditions");
    List<String> names = Stream.concat(a.stream(), b.stream()).map(Term::column).toList();
    return new ConditionalInformation(
        selection(values, Term.together(names, given)),
        a,
        b,
        given,
        b.isEmpty() ? values.wholes("lags") : List.of(),
        estimator(values),
        values.unit(),
        values.whole("seed"));
  }

  private static Step transfer(NodeCase.Values values) {
    List<Term> given = row(values, "conditions");
    List<String> members =
        !values.is("pairs", "ALL")
            ? List.of(values.text("source"), values.text("target"))
            : values.all().containsKey(MODE) ? List.of(values.text(PATTERN).split("\\|")) : null;
    return new TransferEntropy(
        selection(values, Term.together(members, given)),
        values.is("pairs", "ONE")
            ? new Links.One(members.get(0), members.get(1), given)
            : new Links.All(members, given),
        new Transfer(
            estimator(values),
            values.wholes("lags"),
            values.whole("history"),
            values.whole("sourceHistory"),
            values.whole("surrogates"),
            values.whole("seed")),
        values.unit());
  }
}
