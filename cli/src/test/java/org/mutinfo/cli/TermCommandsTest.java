package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The commands conditional and transfer, on the linear chain x → y → z of the reference values. */
class TermCommandsTest {
  private static final Path CHAIN =
      Path.of(
          System.getProperty("mutinfo.root"),
          "plugin/core/src/test/resources/reference/conditional/var.csv");

  private static Call call(String command, String flags) {
    return Call.run(
        Stream.concat(Stream.of(command, CHAIN.toString()), Stream.of(flags.split(" ")))
            .toArray(String[]::new));
  }

  @Test
  void conditionalTakesTermsByNameAndNumber() {
    Call call =
        call(
            "conditional",
            "--column Z --with 1@3 --given y@2 --k 4 --algorithm 2 --transform none");
    assertThat(call.numbers("mi")).containsExactly(new double[] {0.020924630329}, within(1e-9));
    assertThat(call.out()).contains("z,x@3,y@2,knn,k=4;algorithm=2;transform=none,3,1997,nats,");
    assertThat(call.err()).isEmpty();
  }

  @Test
  void partialAutoInformationEndsWithTheMemory() {
    double[] nats =
        call("conditional", "--column x --lags 1..3 --estimator gaussian").numbers("mi");
    assertThat(nats[0]).isGreaterThan(0.05);
    assertThat(nats[2]).isLessThan(0.003);
  }

  @Test
  void transferFindsTheChainAndNotItsShortCut() {
    Call all =
        call(
            "transfer",
            "--columns all --given y@2 --lags 1..3 --estimator gaussian --surrogates 39");
    List<String> links =
        IntStream.range(0, 18)
            .filter(row -> all.column("peak").get(row).equals("true"))
            .mapToObj(
                row ->
                    all.column("with").get(row)
                        + all.column("column").get(row)
                        + all.column("lag").get(row))
            .toList();
    assertThat(links).containsExactly("xy1", "yz2");
  }

  @Test
  void transferReadsSegmentsAndCanSkipTheTest() {
    Call call = call("transfer", "--column y --with x --lags 1 --surrogates 0 --segment 1000");
    assertThat(call.column("start")).containsExactly("1", "1001");
    assertThat(call.column("p_corrected")).containsOnly("");
    assertThat(Arrays.stream(call.numbers("mi"))).allMatch(nats -> nats > 0.03);
  }

  @Test
  void refusesWithTheCause() {
    call("conditional", "--column y --with x@one").assertRefused("--with", "x@one");
    call("conditional", "--column y --with x --lags 1").assertRefused("either --with or --lags");
    call("conditional", "--column y --with 2").assertRefused("on both sides");
    call("conditional", "--column y --with x --given w@1").assertRefused("no column 'w' (--given)");
    call("conditional", "--column y --with x --estimator gaussian --k 3").assertRefused("--k");
    call("transfer", "--column y").assertRefused("--with SOURCE");
    call("transfer", "--column y --with x --lags -2..2").assertRefused("swap source and target");
  }
}
