package org.mutinfo.core.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.Run;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;

/** Pairs of columns, and change over time. */
class MapTest {
  private static HeatMap map(Table table) {
    List<HeatMap> maps = Results.chart(table).maps();
    assertThat(maps).hasSize(1);
    return maps.get(0);
  }

  private static List<String> names(HeatMap.Side side) {
    return ((HeatMap.Names) side).names();
  }

  private static List<String> cells(HeatMap map) {
    return map.cells().stream()
        .map(
            cell ->
                cell.row()
                    + " "
                    + cell.column()
                    + " "
                    + cell.value()
                    + (cell.significant() ? "*" : ""))
        .toList();
  }

  /** Only the columns whose numbers end in 07 depend on each other, and so do those in 50. */
  private static Table wide(int columns) {
    List<String> rows = new ArrayList<>();
    for (int a = 0; a < columns; a++) {
      for (int b = a + 1; b < columns; b++) {
        double r = a % 100 != b % 100 ? 0 : a % 100 == 7 ? 0.9 : a % 100 == 50 ? 0.6 : 0;
        rows.add("c" + a + " c" + b + " 0 0 " + r + " ?");
      }
    }
    return Results.pairs(rows);
  }

  @Test
  void pairsFillASquareInTheTablesOrderHoweverTheyAreSorted() {
    Table table =
        Results.pairs(List.of("b c 4 0.5 0.8 0.05", "a c -1 0.1 0.4 0.06", "a b 0 ? ? ?"));

    assertThat(names(map(table).down())).containsExactly("a", "b", "c");
    assertThat(cells(map(table)))
        .containsExactlyInAnyOrder(
            "1 2 0.8*", "2 1 0.8*", "0 2 0.4", "2 0 0.4", "0 1 NaN", "1 0 NaN");
    assertThat(map(table).cells().get(0).note()).endsWith("c earlier by 4");
    assertThat(Results.texts(Picture.of(Results.chart(table), 600)))
        .filteredOn("0.80"::equals)
        .hasSize(2);
  }

  @Test
  void columnsAgainstATargetOrAtOneLagMakeAList() {
    for (Table table :
        List.of(
            Results.pairs(List.of("y b 0 1 0.9 ?", "y a 0 0.1 0.4 ?")),
            Results.pairs(List.of("b y 0 1 0.9 ?", "a y 0 0.1 0.4 ?")),
            Results.table("lag:INT mi:DOUBLE column:TEXT", List.of("1 0.9 b", "1 0.4 a")))) {
      assertThat(names(map(table).down())).containsExactly("b", "a");
      assertThat(cells(map(table))).containsExactly("0 0 0.9", "1 0 0.4");
    }
  }

  @Test
  void groupsGetPanelsAndARepeatedPairIsRefused() {
    Table grouped =
        Results.table(
            "site:TEXT column:TEXT with:TEXT lag:INT mi:DOUBLE r:DOUBLE k:INT",
            List.of("x a b 1 1 0.9 3", "y a b 2 0 0 9"));
    assertThat(Results.chart(grouped).panels())
        .extracting(Panel::title)
        .containsExactly("site=x", "site=y");
    assertThatThrownBy(() -> map(Results.pairs(List.of("a b 0 1 0.9 ?", "a b 1 0 0 ?"))))
        .hasMessageContaining("'a' with 'b' comes twice");
    assertThat(Picture.of(Results.chart(Results.pairs(List.of())), 400).svg())
        .contains("No values");
  }

  @Test
  void ofTwoHundredColumnsTheDependentOnesStandTogetherAndAreNamed() {
    Chart chart = Results.chart(wide(200));

    assertThat(names(chart.maps().get(0).down()))
        .hasSize(200)
        .startsWith("c7", "c107", "c50", "c150");
    assertThat(Results.texts(Picture.of(chart, 900)))
        .contains("c7", "c107", "c50", "c150")
        .anyMatch(text -> text.matches("1\\d\\d more"))
        .hasSizeLessThan(100);
  }

  @Test
  void aMapThatLeavesColumnsOutSaysSo() {
    var run = new Run();
    List<String> chain =
        IntStream.range(0, 309)
            .mapToObj(i -> "c" + i + " c" + (i + 1) + " 0 0 " + i / 400.0 + " ?")
            .toList();
    HeatMap map = Plot.AUTOMATIC.chart(Results.pairs(chain), null, run).maps().get(0);

    assertThat(names(map.down())).hasSize(300).contains("c309", "c10").doesNotContain("c9");
    assertThat(run.warnings().message().orElseThrow()).contains("(10 in all)");
  }

