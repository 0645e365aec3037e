package org.mutinfo.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.Label;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

class SeriesReaderTest {
  private static final int N = 300;
  private static final double[] V = Tables.memory(N, 0.8, 1);
  private static final double[] W = Tables.memory(N, 0.8, 2);
  private static final SeriesSelection ANY = SeriesSelection.AUTOMATIC;
  private static final SeriesSelection CHOSEN = new SeriesSelection("v", null, null);
  private static final LocalDate DAY = LocalDate.of(2020, 1, 1);

  private static List<Object> cells(MemoryTable table, String column) {
    return IntStream.range(0, (int) table.size()).mapToObj(row -> table.get(row, column)).toList();
  }

  private static SeriesSelection timed(String column) {
    return CHOSEN.prepared(Preparation.NONE.withTime(column));
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise", "system", "length", "t", "time", "index", "x", "date"})
  void measurementUnderOneOfOurNamesChangesNothing(String name) {
    List<IntToDoubleFunction> measurements =
        List.of(
            r -> W[r],
            r -> Math.rint(50 + W[r]),
            r -> W[r] > 0 ? 1 : 0,
            r -> Math.floor(Math.sqrt(r)),
            r -> 20 + Math.exp(-r / 50.0));
    for (IntToDoubleFunction measurement : measurements) {
      for (boolean dated : new boolean[] {false, true}) {
        if (measurement == measurements.get(4)
            && List.of("time", "date").contains(name)
            && !dated) {
          continue; // A column that is called the time and only ever falls is one.
        }
        Tables table = new Tables(N).numbers(name, measurement).numbers("v", r -> V[r]);
        if (dated) {
          table.texts("when", r -> DAY.plusDays(r).toString());
        }
        assertThat(table.read(CHOSEN))
            .singleElement()
            .satisfies(entry -> assertThat(entry.x()).isEqualTo(V));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "id", "Sample", "Time (s)"})
  void counterIsNotTheSignal(String name) {
    Tables table = new Tables(N).numbers(name, r -> 0.01 * r).numbers("v", r -> V[r]);
    assertThat(table.read(ANY).get(0).x()).isEqualTo(V);
    assertThat(table.warnings())
        .hasSize(name.startsWith("Time") ? 0 : 1)
        .allMatch(line -> line.contains("from 'v' and the time from '" + name));
  }

  @Test
  void noiseLevelsStayApartWithOrWithoutTimeAndAfterSortingOrFiltering() {
    Map<String, Tables> tables =
        Map.of(
            "blocks", new Tables(N).numbers("noise", r -> 0.2 * (r / 100)),
            "filtered", new Tables(N).numbers("noise", r -> r < 90 ? 0 : r < 195 ? 0.2 : 0.4),
            "restarts", new Tables(N).numbers("noise", r -> r / 100).numbers("id", r -> r % 100),
            "sorted by time",
                new Tables(N)
                    .numbers("noise", r -> r % 3)
                    .texts("day", r -> DAY.plusDays(r / 3).toString()),
            "systems", new Tables(N).texts("system", r -> "s" + r / 100).numbers("t", r -> r % 100),
            "lengths", new Tables(N).numbers("length", r -> r < 50 ? 50 : r < 150 ? 100 : 150));
    tables.forEach(
        (name, table) -> {
          assertThat(table.numbers("v", r -> V[r]).read(CHOSEN)).as(name).hasSize(3);
          assertThat(table.warnings()).as(name).hasSize(name.equals("lengths") ? 1 : 0);
        });
  }

  @Test
  void keyOfAMeasurementIsMissingSinceTheColumnsAreFixedBeforehand() {
    MemoryTable out =
        new Tables(N)
            .numbers("v", r -> V[r])
            .numbers("noise", r -> Math.rint(50 + W[r]))
            .firstValues(ANY);
    assertThat(cells(out, "noise")).containsExactly((Object) null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "MM/dd/yyyy",
        "dd/MM/yyyy",
        "d.M.yy",
        "M/d/yy h:mm a",
        "dd-MMM-yyyy",
        "MMMM d, yyyy",
        "EEE, dd MMM yyyy HH:mm:ss",
        "yyyy/MM/dd HH:mm:ss.SSS",
        "yyyyMMdd",
        "yyyyMMdd'T'HHmmss",
        "ddMMMyyyy",
        "yyyy-MM-dd'T'HH:mm'+01:00[Europe/Berlin]'",
        "yyyy年M月d日",
        "EEE MMM dd HH:mm:ss 'UTC' yyyy"
      })
  void newestFirstIsReadAsSortedInAnySpelling(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    Tables table =
        new Tables(N)
            .numbers("row", r -> r)
            .texts("when", r -> format.format(DAY.plusDays(N - 1 - r).atTime(13, 5)))
            .numbers("v", r -> V[N - 1 - r]);
    assertThat(table.read(CHOSEN).get(0).x()).isEqualTo(V);
    assertThat(table.warnings()).singleElement().asString().contains("'when' falls");
    MemoryTable placed = table.firstValues(timed("when"));
    assertThat(List.of(placed.get(0, "mi"), placed.get(0, "lag_time"), placed.get(0, "time_unit")))
        .containsExactly(V[0], 7.0, "days");
    assertThat(table.read(timed(Preparation.NO_TIME)).get(0).x()[0]).isEqualTo(V[N - 1]);
  }

  @Test
  void timeMayBeSpreadOverColumnsOrPassMidnight() {
    List<Tables> tables =
        List.of(
            new Tables(N)
                .texts("d", r -> DAY.plusDays((N - r) / 24).toString())
                .texts("h", r -> (N - r) % 24 + ".00.00"),
            new Tables(N)
                .texts("d", r -> DAY.plusDays((N - r) / 24).toString())
                .numbers("Hour", r -> (N - r) % 24),
            new Tables(N)
                .numbers("Year", r -> 1990 + (N - r) / 12)
                .numbers("Month", r -> 1 + (N - r) % 12),
            new Tables(N)
                .texts("week", r -> DateTimeFormatter.ISO_WEEK_DATE.format(DAY.minusWeeks(r))),
            new Tables(N).numbers("rounded", r -> Math.rint(-1000 * r / 30.0)),
            new Tables(N).numbers("unix", r -> 1.7e9 - 60 * r + Math.rint(4 * W[r])),
            new Tables(N).texts("clock", r -> LocalTime.NOON.minusMinutes(10L * r).toString()),
            new Tables(N).with("ns", Column.Type.LONG, r -> 1_700_000_000_000_000_000L - r));
    for (Tables table : tables) {
      assertThat(table.numbers("v", r -> V[N - 1 - r]).read(ANY).get(0).x()).isEqualTo(V);
      assertThat(table.warnings())
          .noneMatch(line -> line.contains("uneven") || line.contains("repeats"));
    }
  }

  @Test
  void doubtfulDayAndMonthGetAMessageAndTheEvenerReading() {
    Tables table =
        new Tables(N)
            .texts("d", r -> String.format(Locale.ROOT, "01/%02d/%d", 1 + r % 12, 1990 + r / 12))
            .numbers("v", r -> V[r]);
    assertThat(table.firstValues(timed("d")).get(0, "time_unit")).isEqualTo("months");
    assertThat(table.warnings())
        .singleElement()
        .asString()
        .contains("cannot be told apart in 'd', so the day");
  }

  @Test
  void absentRowsAreWarnedOfOrBecomeGaps() {
    Random random = new Random(3);
    int[] kept =
        IntStream.range(0, N)
            .filter(t -> t == 0 || t == N - 1 || random.nextDouble() < 0.4)
            .toArray();
    Tables table =
        new Tables(kept.length)
            .numbers("Time (s)", r -> 0.01 * kept[r] + 0.001 * W[r] / 2)
            .numbers("v", r -> V[kept[r]]);
    assertThat(table.read(CHOSEN).get(0).x()).hasSize(kept.length);
    assertThat(table.warnings()).singleElement().asString().contains("'Time (s)' has uneven steps");
    double[] expected = Gathering.gaps(N);
    Arrays.stream(kept).forEach(t -> expected[t] = V[t]);
    assertThat(Arrays.toString(table.read(timed("Time (s)")).get(0).x()))
        .isEqualTo(Arrays.toString(expected));
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void timesThatMakeNoGridAreRefused() {
    Tables table =
        new Tables(N)
            .numbers("twice", r -> r / 2)
            .numbers("typo", r -> r == 9 ? 1e7 : r)
            .texts("words", r -> "late")
            .numbers("v", r -> V[r]);
    Map.of(
            "twice",
            "two rows fall on the time 0",
            "typo",
            "mistyped time",
            "words",
            "neither numbers nor dates",
            "v",
            "cannot be the time")
        .forEach(
            (column, cause) ->
                assertThatThrownBy(() -> table.read(timed(column))).hasMessageContaining(cause));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-999, -200, 9999, -99.99, 0, 1e20, -99.99f})
  void fillValueIsNamedFirstAndCanBeMarked(double fill) {
    Tables table =
        new Tables(N)
            .numbers("time", r -> r < 9 ? r : r + 1)
            .numbers("v", r -> r % 50 == 7 ? fill : Math.rint(10 * V[r] + 300));
    table.read(ANY);
    assertThat(table.warnings().get(0)).startsWith(Label.number(fill) + " in 'v'");
    double[] marked =
        table
            .read(
                ANY.prepared(
                    Preparation.NONE.withMissing(
                        List.of("n/a", fill == -99.99f ? "-99.99" : "" + fill))))
            .get(0)
            .x();
    assertThat(IntStream.range(0, N).filter(r -> Double.isNaN(marked[r])))
        .containsExactly(7, 57, 107, 157, 207, 257);
    assertThat(table.warnings()).hasSize(1);
  }

  @Test
  void fillValueAmidTheValuesIsNamed() {
    Tables table = new Tables(N).numbers("v", r -> r % 50 == 7 ? -999 : Math.rint(1000 * V[r]));
    table.read(ANY);
    assertThat(table.warnings()).singleElement().asString().startsWith("-999 in 'v' recurs");
  }

  @Test
  void hourOfTheDayIsAMeasurementAndAShuffledIdIsNot() {
    Tables table =
        new Tables(N)
            .numbers("key", r -> 77 * r % N)
            .numbers("hour", r -> r % 24)
            .numbers("v", r -> V[r]);
    assertThat(table.read(ANY.withColumns(ColumnSet.together(null))).get(0).names())
        .containsExactly("hour", "v");
    assertThat(table.warnings()).singleElement().asString().endsWith("left out: 'key'.");
  }

  @Test
  void cleanDataGetNoWarning() {
    List<DoubleUnaryOperator> kinds =
        List.of(
            g -> Math.rint(3 * g),
            g -> Math.max(0, Math.rint(10 * g - 5)),
            g -> Math.rint(Math.exp(2 * g)),
            g -> Math.min(99.9, 90 + 10 * g),
            g -> g > 0 ? 0 : 1000 + g,
            Math::signum,
            g -> 100 * Math.rint(g),
            g -> Math.rint(Math.tan(g)));
    for (int seed = 0; seed < 20; seed++) {
      double[] values = Tables.memory(N, 0.8, seed);
      for (DoubleUnaryOperator kind : kinds) {
        Tables table = new Tables(N).numbers("v", r -> kind.applyAsDouble(values[r]));
        table.read(ANY);
        assertThat(table.warnings()).as("kind " + kinds.indexOf(kind)).isEmpty();
      }
    }
  }

  @Test
  void eachColumnAndWindowIsASeriesThatTheOutputNames() {
    Tables table =
        new Tables(N)
            .texts("date", r -> DAY.plusDays(r).toString())
            .numbers("id", r -> r)
            .numbers("v", r -> V[r])
            .numbers("w", r -> W[r])
            .numbers("u", r -> V[r] * W[r]);
    MemoryTable out =
        table.firstValues(
            new SeriesSelection(
                null, "u", null, ColumnSet.each(null), Preparation.NONE.inSegments(200, 90)));
    assertThat(out.schema().columns())
        .extracting(Column::name)
        .containsExactly("lag", "mi", "column", "with", "start");
    assertThat(cells(out, "mi")).containsExactly(V[0], V[90], W[0], W[90]);
    assertThat(cells(out, "column")).containsExactly("v", "v", "w", "w");
    assertThat(cells(out, "with")).containsOnly("u");
    assertThat(cells(out, "start"))
        .containsExactly("2020-01-01", "2020-03-31", "2020-01-01", "2020-03-31");
    assertThat(table.warnings()).singleElement().asString().endsWith("left out: 'id'.");
  }

  @Test
  void windowsStartAtRowsWithoutATime() {
    Tables table = new Tables(N).numbers("v", r -> V[r]);
    assertThat(cells(table.firstValues(ANY.prepared(Preparation.NONE.inSegments(120, 0))), "start"))
        .containsExactly(1.0, 121.0);
    assertThat(table.read(ANY.prepared(Preparation.NONE.inSegments(N + 1, 0)))).isEmpty();
    assertThat(table.warnings())
        .singleElement()
        .asString()
        .contains("'v' is shorter than one segment");
  }

  @Test
  void categoriesAreCodedInTimeOrderHoweverTheyAreSpelled() {
    String[] sky = {"sun", "fog", "", "sun", "rain", "fog"};
    int[] grade = {9, 2, 2, 9, 5, 2};
    SeriesReader.Entry entry =
        new Tables(6)
            .numbers("time", r -> -r)
            .texts("sky", r -> sky[r])
            .with("grade", Column.Type.INT, r -> grade[r])
            .numbers("v", r -> V[r])
            .read(ANY.withColumns(ColumnSet.together(null).withCategories(List.of("grade"))))
            .get(0);
    assertThat(entry.names()).containsExactly("sky", "grade", "v");
    assertThat(entry.columns())
        .extracting(SeriesReader.Values::isCategory)
        .containsExactly(true, true, false);
    assertThat(Arrays.toString(entry.column("sky").values()))
        .isEqualTo("[0.0, 1.0, 2.0, NaN, 0.0, 2.0]");
    assertThat(entry.column("grade").values()).containsExactly(0, 1, 2, 0, 0, 2);
    assertThat(entry.column("v").values()).startsWith(V[5], V[4]);
  }

  @Test
  void computationsAndCautionsNameTheirColumns() {
    Table table = new Tables(N).numbers("v", r -> V[r]).numbers("w", r -> W[r]).table();
    Run run = new Run();
    new SeriesReader(
            new SeriesColumns(new SeriesSelection("v", "w", null), table.schema()), table, run)
        .map(
            1,
            run,
            (entry, turn) -> {
              turn.warn("Look at {column}.");
              return entry;
            },
            (key, entry) -> {});
    assertThat(run.warnings().lines()).containsExactly("Look at 'v' with 'w'.");
    assertThat(new SeriesColumns(ANY, table.schema()).cautions())
        .singleElement()
        .asString()
        .contains("'v'");
    assertThat(new SeriesColumns(CHOSEN, table.schema()).cautions()).isEmpty();
  }
}
