package org.mutinfo.core.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mutinfo.core.Tables.names;
import static org.mutinfo.core.Tables.refusal;
import static org.mutinfo.core.Tables.rows;
import static org.mutinfo.core.Tables.table;
import static org.mutinfo.core.Tables.warnings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.Tables;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

class AggregateTest {
  private final Run run = new Run();

  private MemoryTable aggregate(Table input) {
    return MemoryTable.of(Aggregate.AUTOMATIC, input, run);
  }

  @Test
  void statisticsFollowTheirDefinitions() {
    // Deviations from 6 are -5, -4, -2, 1 and 10; the outer quantiles lie at positions 0.1 and 3.9.
    Summary summary =
        Summary.of(new double[] {7, 1, Double.NaN, 16, 2, 4, Double.POSITIVE_INFINITY});
    assertEquals(5, summary.count());
    assertArrayEquals(
        new double[] {6, Math.sqrt(146 / 4.0), Math.sqrt(146 / 20.0), 4, 1.1, 15.1},
        new double[] {
          summary.mean(),
          summary.sd(),
          summary.se(),
          summary.median(),
          summary.q025(),
          summary.q975()
        },
        1e-14);
    assertArrayEquals(
        new Object[] {0, null, null, null, null, null, null}, Summary.of(new double[0]).cells());
    assertArrayEquals(
        new Object[] {3, 0.1, 0.0, 0.0, 0.1, 0.1, 0.1},
        Summary.of(new double[] {0.1, 0.1, 0.1}).cells());
  }

  @Test
  void rowsInAnyOrderGiveTheBitsOfThePlainArray() {
    Random random = new Random(1);
    double[] values = random.doubles(500).map(Math::log).toArray();
    List<Integer> order = new ArrayList<>(IntStream.range(0, 500).boxed().toList());
    Collections.shuffle(order, random);
    MemoryTable input = table("realization:INT mi:DOUBLE");
    order.forEach(i -> input.add(i, values[i]));
    MemoryTable output = aggregate(input);
    assertArrayEquals(
        Summary.of(values).cells(),
        Aggregate.COLUMNS.stream().map(c -> output.get(0, c.name())).toArray());
    input.add(250, 0.0);
    refusal("realization '250' is repeated", () -> aggregate(input));
  }

  @Test
  void detailsAreNotKeysButUnitsAndMissingKeysAre() {
    MemoryTable output =
        aggregate(
            table(
                Tables.ESTIMATES,
                "a 1 e s 4 0.1 1 99 1 nats",
                "? 1 e s 4 0.1 1 99 7 nats",
                "a 1 e s 4 0.1 1 99 5 bits",
                "a 2 e s 5 0.2 1 98 3 nats",
                "a 3 e s ? ? 1 0 ? nats"));
    assertEquals(
        "system estimator setting lag count mean sd se median q025 q975 unit", names(output));
    assertEquals(
        List.of("a 2 2.0 nats", "? 1 7.0 nats", "a 1 5.0 bits"),
        rows(output, "system", "count", "mean", "unit"));
    warnings(run, "'mi' is missing in some rows (1)");
  }

  @Test
  void oneMeasuredSeriesNeedsNoRealization() {
    String header = "subject lag:INT mi:DOUBLE";
    MemoryTable input = table(header, "a 1 1", "b 1 2");
    assertEquals(
        List.of("a 1 1 1.0 ? ? 1.0 1.0 1.0", "b 1 1 2.0 ? ? 2.0 2.0 2.0"), rows(aggregate(input)));
    assertEquals(
        List.of("1 2 1.5"),
        rows(MemoryTable.of(new Aggregate(null, List.of()), input, run), "lag", "count", "mean"));
    refusal("no column 'realization'", () -> aggregate(table(header, "a 1 1", "a 1 2")));
  }

  @Test
  void aForgottenGroupIsNamed() {
    MemoryTable input = table(Tables.ESTIMATES, "a 1 e s 4 ? 1 9 1 nats", "b 1 e s 4 ? 1 9 1 nats");
    refusal("Add 'system'", () -> MemoryTable.of(new Aggregate(null, List.of()), input, run));
  }

  @Test
  void groupsMayBearOurNamesAndAppendedDecimalsAreNotKeys() {
    MemoryTable output =
        aggregate(
            table(
                "mean:DOUBLE rule se realization:INT lag:INT pairs:INT mi:DOUBLE twice:DOUBLE noise:DOUBLE tag",
                "9 r s 1 1 5 1 2 0.2 x",
                "9 r s 2 1 5 2 4 0.2 x",
                "9 r s 1 1 5 4 8 ? x"));
    assertEquals(
        List.of("9.0 s 0.2 x 1.5", "9.0 s ? x 4.0"),
        rows(output, "mean (input)", "se (input)", "noise", "tag", "mean"));
  }

  @Test
  void anotherValueCanBeChosen() {
    MemoryTable input = table(Tables.ESTIMATES, "a 1 e s 4 ? 1 9 1 nats", "a 2 e s 7 ? 1 9 2 nats");
    MemoryTable output = MemoryTable.of(new Aggregate("bins", null), input, run);
    assertEquals(List.of("5.5"), rows(output, "mean"));
    assertEquals(-1, output.schema().indexOf("unit"));
    refusal("must hold numbers", () -> new Aggregate("system", null).schema(input.schema()));
    refusal("cannot be a group", () -> new Aggregate(null, List.of("mi")).schema(input.schema()));
    refusal("summary already", () -> aggregate(aggregate(input)));
    refusal("no column 'mi'", () -> aggregate(table("t:INT x:DOUBLE")));
  }

  @Test
  void aProbabilityHasNoUnit() {
    var tests =
        Tables.table(
            "realization:INT mi:DOUBLE unit null_hypothesis p:DOUBLE",
            "1 2 nats shift 0.25",
            "2 3 nats shift 0.75");
    var out = MemoryTable.of(new Aggregate("p", null), tests, new Run());
    assertEquals(0.5, out.get(0, "mean"));
    assertEquals(-1, out.schema().indexOf("unit"));
  }
}