  @Test
  void aLargerValueIsDarker() throws Exception {
    Chart chart = Results.chart(Results.windows("1 0 ? 1", "2 0 ? 1", "1 0 ? 2", "2 1 ? 2"));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Picture.of(chart, 600, 400).png()));

    assertThat(new Color(image.getRGB(400, 80)).getGreen()).isLessThan(60);
    assertThat(List.of(image.getRGB(150, 80), image.getRGB(150, 280), image.getRGB(400, 280)))
        .allMatch(rgb -> new Color(rgb).getGreen() > 240);
  }

  @Test
  void windowsAtSeveralLagsAreAMapOrLinesOnRequest() {
    Table table = Results.windows("2 0.1 0.2 101", "-1 0.3 0.2 101", "2 0.5 ? 1", "-1 0.7 ? 1");

    assertThat(map(table).across()).isEqualTo(new HeatMap.Places(List.of(1.0, 101.0)));
    assertThat(cells(map(table)))
        .containsExactlyInAnyOrder("1 1 0.1", "0 1 0.3*", "1 0 0.5", "0 0 0.7");
    assertThat(
            Plot.AUTOMATIC
                .withX(Plot.Axis.START)
                .chart(table, null, new Run())
                .panels()
                .get(0)
                .curves())
        .extracting(Curve::label)
        .containsExactly("lag=2", "lag=-1");
    assertThat(
            Plot.AUTOMATIC
                .withX(Plot.Axis.LAG)
                .chart(table, null, new Run())
                .panels()
                .get(0)
                .curves())
        .extracting(Curve::label)
        .containsExactly("start=101", "start=1");
  }

  @ParameterizedTest
  @CsvSource({
    "1970-01-02, 1970-01-04, 86400, 259200",
    "1970-02, 1971-01, 2678400, 31536000",
    "1970-01-02T01:00, 1970-01-02T01:00:30.5, 90000, 90030.5",
    "1970-01-02T01:00Z, 1970-01-02T04:00:00+02, 90000, 93600",
    "2001-10-28T02:30+02:00[Europe/Berlin], 2001-10-28T02:30+01:00[Europe/Berlin], 1004236200, 1004239800",
    "01:00, 13:00:01, 3600, 46801"
  })
  void windowsAtOneLagAreALineOverTime(String first, String second, double from, double to) {
    // A host's date cell is known only by its text.
    var table = new MemoryTable(Results.table("lag:INT mi:DOUBLE start:OTHER", List.of()).schema());
    table.add(1, 0.5, new StringBuilder(first));
    table.add(1, 0.7, new StringBuilder(second));
    Chart chart = Results.chart(table);

    assertThat(chart.xScale()).isEqualTo(Scale.TIME);
    assertThat(chart.curves().get(0).x()).containsExactly(from, to);
  }

  @ParameterizedTest
  @CsvSource({
    "1981-01-01T00:00, 1990-12-31T00:00, 1982 1984 1986 1988 1990",
    "1969-11-15T00:00, 1970-03-15T00:00, 1969-12 1970-01 1970-02 1970-03",
    "2024-02-27T12:00, 2024-03-01T12:00, 2024-02-28 2024-02-29 2024-03-01",
    "2024-02-28T15:00, 2024-02-29T13:00, 18:00 2024-02-29 06:00 12:00",
    "2024-02-28T15:01, 2024-02-28T15:21, 2024-02-28 15:05 15:10 15:15 15:20"
  })
  void ticksFallOnRoundTimes(LocalDateTime from, LocalDateTime to, String ticks) {
    assertThat(
            Times.ticks(Times.seconds(from), Times.seconds(to), 6).stream()
                .map(Ruler.Tick::text)
                .collect(Collectors.joining(" ")))
        .isEqualTo(ticks);
  }

  @Test
  void startsThatAreNoTimesAreGroupsOrRefused() {
    assertThat(Results.chart(Results.windows("1 0.1 ? cold", "1 0.2 ? warm")).panels()).hasSize(2);
    assertThatThrownBy(() -> Results.chart(Results.windows("1 0.1 ? 1", "1 0.2 ? 2020-01-01")))
        .hasMessageContaining("mixes numbers and dates");
    assertThatThrownBy(
            () ->
                Plot.AUTOMATIC
                    .withX(Plot.Axis.START)
                    .chart(Results.windows("1 0.1 ? 2021-02-30"), null, new Run()))
        .hasMessageContaining("'2021-02-30' is neither");
  }
}
