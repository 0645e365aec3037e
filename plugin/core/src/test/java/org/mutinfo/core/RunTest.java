package org.mutinfo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunTest {
  @Test
  void nestedLoopsDoEachTurnOnceWithinTheThreadsGiven() {
    AtomicIntegerArray visits = new AtomicIntegerArray(7 * 40);
    AtomicInteger busy = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    new Run(3, Monitor.NONE)
        .forEach(
            7,
            (i, outer) ->
                outer.forEach(
                    40,
                    (j, inner) -> {
                      most.accumulateAndGet(busy.incrementAndGet(), Math::max);
                      LockSupport.parkNanos(50_000);
                      visits.incrementAndGet(40 * i + j);
                      busy.decrementAndGet();
                    }));
    assertThat(IntStream.range(0, visits.length()).map(visits::get)).containsOnly(1);
    assertThat(most.get()).isLessThanOrEqualTo(3);
  }

  @Test
  void anInnerLoopGetsTheThreadsThatTheOuterLeavesIdle() {
    CompletableFuture<Boolean> met = new CompletableFuture<>();
    AtomicInteger arrived = new AtomicInteger();
    Run.Task meet =
        (j, inner) -> {
          if (arrived.incrementAndGet() == 2) {
            met.complete(true);
          }
          met.completeOnTimeout(false, 1, TimeUnit.MINUTES).join();
        };
    new Run(2, Monitor.NONE).forEach(1, (i, outer) -> outer.forEach(2, meet));
    assertThat(met.join()).isTrue();
  }

  @Test
  void theFirstFailureIsThrownWhicheverThreadMetIt() {
    Run run = new Run(4, Monitor.NONE);
    Run.Task failsFromTurnFive =
        (i, turn) -> {
          LockSupport.parkNanos(i == 5 ? 5_000_000 : 0);
          Limits.within("The turn", i, 0, 4);
        };
    assertThatThrownBy(() -> run.forEach(100, failsFromTurnFive))
        .hasMessage("The turn must be from 0 to 4, not 5.");
  }

  @Test
  void progressRisesToOneThroughItsParts() {
    List<Double> seen = new ArrayList<>();
    Run run =
        new Run(
            new Monitor() {
              @Override
              public void progress(double fraction) {
                seen.add(fraction);
              }
            });
    run.part(0.25).forEach(3, (i, turn) -> turn.advance(5));
    assertThat(seen.get(seen.size() - 1)).isCloseTo(0.25, within(1e-12));
    run.part(0.75).forEach(50, (i, turn) -> turn.forEach(500, (j, inner) -> {}));
    assertThat(seen).isSorted();
    assertThat(seen.get(seen.size() - 1)).isCloseTo(1, within(1e-9));
  }

  @Test
  void warningsMergeIntoOneMessageWithCounts() {
    Run run = new Run();
    assertThat(run.warnings().message()).isEmpty();
    run.forEach(1500, (i, turn) -> turn.warn(i % 3 == 0 ? "Thirds: {}." : "Others: {}."));
    run.withOwnWarnings().warn("Unseen: {}.");
    assertThat(run.warnings().message()).contains("Others: 1,000.\nThirds: 500.");
  }
}
