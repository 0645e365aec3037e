package org.mutinfo.core.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Transform;

/** Every value of conditional information that the outside programs gave. */
class ConditionalReferenceTest {
  private static final Map<String, TermColumns> FILES = new HashMap<>();

  static Map<String, double[]> read(String file) {
    List<String> names =
        file.startsWith("static") ? List.of("a", "b", "u", "v", "w") : List.of("x", "y", "z");
    List<String[]> rows = Reference.rows("conditional/" + file);
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int c = 0; c < rows.get(0).length; c++) {
      int column = c;
      columns.put(
          names.get(c),
          rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray());
    }
    return columns;
  }

  private static List<Term> terms(String text) {
    String list = text.replace("[t]", "").replace("[t-", "@").replace("]", "").replace(' ', ',');
    return list.isEmpty() ? List.of() : Term.parse("terms", list);
  }

  @Test
  void agreesWithOutsidePrograms() {
    List<String[]> rows =
        Reference.rows("conditional/values.csv").stream()
            .filter(row -> row[1].startsWith("ksg_") || row[1].equals("gaussian"))
            .toList();
    assertThat(rows).hasSize(250);
    Run run = new Run();
    for (String[] row : rows) {
      TermColumns columns =
          FILES.computeIfAbsent(
              row[0], file -> new TermColumns(read(file), Transform.NONE, 1, run));
      Map<String, String> settings = new HashMap<>();
      Pattern.compile("(\\w+)=(\\w+)")
          .matcher(row[5])
          .results()
          .forEach(m -> settings.put(m.group(1), m.group(2)));
      ToIntFunction<String> number = name -> Integer.parseInt(settings.getOrDefault(name, "1"));
      TermEstimator estimator =
          row[1].equals("gaussian")
              ? new GaussianFormula(Transform.NONE)
              : new Ksg(
                  number.applyAsInt("k"),
                  number.applyAsInt("algorithm") == 1 ? Knn.Algorithm.FIRST : Knn.Algorithm.SECOND,
                  number.applyAsInt("theiler"),
                  Transform.NONE);
      double nats;
      if (row[1].endsWith("_te") && number.applyAsInt("step") == 1) {
        List<Term> given =
            settings.containsKey("condition")
                ? List.of(new Term(settings.get("condition"), number.applyAsInt("condition_delay")))
                : List.of();
        Transfer transfer =
            new Transfer(
                estimator,
                List.of(number.applyAsInt("delay")),
                number.applyAsInt("target_history"),
                number.applyAsInt("source_history"),
                0,
                1);
        nats =
            transfer.of(
                    columns,
                    new Transfer.Link(settings.get("source"), settings.get("target"), given),
                    "",
                    run)
                .nats[0];
      } else if (settings.containsKey("tau")) {
        nats =
            estimator.nats(
                columns,
                Question.partial(
                    terms(row[2]).get(0).column(), number.applyAsInt("tau"), List.of()),
                run);
      } else {
        nats =
            estimator.nats(columns, new Question(terms(row[2]), terms(row[3]), terms(row[4])), run);
      }
      assertThat(nats)
          .as(String.join(",", row))
          .isCloseTo(Double.parseDouble(row[6]), within(1e-9));
    }
  }
}
