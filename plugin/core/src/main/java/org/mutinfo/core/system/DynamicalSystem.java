package org.mutinfo.core.system;

import java.util.Optional;
import org.mutinfo.core.Limits;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;

/** A source of series. Chaos amplifies the last bit, so implementations use {@link StrictMath}. */
public interface DynamicalSystem {
  /** The name, with every constant that differs from its default: {@code henon;a=1.2}. */
  String label();

  /** Whether the future follows from the state, with no randomness. */
  default boolean isDeterministic() {
    return true;
  }

  /** Starts from a random state and drops the transient. */
  Orbit start(RandomStream random, Run run);

  /** The same system with a second observable, whose realizations follow the same orbits. */
  default Optional<DynamicalSystem> second() {
    return Optional.empty();
  }

  /** A running system. */
  @FunctionalInterface
  interface Orbit {
    /** Advances by one sample and returns the observable. */
    double next();

    /** Drops samples and returns this orbit. */
    default Orbit skip(long samples, Run run) {
      for (long i = 0; i < samples; i++) {
        run.checkCancelled();
        next();
      }
      return this;
    }
  }

  /**
   * One realization, which depends on the seed, the label, the length and its number alone.
   *
   * @throws org.mutinfo.core.InputException if the orbit diverges or collapses to a point
   */
  default double[] realization(int seed, int length, int number, Run run) {
    Limits.within("The length", length, 1, Limits.LENGTH);
    Limits.memory(length, Double.BYTES);
    RandomStream random =
        new RandomStream(
            seed, "realization", label(), Integer.toString(length), Integer.toString(number));
    return Recorder.record(label(), start(random, run), length, run);
  }
}
