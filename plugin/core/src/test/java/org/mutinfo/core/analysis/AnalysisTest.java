package org.mutinfo.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Knn;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.system.Ar1;

/** Each choice of a Java caller reaches the computation, whose own tests are elsewhere. */
class AnalysisTest {
  private static final Estimator BINS =
      EstimatorKind.named("equiprobable").create(Map.of("bins", "4"));

  private final Run run = new Run();
  private final double[] source = new Ar1(0.8).realization(1, 1004, 1, run);
  private final double[] early = Arrays.copyOfRange(source, 4, 1004);
  private final double[] late = Arrays.copyOfRange(source, 0, 1000);
  private final double[] noise = new Ar1(0).realization(2, 1000, 1, run);

  @Test
  void theDelayOfAPairHasTheSignOfItsLeader() {
    DelaySearch search =
        DelaySearch.AUTOMATIC.withEstimator(BINS).withLags(NumberList.lags("-9..9"));
    DelaySearch.Result found = search.find(late, early, run);
    assertThat(found.lag()).hasValue(4);
    assertThat(found.curve()).hasSize(19);
    // Copies share all that four equally likely bins can hold.
    assertThat(found.curve().get(4)).isCloseTo(Math.log(4), within(0.01));
    assertThat(search.find(early, late, run).lag()).hasValue(-4);
  }

  @Test
  void noiseHasAReasonInPlaceOfADelay() {
    DelaySearch.Result found = DelaySearch.AUTOMATIC.find(noise, run);
    assertThat(found.lag()).isEmpty();
    assertThat(found.valley()).isEmpty();
    assertThat(found.note().orElseThrow()).contains("no dependence");
  }

  @Test
  void aLinearProcessIsDependentButNotNonlinear() {
    SurrogateTesting test = SurrogateTesting.of(BINS, List.of(1)).withSurrogates(19);
    SurrogateTesting.Result shuffled = test.test(early, run).get(0);
    assertThat(shuffled.p()).isEqualTo(1.0 / 20);
    assertThat(shuffled.threshold()).isLessThan(0.05);
    // Surrogates with the same spectrum have about the same information.
    SurrogateTesting linear = test.against(SurrogateTesting.Hypothesis.IAAFT);
    assertThat(linear.test(early, run).get(0).threshold()).isCloseTo(shuffled.nats(), within(0.1));
    assertThat(test.withSeed(2).test(early, run).get(0).threshold())
        .isNotEqualTo(shuffled.threshold());
  }

  @Test
  void aTargetIsPairedWithEachOfTheOthers() {
    List<Series> columns =
        List.of(
            Series.of(noise, "noise", 1, run),
            Series.of(early, "early", 1, run),
            Series.of(late, "late", 1, run));
    List<CouplingSearch.Result> pairs =
        CouplingSearch.DEFAULT
            .withLags(List.of(0, 4))
            .withSurrogates(19)
            .withEstimator(BINS)
            .find(columns, "late", run);
    assertThat(pairs).extracting(CouplingSearch.Result::with).containsExactly("early", "noise");
    assertThat(pairs.get(0).lag()).isEqualTo(4);
    assertThat(pairs.get(0).nats()).isCloseTo(Math.log(4), within(0.01));
    assertThat(pairs.get(0).r()).isCloseTo(Math.sqrt(15.0 / 16), within(0.001));
    assertThat(pairs.get(0).corrected()).isEqualTo(1.0 / 20);
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    SurrogateTesting test = SurrogateTesting.of(BINS, List.of(1));
    assertThatThrownBy(() -> test.test(early, source, run)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DelaySearch.AUTOMATIC.find(early, source, run))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> test.against(SurrogateTesting.Hypothesis.SHIFT).test(early, run))
        .hasMessageContaining("second column");
    assertThatThrownBy(() -> DelaySearch.AUTOMATIC.withEstimator(new Knn(List.of(3, 8))))
        .hasMessageContaining("one setting");
  }
}
