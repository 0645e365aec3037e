package org.mutinfo.cli.option;

import org.jspecify.annotations.Nullable;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import picocli.CommandLine.Option;

/** The flag {@code --seed}. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 810,
      description = "Picks every random draw; the same seed gives the same result. Default: 1.")
  private @Nullable String seed;

  /** For picocli. */
  public SeedOption() {}

  /** Whether the user gave the flag. */
  public boolean isGiven() {
    return seed != null;
  }

  /** The seed. */
  public int seed() {
    return seed == null
        ? RandomStream.DEFAULT_SEED
        : NumberList.integer("--seed", seed, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }
}
