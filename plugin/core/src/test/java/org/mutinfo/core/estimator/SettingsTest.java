package org.mutinfo.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.core.estimator.Trials.autoregressive;
import static org.mutinfo.core.estimator.Trials.estimator;
import static org.mutinfo.core.estimator.Trials.gaussian;
import static org.mutinfo.core.estimator.Trials.map;
import static org.mutinfo.core.estimator.Trials.nats;
import static org.mutinfo.core.estimator.Trials.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Reference;
import org.mutinfo.core.Run;

/** Labels, rules for bins and bandwidths, and the effect of each option. */
class SettingsTest {
  private static Setting used(String estimator, Sample sample) {
    return estimator(estimator).estimate(sample, List.of(1), new Run()).settings().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "equidistant | b=cochran",
        "equiprobable bins=16,Scott,3..4,16 | b=16 b=scott b=3 b=4",
        "adaptive | threshold=7.8",
        "adaptive alpha=0.05 | alpha=0.05",
        "knn | k=3",
        "knn k=3,1 algorithm=2 theiler=9 | k=3;algorithm=2;theiler=9 k=1;algorithm=2;theiler=9",
        "kernel | C1",
        "kernel criterion=c5..c7 stages=3 | C5 C6;stages=3 C7;stages=3",
        "kernel h1=0.1 exact=true | h1=0.1;h2=0.1;exact=true",
        "kernel h1=0.1 h2=0.3,sqrt2*h1 criterion=C2 | h1=0.1;h2=0.3 h1=0.1;h2=sqrt2*h1 C2",
        "bspline order=2 | b=10;order=2",
        "edgeworth | standard"
      })
  void labelsNameWhatDiffersFromTheDefault(String estimator, String labels) {
    assertThat(estimator(estimator).settings().stream().map(Setting::label))
        .containsExactly(labels.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ksg | There is no estimator",
        "knn bins=4 | has no option",
        "knn k=0 | from 1 to 10,000",
        "knn k=1..1001 | number of settings",
        "equidistant bins=1 | from 2 to 50,000",
        "equidistant bins=rice | rules cochran, sturges",
        "adaptive alpha=1 | between 1e-100 and 1",
        "adaptive alpha=1e-320 | between 1e-100 and 1",
        "adaptive alpha=0.1 threshold=3 | not both",
        "kernel h1=0 | above 0",
        "kernel h2=1 | h2 needs h1",
        "kernel stages=3 | only to the criteria C6 and C7",
        "kernel criterion=C10 | C1 to C9",
        "bspline bins=2 | at least 3 bins"
      })
  void badSettingsAreRefusedByName(String estimator, String cause) {
    assertThatThrownBy(() -> estimator(estimator))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void everySettingChangesTheResult() {
    Sample sample = Sample.of(Reference.series("mackey-glass-30"));
    String all =
        "equidistant|equidistant bins=5|equiprobable|equiprobable bins=5|adaptive"
            + "|adaptive threshold=3|adaptive alpha=0.001|knn|knn k=4|knn algorithm=2|knn theiler=9"
            + "|kernel exact=true|kernel criterion=C1..C9|kernel criterion=C6 stages=1"
            + "|kernel h1=0.1,0.2 h2=h1,0.3|bspline|bspline bins=9|bspline order=2";
    List<Double> values = new ArrayList<>();
    for (String text : all.split("\\|")) {
      Estimates estimates = estimator(text).estimate(sample, List.of(1), new Run());
      IntStream.range(0, estimates.settings().size())
          .forEach(s -> values.add(estimates.nats(s, 0)));
    }
    assertThat(values).hasSize(29).doesNotHaveDuplicates().allMatch(Double::isFinite);
  }

  @Test
  void theSeedMattersOnlyWithTies() {
    double[] x = autoregressive(1000, 0.8, 1);
    for (String estimator : List.of("knn", "adaptive", "fraser-swinney")) {
      assertThat(nats(estimator, Sample.of(x).withSeed(2), 1))
          .isEqualTo(nats(estimator, Sample.of(x), 1));
      assertThat(nats(estimator, Sample.of(map(x, Math::rint)).withSeed(2), 1))
          .isNotEqualTo(nats(estimator, Sample.of(map(x, Math::rint)), 1));
    }
  }

  /** From numpy.histogram_bin_edges, and for Knuth from a search with scipy.special.gammaln. */
  @ParameterizedTest
  @CsvSource({
    "henon-noise20,sturges,12",
    "henon-noise20,scott,16",
    "henon-noise20,freedman-diaconis,17",
    "henon-noise20,knuth,13",
    "ar1-0.8,sturges,11",
    "ar1-0.8,scott,16",
    "ar1-0.8,freedman-diaconis,20",
    "ar1-0.8,knuth,10"
  })
  void binRulesMatchNumpy(String series, String rule, int bins) {
    assertThat(used("equidistant bins=" + rule, Sample.of(Reference.series(series))).bins())
        .isEqualTo(bins);
  }

  @Test
  void rulesCountFiniteValuesAndTwoColumnsShareTheGeometricMean() {
    double[] full = gaussian(2000, 2);
    double[] sparse = gaussian(2000, 3);
    Arrays.fill(sparse, 125, 2000, Double.NaN);
    assertThat(used("equidistant", Sample.of(full)).bins()).isEqualTo(20);
    assertThat(used("equidistant", Sample.of(sparse)).bins()).isEqualTo(5);
    assertThat(used("equidistant", Sample.of(full, sparse)).bins()).isEqualTo(10);
    assertThat(used("kernel", Sample.of(full, sparse)).h2())
        .isCloseTo(Math.pow(500, -1.0 / 6), within(1e-12));
  }

  /** By NumPy from the formulas, on the squares of ar1-0.8, whose IQR / 1.349 is below s. */
  @ParameterizedTest
  @CsvSource({
    "C1,512,0.3041821709,0.3535533906",
    "C2,512,0.3041821709,0.3406460345",
    "C3,512,0.4566075961,0.5303300859",
    "C3,150,0.4917465344,0.5482413875",
    "C4,512,0.2252022442,0.2252022442",
    "C5,512,0.2252022442,0.3184840680"
  })
  void closedFormCriteria(String criterion, int n, double h1, double h2) {
    double[] x = map(Arrays.copyOf(Reference.series("ar1-0.8"), n), v -> v * v);
    Setting setting = used("kernel criterion=" + criterion, Sample.of(x));
    assertThat(setting.h1()).isCloseTo(h1, within(1e-9));
    assertThat(setting.h2()).isCloseTo(h2, within(1e-9));
  }

  @Test
  void thePapersSweepIsLogSpacedWithBothRatios() {
    List<Setting> sweep = estimator("kernel h1=paper").settings();
    assertThat(sweep).hasSize(30);
    for (int i = 0; i < 30; i++) {
      Setting setting = sweep.get(i);
      assertThat(setting.h1() / (0.01 * Math.pow(200, i % 15 / 14.0))).isCloseTo(1, within(5e-6));
      assertThat(setting.h2() / setting.h1()).isCloseTo(i < 15 ? 1 : Math.sqrt(2), within(1e-15));
    }
  }

  @Test
  void aSignificanceLevelIsItsChiSquaredThreshold() {
    Sample sample = Sample.of(Reference.series("henon-noise20"));
    assertThat(nats("adaptive alpha=0.2", sample, 1))
        .isEqualTo(nats("adaptive threshold=4.641628", sample, 1))
        .isNotEqualTo(nats("adaptive threshold=4.2", sample, 1));
  }

  @Test
  void theTheilerWindowIsUnbiasedOnIndependentData() {
    double mean =
        IntStream.range(0, 20)
            .mapToDouble(seed -> nats("knn theiler=50", Sample.of(gaussian(1000, seed)), 1))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(0, within(0.02));
  }

  @Test
  void rulesSayWhenTheDataDefeatsThem() {
    double[] mostlyZero = map(gaussian(1000, 4), v -> v > 1 ? v : 0);
    for (String estimator :
        List.of("kernel criterion=C4,C6,C8", "equidistant bins=freedman-diaconis")) {
      assertThat(warnings(estimator, Sample.of(mostlyZero), 1)).contains("interquartile range");
      assertThat(nats(estimator, Sample.of(mostlyZero), 1)).isFinite();
    }
    assertThat(warnings("equidistant bins=knuth", Sample.of(map(gaussian(1000, 4), Math::rint)), 1))
        .contains("no clear maximum");
    assertThat(
            warnings(
                "kernel criterion=C8", Sample.of(map(gaussian(9000, 4), v -> Math.max(0, v))), 1))
        .contains("many points alone");
    assertThat(warnings("kernel criterion=C1..C9", Sample.of(gaussian(256, 4)), 1)).isEmpty();
    double[] spiked = gaussian(1000, 5);
    spiked[7] = 1e6;
    assertThat(warnings("equidistant", Sample.of(spiked), 1))
        .contains("nearly all values in one bin");
    assertThat(warnings("equidistant bins=freedman-diaconis", Sample.of(spiked), 1))
        .contains("limit");
    assertThat(nats("equidistant bins=freedman-diaconis", Sample.of(spiked), 1)).isNaN();
  }

  /** Long series are ranked in blocks. Equal shares make the entropy at lag 0 exactly ln b. */
  @Test
  void aLongSeriesFillsEquiprobableBinsEvenly() {
    assertThat(nats("equiprobable bins=50", Sample.of(gaussian(200_000, 7)), 0))
        .isCloseTo(Math.log(50), within(1e-12));
  }

  @Test
  void aLongSeriesDoesNotOverflowTheCellAreas() {
    assertThat(nats("adaptive", Sample.of(autoregressive(200_000, 0.8, 6)), 1))
        .isCloseTo(-0.5 * Math.log(1 - 0.64), within(0.015));
  }

  @Test
  void theKernelWarnsOfValuesPiledOnZeroButNotOfFineRounding() {
    var random = new Random(1);
    double[] rain = new double[3000];
    double[] rounded = new double[3000];
    for (int t = 0; t < rain.length; t++) {
      rain[t] = random.nextDouble() < 0.7 ? 0 : -Math.log(random.nextDouble());
      rounded[t] = Math.rint(10 * random.nextGaussian());
    }
    for (double[] values : List.of(rain, rounded)) {
      Run own = new Run();
      EstimatorKind.named("kernel").create(Map.of()).estimate(Sample.of(values), List.of(1), own);
      assertThat(own.warnings().message().orElse("").contains("piled on one value"))
          .isEqualTo(values == rain);
    }
  }
}
