package org.mutinfo.knime.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.core.InputException;

class EstimatorTextTest {
  private static List<String> labels(String text, String... names) {
    return EstimatorText.parse(List.of(names), text).stream()
        .flatMap(
            estimator ->
                estimator.settings().stream()
                    .map(setting -> estimator.name() + " " + setting.label()))
        .toList();
  }

  @Test
  void emptyTextGivesTheDefaults() {
    assertThat(labels(" ", "knn", "kernel")).containsExactly("knn k=3", "kernel C1");
  }

  @Test
  void anEntryGoesToEveryEstimatorThatHasIt() {
    assertThat(labels("Bins = 8,16; k=5; theiler=2;", "equidistant", "knn", "bspline"))
        .containsExactly(
            "equidistant b=8",
            "equidistant b=16",
            "knn k=5;theiler=2",
            "bspline b=8",
            "bspline b=16");
  }

  @Test
  void anEntryForOneEstimatorTakesPrecedence() {
    assertThat(labels("bspline.bins=12; bins=scott", "equidistant", "bspline"))
        .containsExactly("equidistant b=scott", "bspline b=12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bins=8 | knn has k, algorithm, theiler",
        "kernel.k=3 | no setting 'kernel.k'",
        "k=3, theiler=2 | semicolon between entries",
        "5 | as name=value",
        "k=3; K=4 | 'k' is given twice",
        "k= | the list is empty"
      })
  void whatWouldHaveNoEffectIsRefused(String text, String cause) {
    assertThatThrownBy(() -> labels(text, "knn"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
