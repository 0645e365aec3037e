package org.mutinfo.cli.file;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.InputException;

class DataFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x\n0.5\n-2\n1234.5\n",
        "X \r\n0.5\r\n-2\r\n1234.5",
        "x\r0.5\r-2\r1234.5\r\r\r",
        "x\r\r\n0.5\r\r\n-2\r\r\n1234.5\r\r\n",
        "x\n0.5\r\n-2\r1234.5\n\n  \n\n\u001a",
        "\uFEFFx\n  .5\n\t-2.\n+1.2345E+03\n",
        "x\n5d-1\n\u22122\n１２３４.５\n",
        "t;x\n1;0.5\u00a0#a remark\n2;-2\n3;1234.5\n",
        "x\n0,5\n-2\n1234,5\n",
        "x\n\"0,5\"\n\"-2\"\n\"1.234,5\"\n",
        "x,\n0.5,\n-2,\n1234.5,\n,\n",
        "# a \"comment, with; everything\n% 1,2\nx\n0.5 # first, of three\n  # more\n-2\n1234.5\n",
        "Laser run 5, May 2020\n\nx\n0.5\n-2\n1234.5\n",
        "Laser\nx\n0.5\n-2\n1234.5\n",
        "t,x\n1,0.5\n2,-2\n3,1234.5\n",
        "t, x\n1, \"0.5\"\n2, -2\n3, \"1,234.5\"\n",
        "t,x\n1,0.5,\n2,-2,\n3,1234.5,\n",
        "t,x,\n1,0.5\n2,-2\n3,1234.5\n",
        "t;x\n0,1;0,5\n0,2;-2\n0,3;1.234,5\n;\n",
        "t;x\n1;0.5\n2;-2\n3;1'234.5\n",
        "time, s;x\n1,5;0,5\n2,5;-2\n3,5;1\u00a0234,5\n",
        "sep=;\nt;x\n1;0,5\n2;-2\n3;1234,5\n",
        "t\tx\n1\t0,5\n2\t-2\n3\t1234,5\n",
        "t|x\n1|0.5\n2|-2\n3|1234.5\n",
        "  t    x\n  1  0.5 % note\n  2 \t -2\n  3 1234.5  \n",
        "t x\n0,1 0,5\n0,2 -2\n0,3 1234,5\n",
        "\"x\" \"my note\"\n\"1\" 0.5 \"a b\"\n\"2\" -2 \"c \"\"d e\"\"\"\n\"3\" 1234.5 \"\"\n",
        "# t x\n1 0.5\n2 -2\n3 1234.5\n",
        "#t,x\n1,0.5\n2,-2\n3,1234.5\n",
        "Exported,2020-01-01\nRate,100\n\nt,x\n1,0.5\n2,-2\n3,1234.5\n",
        "Title,,\nA,B,\nt,x,2020\n1,0.5,1\n2,-2,1\n3,1234.5,1\n",
        "when,x\n2020-01-01 10:00,0.5\n2020-01-01 10:01,-2\n2020-01-01 10:02,1234.5\n",
        "name,x\nSample 10000,0.5\nSample 20000,-2\nSample 30000,1234.5\n",
        "t,x\noops,0.5\n2,-2\n3,1234.5\n",
        "tags,x\na;123456;b,0.5\na;123456;b,-2\na;123456;b,1234.5\n",
        "x,note\n0.5,\"two\nlines, # here\"\n-2,5\" disk\n1234.5,\"a\" b\n",
        "x,note\n0.5,\"never closed\n-2,b\n1234.5,c\n",
        "x,note\n0.5,\"opened\n-2,\"again\n1234.5,c\n",
        "x,a,a\n0.5,1,2\n-2,?,\u0000\n1234.5,1.234,\"1,5\"\n",
      })
  void readsTheColumnByName(String text) {
    assertThat(Reading.of(text, "x")).isEqualTo(new Reading(List.of(0.5, -2.0, 1234.5), ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,0.5\n2,-2\n3,1234.5\n",
        "1;0,5\n2;-2\n3;1234,5\n",
        "1,5 0,5\n2,5 -2\n3,5 1234,5\n",
        "a,0.5\nb,-2\nc,1234.5\n",
        "My title\n1,0.5\n2,-2\n3,1234.5\n",
        "heart rate  chest volume\n1 0.5\n2 -2\n3 1234.5\n",
        "2020-01-01;0,5\n2020-01-02;-2\n2020-01-03;1234,5\n",
      })
  void readsTheColumnByNumber(String text) {
    assertThat(Reading.of(text, "2").values()).containsExactly(0.5, -2.0, 1234.5);
  }

  @Test
  void emptyLinesAmongSeveralColumnsAreNoRows() {
    Reading reading = Reading.of("t,x\n1,0.5\n\n2,-2\n   \n3,7\n", "x");
    assertThat(reading.values()).containsExactly(0.5, -2.0, 7.0);
    assertThat(reading.warning()).contains("passed over (2 in all)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsTheByteOrderMark(String encoding) {
    byte[] bytes = "\uFEFFt\tGröße\n1\t0.5\n2\t7\n".getBytes(Charset.forName(encoding));
    assertThat(Reading.of(bytes, "GRÖßE").values()).containsExactly(0.5, 7.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252", "GBK", "Shift_JIS", "IBM437"})
  void needsNoEncodingForNumbers(String encoding) {
    byte[] bytes = "# 25 °C\nat °,x\n°,0.5\na°,7\n".getBytes(Charset.forName(encoding));
    assertThat(Reading.of(bytes, "x").values()).containsExactly(0.5, 7.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "  ", "\"\"", "NA", "n/a", "NaN", "-nan", "NULL", "#N/A", "#DIV/0!", "#NV"})
  void keepsTheGapOfMissingValues(String gap) {
    assertThat(Reading.of("1\n" + gap + "\n3\n\n", "1").values()).containsExactly(1.0, NaN, 3.0);
    assertThat(Reading.of("x,y\n1,a\n" + gap + ",\n3,b\n", "x").values())
        .containsExactly(1.0, NaN, 3.0);
  }

  @Test
  void takesNoMissingValueForTheHeader() {
    assertThat(Reading.of("NA\n-Inf\n3\n", "1").values())
        .containsExactly(NaN, Double.NEGATIVE_INFINITY, 3.0);
  }

  @Test
  void decidesTheDecimalMarkFromTheWholeColumn() {
    String start = "t;x\n" + "1;1.234\n".repeat(3000);
    assertThat(Reading.of(start + "2;0.5\n", "x").values()).startsWith(1.234).endsWith(0.5);
    assertThatThrownBy(() -> Reading.of(start + "2;0,5\n", "x")).hasMessageContaining("line 3002");
  }

  @Test
  void readsPastLongCommentsAndThroughTheTemporaryFile() {
    StringBuilder text = new StringBuilder("# note\n".repeat(5000));
    for (int i = 0; i < 600_000; i++) {
      text.append(i).append(".5\r\n");
    }
    Reading reading = Reading.of(text.toString(), "1");
    assertThat(reading.values()).hasSize(600_000).isSorted().startsWith(0.5).endsWith(599_999.5);
  }

  @Test
  void roundsEverySpellingAsTheJdkDoes() {
    Random random = new Random(1);
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      cells.add(Double.toString(value));
      // Halfway to the next double, where only the last digit decides.
      BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      cells.add(tie.toString());
      cells.add(tie.add(tie.ulp()).toPlainString());
      cells.add(Long.toString(random.nextLong() >> random.nextInt(64)));
    }
    assertThat(Reading.of("x\n" + String.join("\n", cells), "x").values())
        .isEqualTo(cells.stream().map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r\r\n"})
  void readsLinesThatAreLongerThanItsBuffer(String end) {
    StringBuilder text = new StringBuilder("note,x" + end);
    List<Double> values = new ArrayList<>();
    for (int length = 16_370; length < 16_390; length++) {
      text.append("a".repeat(length * (1 + length % 3))).append(',').append(length).append(end);
      values.add((double) length);
    }
    assertThat(Reading.of(text.toString(), "x")).isEqualTo(new Reading(values, ""));
  }

  @Test
  void refusesALineWithoutEnd() {
    assertThatThrownBy(() -> Reading.of("x\n1\n" + "2".repeat(17_000_000), "x"))
        .hasMessageContainingAll("line 3", "16 million");
  }

  @Test
  void warnsOfWhatItSkips() {
    assertThat(Reading.of("id,x\nA,1\n#2,5\nB,3\n", "x").warning()).contains("--comment none");
    assertThat(Reading.of("volts\noops\n1\n2\n", "1").warning()).contains("Line 2", "'oops'");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("1,5\n2,7\n", "1", "line 1", "--decimal comma or --delimiter comma"),
        arguments("Results\n1,5\n2,7\n", "1", "line 2", "--decimal comma or --delimiter comma"),
        arguments("1\n2\n3,5\n4\n", "1", "line 3", "--decimal comma"),
        arguments("t;x\n1;7\n2;1.234\n", "x", "line 3", "--decimal"),
        arguments("t,x\n1,\"1,234\"\n2,7\n", "x", "line 2", "--decimal"),
        arguments("x\n987\n1.234\n", "x", "line 3", "--decimal"),
        arguments("t;x\n1;0.5\n2;0,5\n", "x", "line 3", "--decimal"),
        arguments("t,x\n1,0,52\n2,1,5\n", "x", "line 2", "--delimiter"),
        arguments("x\n1\noops\n3\n", "x", "line 3", "--missing 'oops'"),
        arguments("x\n1\n2f\n3\n", "x", "line 3", "not a number"),
        arguments("x\n1\n0x10\n3\n", "x", "line 3", "not a number"),
        arguments("x\n1\n10²\n3\n", "x", "line 3", "not a number"),
        arguments("x\n1\n1e999\n3\n", "x", "line 3", "1e999"),
        arguments("x\n1\n-\n3\n", "x", "line 3", "--missing '-'"),
        arguments("volts\nabout 1.5\n2\n3\n", "1", "line 2", "'about 1.5'"),
        arguments("x\n1\n(2.5)\n3\n", "x", "line 3", "as in -1234.5"),
        arguments("x\n1\n2\n3,5\n4\n", "x", "line 4", "--decimal comma"),
        arguments("a,b\n1,oops\nfoo,2\n", "2", "line 2", "'oops'"),
        arguments("1,oops\nfoo,2\n", "1", "line 1", "--header"),
        arguments("1.2.3\n2\n3\n", "1", "line 1", "--header"),
        arguments("oops,5\n1,6.5\n2,7\n", "2", "line 1", "--header"),
        arguments(",0\n0,0.5\n1,0.7\n", "2", "line 1", "--header"),
        arguments("t,x\ns,mV\n1,2\n2,3\n", "x", "line 2", "--header units"),
        arguments("t,x\n1,2\n2\n3,4\n", "x", "line 3", "--pad"),
        arguments("t,x\n1,2\n2,3,5\n3,4\n", "x", "line 3", "--delimiter"),
        arguments("1 2\n1 2 3\n1 2 3\n", "1", "line 1", "--pad"),
        arguments("Sample 100,5\nSample 200,7\n", "2", "line 1", "--delimiter blank"),
        arguments("x,note\n1,a\n2,\"\n3,\"\n4,b\n", "x", "line 3", "--no-quotes"),
        arguments("x,n\n1,\"a\nb\"\n2,c\nbad,d\n", "x", "line 5", "'bad'"),
        arguments("x\n1\n2\nx\n3\n", "x", "line 4", "header is repeated"),
        arguments("a,b\n1,2\n", "3", "no column '3'", "1 'a', 2 'b'"),
        arguments("a,a\n1,2\n", "a", "columns 1 and 2", "by number"),
        arguments("t,Größe\n1,2\n", "Größe", "no column", "--encoding"),
        arguments("", "1", "empty", "no table"),
        arguments("#1,5\n#2,6\n", "2", "comment", "--comment none"),
        arguments("PK\3\4....", "1", "spreadsheet", "CSV"),
        arguments("\1\2\3\4\5\6\7", "1", "not text", "CSV"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWithThePlaceAndTheWayOut(String text, String column, String place, String advice) {
    assertThatThrownBy(() -> Reading.of(text.getBytes(ISO_8859_1), column))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(place)
        .hasMessageContaining(advice);
  }
}
