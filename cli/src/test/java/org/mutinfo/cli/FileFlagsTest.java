package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each flag that a refusal names does settle the matter. */
class FileFlagsTest {
  private static final String ENTROPY = "estimate - --estimator equidistant --bins 2 --lags 0 ";

  /** Every file holds three low values and one high one. A slash is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,9/1,1/1,8/1,7              |            | --decimal comma
          1,9/1,1/1,8/1,7              |            | --delimiter comma --column 2
          t;x/1;5/2;7/3;9/4;1.234      |            | --decimal comma
          t;x/1;8/2;8/3;9/4;1.234      |            | --decimal point
          x/1/2/-/1/9                  |            | --missing -
          x/1/2/-999.0/?/1/9           |            | --missing ? --missing -999
          t,x/1,1/2,2/3/4,1/5,9        |            | --pad
          t,x/s,mV/1,1/2,2/3,1/4,9     |            | --header units
          oops,1/2,2/3,1/4,9           | --column 2 | --header no
          oops,5/1,1/2,2/3,1/4,9       | --column 2 | --header yes
          2020/x/1/2/1/9               |            | --skip 1
          x,n/1,"/2,"/1,a/9,b          |            | --no-quotes
          `#a,1/#b,2/#c,1/#d,9`        |            | --comment none
          x/1/!note/2/1/9              |            | --comment !
          a,b/1,5/2,4/1,4/9,3          |            | --column A
          """)
  void flagSettlesTheRefusal(String rows, String always, String flag) {
    String file = rows.replace('/', '\n');
    String command = ENTROPY + (always == null ? "" : always + " ");
    Call.piped(file, command).assertRefused("--");
    Call call = Call.piped(file, command + flag);
    assertThat(call.numbers("pairs")).containsExactly(4);
    assertThat(call.numbers("mi")[0])
        .isCloseTo(-0.75 * Math.log(0.75) - 0.25 * Math.log(0.25), within(1e-12));
  }

  @Test
  void codePageMattersOnlyWhereItsTextIsUsed() {
    byte[] file = "site;x\nZürich;1\nZärich;2\n".getBytes(Charset.forName("windows-1252"));
    assertThat(Call.piped(file, ENTROPY.split(" ")).numbers("pairs")).containsExactly(2);
    Call.piped(file, (ENTROPY + "--group site").split(" ")).assertRefused("line 2", "--encoding");
    assertThat(
            Call.piped(file, (ENTROPY + "--group site --encoding cp1252").split(" "))
                .column("site"))
        .containsExactly("Zürich", "Zärich");
  }

  @Test
  void keysOfAnyLengthSurvive() {
    List<String> keys = List.of("é".repeat(70_000), "a", "b".repeat(333));
    String rows = keys.stream().map(key -> key + ",1\n").collect(Collectors.joining());
    Call call = Call.piped("site,x\n" + rows.repeat(40), ENTROPY + "--group site");
    assertThat(call.column("site")).isEqualTo(keys);
    assertThat(call.numbers("pairs")).containsOnly(40);
  }

  @Test
  void accentsOfBothFormsAreOneKey() {
    String file = "site,x\nZ\u00fcrich,1\n Zu\u0308rich \0,2\n";
    assertThat(Call.piped(file, ENTROPY + "--group site").numbers("pairs")).containsExactly(2);
  }

  @Test
  void keysThatLookAlikeStayApartWithWarning() {
    for (String keys : new String[] {"Bern,1\nBERN,2\n", "1,1\n1.0,2\n"}) {
      Call call = Call.piped("site,x\n" + keys, ENTROPY + "--group site");
      assertThat(call.column("site")).hasSize(2);
      assertThat(call.err()).contains("(line 3) count as different groups");
    }
  }

  @Test
  void clockIsNeverTakenForTheValues() {
    Call expected = Call.piped("5\n1\n2\n1\n", ENTROPY);
    assertThat(Call.piped("Time,volts\n1,5\n2,1\n3,2\n4,1\n", ENTROPY)).isEqualTo(expected);
    assertThat(Call.piped("T,volts\n1,5\n2,1\n3,2\n4,1\n", ENTROPY)).isEqualTo(expected);
    Call unnamed = Call.piped("1 5\n2 1\n3 2\n4 1\n", ENTROPY);
    assertThat(unnamed.table()).isEqualTo(expected.table());
    assertThat(unnamed.err()).contains("column 2", "--column");
  }

  @Test
  void temperatureIsNotTakenForTheTime() {
    String file = "T,p\n21,5\n20,1\n20,2\n22,1\n";
    assertThat(Call.piped(file, ENTROPY + "--column p").numbers("pairs")).containsExactly(4);
    Call.piped(file, ENTROPY).assertRefused("1 'T', 2 'p'");
  }

  @Test
  void standardNamesCanBeValuesOrIgnored() {
    assertThat(Call.piped("noise\n1\n2\n3\n", ENTROPY).numbers("pairs")).containsExactly(3);
    assertThat(Call.piped("length,x\n1,5\n2,6\n", ENTROPY + "--group none").numbers("pairs"))
        .containsExactly(2);
  }

  @Test
  void measurementWithOurNameIsPointedOut() {
    String file = "Length,Weight\n1.5,3\n2.5,1\n1.7,4\n0.3,2\n";
    Call.piped(file, ENTROPY).assertRefused("1 'Length', 2 'Weight'");
    assertThat(Call.piped(file, ENTROPY + "--column weight").err())
        .contains("'length' varies like a measurement");
  }

  @Test
  void remarkIsNoHeader() {
    String rows = "1 5\n2 3\n3 4\n4 9\n";
    assertThat(Call.piped("# noise level\n" + rows, ENTROPY + "--column 2"))
        .isEqualTo(Call.piped(rows, ENTROPY + "--column 2"));
  }

  @Test
  void seriesOnOneLineIsExplained() {
    Call.piped("0.5,2,7,1\n", ENTROPY).assertRefused("one row");
  }

  @Test
  void usersTextStaysText() {
    String file =
        "=site,x\n=1+1,1\n@a,1\n-b,1\n-1.50,1\n\"a,\"\"b\"\"\nc\",1\n\"#1\",1\n\"%2\",1\n<b>é,1\n";
    Call call = Call.piped(file, ENTROPY + "--group 1");
    assertThat(call.column("'=site"))
        .containsExactly("'=1+1", "'@a", "'-b", "-1.50", "a,\"b\"\nc", "#1", "%2", "<b>é");
    assertThat(call.table()).contains("\n\"#1\",", "\n\"%2\",");
  }
}
