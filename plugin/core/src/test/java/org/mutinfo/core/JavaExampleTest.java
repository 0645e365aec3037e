package org.mutinfo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.analysis.CouplingSearch;
import org.mutinfo.core.analysis.DelaySearch;
import org.mutinfo.core.analysis.SurrogateTesting;
import org.mutinfo.core.estimator.Auto;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.system.Ar1;
import org.mutinfo.core.system.Lorenz;

/** The examples of the manual's page on Java. */
class JavaExampleTest {
  @Test
  void theExampleFindsTheTrueValue() {
    Run run = new Run();
    double[] x = new Ar1(0.8).realization(1, 100_000, 1, run);

    Estimates estimates = new Knn(List.of(3, 8)).estimate(Sample.of(x), List.of(1, 2, 3), run);
    double nats = estimates.nats(0, 0); // k = 3 at lag 1: about 0.51
    double[] curve = estimates.curve(1); // k = 8 at the three lags
    run.warnings().message().ifPresent(System.err::println);

    assertThat(nats).isCloseTo(-0.5 * Math.log(1 - 0.64), within(0.015));
    assertThat(curve[2]).isCloseTo(-0.5 * Math.log(1 - Math.pow(0.8, 6)), within(0.015));
  }

  @Test
  void theSecondExampleAnswersItsQuestions() {
    Run run = new Run();
    double[] flow = Lorenz.STANDARD.realization(1, 2000, 1, run);
    DelaySearch.Result delay = DelaySearch.AUTOMATIC.find(flow, run);
    System.out.println(
        delay.lag().isPresent() ? delay.lag().getAsInt() : delay.note().orElseThrow());

    double[] source = new Ar1(0.5).realization(1, 503, 1, run);
    double[] early = Arrays.copyOfRange(source, 3, 503);
    double[] late = Arrays.stream(source, 0, 500).map(v -> v * v).toArray(); // follows 3 rows later
    double[] other = new Ar1(0.5).realization(2, 500, 1, run);

    List<SurrogateTesting.Result> tests =
        SurrogateTesting.of(new Auto(), List.of(-3, 3)).withSurrogates(39).test(late, early, run);
    double p = tests.get(1).corrected(); // at lag 3: 1/40, the least there can be

    List<Series> columns =
        List.of(
            Series.of(late, "late", 1, run),
            Series.of(early, "early", 1, run),
            Series.of(other, "other", 1, run));
    CouplingSearch.Result strongest =
        CouplingSearch.DEFAULT.withLags(NumberList.lags("0..5")).find(columns, run).get(0);
    System.out.println(strongest.leader().orElseThrow() + " leads by " + strongest.lag());

    // Fraser and Swinney's minimum for the Lorenz flow lies at about 0.17 time units.
    assertThat(delay.lag().orElseThrow()).isBetween(14, 20);
    assertThat(p).isEqualTo(1.0 / 40);
    assertThat(strongest.leader()).contains("early");
    assertThat(strongest.lag()).isEqualTo(3);
  }

  @Test
  void theManualShowsThisVeryCode() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("mutinfo.root"), "docs/java.md"));
    String own = Files.readString(Path.of("src/test/java/org/mutinfo/core/JavaExampleTest.java"));
    assertThat(Stream.of(page.split("```java")).skip(1).map(rest -> rest.split("```")[0]))
        .hasSize(2)
        .allSatisfy(example -> assertThat(own).containsIgnoringWhitespaces(example));
  }
}
