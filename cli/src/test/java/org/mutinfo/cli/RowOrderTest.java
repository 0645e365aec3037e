package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lag counts rows, so rows that are not one evenly sampled series must not pass unremarked. */
class RowOrderTest {
  private static final String ESTIMATE =
      "estimate - --column v --estimator equidistant --bins 2 --lags 1";

  /** An empty warning stands for none. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time      | 0 0 1 1 2 2                       | repeats or turns back
          Time      | 3 2 1 0                           | read from last to first
          index     | 0 1 2 0 1 2                       | repeats or turns back
          t         | 0.1 0.2 0.4 0.5                   | has uneven steps
          t         | 0.1 0.3 0.4 0.5                   | has uneven steps
          t         | 0.1 NA 0.3 0.4                    |
          t         | 0.000 0.003 0.006 0.008 0.011     |
          timestamp | 1000 2001 2999 4000               |
          timestamp | 1700000000000000001 1700000000000000002 1700000000000000003 |
          date      | 20240130 20240131 20240201        |
          date      | 2023-12-01 2024-01-01 2024-02-01 2024-03-01 |
          date      | 2024-02-27 2024-02-28 2024-03-01  | has uneven steps
          date      | 2024-02-27 2024-02-28 2024-02-27  | repeats or turns back
          t         | 2024-02-27 2024-02-28 2024-02-28  | repeats or turns back
          time      | 2024-10-27T01:30+02:00 2024-10-27T02:30+02:00 2024-10-27T02:30+01:00 |
          time      | 2024-01-01T23:59:59.5 2024-01-02T00:00 2024-01-02T00:00:01.5 | has uneven steps
          time      | morning noon night morning        |
          """)
  void clockIsWatched(String name, String times, String warning) {
    StringBuilder file = new StringBuilder(name + ",v\n");
    int rows = 0;
    for (String time : times.split(" ")) {
      file.append(time).append(',').append(++rows).append('\n');
    }
    Call call = Call.piped(file.toString(), ESTIMATE);
    assertThat(call.numbers("pairs")).containsExactly(rows - 1);
    assertWarns(call, warning);
  }

  /** A slash is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,time,v/a,0,1/b,0,2/a,1,3/b,1,4/a,2,5/b,2,6 | --group id |
          a,v/1,1/2,2///3,3/4,4                         |            | passed over (2 in all)
          a,v/k,1/k,2/,/k,3/k,4                         | --group a  | passed over (1 in all)
          a,v//1,1/2,2/3,3/4,4///                       |            |
          """)
  void rowsThatBecomeNeighboursAreReported(String rows, String flags, String warning) {
    Call call = Call.piped(rows.replace('/', '\n'), ESTIMATE + " " + (flags == null ? "" : flags));
    assertThat(call.numbers("pairs")).isNotEmpty();
    assertWarns(call, warning);
  }

  private static void assertWarns(Call call, String warning) {
    if (warning == null) {
      assertThat(call.err()).isEmpty();
    } else {
      assertThat(call.err()).contains(warning);
    }
  }
}
