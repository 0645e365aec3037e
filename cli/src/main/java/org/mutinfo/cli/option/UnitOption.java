package org.mutinfo.cli.option;

import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Unit;
import picocli.CommandLine.Option;

/** The flag {@code --unit}. */
public final class UnitOption {
  @Option(names = "--unit", paramLabel = "nats|bits", order = 800, description = "Default: nats.")
  private @Nullable String unit;

  /** For picocli. */
  public UnitOption() {}

  /** Whether the user gave the flag. */
  public boolean isGiven() {
    return unit != null;
  }

  /** The unit. */
  public Unit unit() {
    return unit == null ? Unit.NATS : Unit.parse(unit);
  }
}
