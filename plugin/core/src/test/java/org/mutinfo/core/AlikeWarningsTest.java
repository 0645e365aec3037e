package org.mutinfo.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Warnings that many columns share. */
class AlikeWarningsTest {
  private final Run run = new Run();

  @Test
  void oneCauseGetsOneSentenceAndOthersStayApart() {
    for (String name : List.of("it's", "b $1", "c", "d", "e", "f")) {
      run.about(name).warn(Warnings.Gravity.INPUT, "-999 in {column} is odd.");
      run.about(name, "x").warn("{column} is at its ceiling at lag " + name.length() + ".");
    }
    run.about("a").warn(Warnings.Gravity.INPUT, "-9999 in {column} is odd.");
    run.about("b").warn(Warnings.Gravity.INPUT, "-9999 in {column} is odd.");
    assertThat(run.warnings().lines())
        .containsExactly(
            "-999 in 'b $1' (like 'c', 'd', 'e' and 2 more) is odd.",
            "-9999 in 'a' is odd.",
            "-9999 in 'b' is odd.",
            "'b $1' with 'x' (like 'c' with 'x', 'd' with 'x', 'e' with 'x' and 2 more) is at its ceiling at lag 4.");
  }

  @Test
  void ofTheListsOfManyWindowsTheCommonestStays() {
    run.warn("'a' and 'b' share a cycle of about 23.9 rows.");
    run.warn(
        Warnings.Gravity.CAUTION,
        "'a', 'b', 'c' and 1,200 more share a cycle of about 24 rows.",
        5);
    run.warn("'b', 'c' and 'd' each follow a trend.");
    assertThat(run.warnings().lines())
        .containsExactly(
            "'a', 'b', 'c' and 1,200 more share a cycle of about 24 rows.",
            "'b', 'c' and 'd' each follow a trend.");
  }
}
