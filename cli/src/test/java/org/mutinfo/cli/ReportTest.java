package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir Path folder;

  private String page(String csv, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), csv);
    Path page = folder.resolve("page.html");
    Call.run(
            Stream.concat(
                    Stream.of("report", file.toString(), "--out", page.toString()),
                    Stream.of(flags))
                .toArray(String[]::new))
        .table();
    return Files.readString(page);
  }

  @Test
  void namesTheLeaderAndHowTheFileWasRead() throws IOException {
    double[] rain = new Random(1).doubles(203).toArray();
    StringBuilder csv = new StringBuilder("day,rain,flow <b>,sky\n");
    for (int t = 0; t < 200; t++) {
      csv.append(
          "%s,%s,%s,%s\n"
              .formatted(
                  LocalDate.of(2024, 1, 1).plusDays(t),
                  rain[t + 3],
                  t == 50 ? "" : rain[t] + 0.2 * rain[202 - t],
                  rain[t + 3] > 0.5 ? "grey" : "blue"));
    }
    assertThat(page(csv.toString()))
        .contains(
            "rain, by 3 rows",
            "flow &lt;b&gt; (1 missing)",
            ">day<",
            ">sky<",
            "looks like noise",
            "<svg")
        .doesNotContain("<b>", "src=", "href=");
  }

  @Test
  void givesTheDelayAndDimensionOfEachGroupAndSaysWhatItLeftOut() throws IOException {
    String series =
        Call.run("generate", "--system", "henon", "--length", "400", "--realizations", "5").table();
    assertThat(page(series))
        .contains("Only the first 3 of the 5 series", "2, with a delay of 1 row.", "realization=3")
        .doesNotContain("realization=4", "Couplings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"v\n1\n", "a,b\n1,2\n3,5\n", "a,b\n1,7\n1,3\n1,\n1,9\n1,4\n"})
  void tinyAndConstantTablesGetAPage(String csv) throws IOException {
    assertThat(page(csv)).contains("How the table was read", "None.");
  }

  @Test
  void neverReplacesItsInput() throws IOException {
    String file = Files.writeString(folder.resolve("data.csv"), "v\n1\n2\n").toString();
    Call.run("report", file, "--out", file).assertRefused("replace the input");
  }
}
