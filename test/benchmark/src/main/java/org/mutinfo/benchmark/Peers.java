package org.mutinfo.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Times the peers, and holds their estimates against ours. Each timing is taken once. */
final class Peers {
  /**
   * A peer's result.
   *
   * @param perPair in nanoseconds
   * @param difference the largest between its estimates and ours, in nats
   */
  record Timing(double perPair, double difference) {}

  private final Supplier<Python> python;
  private final @Nullable Jidt jidt;
  private final double seconds;
  private final Map<List<Object>, Timing> taken = new HashMap<>();

  Peers(Supplier<Python> python, @Nullable Jidt jidt, Effort effort) {
    this.python = python;
    this.jidt = jidt;
    seconds = effort.millis / 2000.0;
  }

  boolean has(Peer peer) {
    return peer != Peer.JIDT || jidt != null;
  }

  Timing time(Peer peer, Work work) {
    return taken.computeIfAbsent(List.of(peer, work), key -> run(peer, work, seconds));
  }

  /** As {@link #time}, from a single call. */
  Timing once(Peer peer, Work work) {
    return run(peer, work, 0);
  }

  private Timing run(Peer peer, Work work, double duration) {
    Answer answer =
        jidt != null && peer == Peer.JIDT
            ? jidt.run(work, duration)
            : python.get().run(peer, work, duration);
    return new Timing(answer.nanos() / work.pairs(), answer.differenceFrom(work.estimates()));
  }
}
