package org.mutinfo.cli.option;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.NumberList;
import picocli.CommandLine.Option;

/** The flag {@code --lags}. */
public final class LagsOption {
  @Option(
      names = "--lags",
      paramLabel = "LIST",
      order = 200,
      description = "Lags in rows, as in 1,2,5 or 1..50. Default: 1..10.")
  private @Nullable String lags;

  /** For picocli. */
  public LagsOption() {}

  /** Whether the user gave the flag. */
  public boolean isGiven() {
    return lags != null;
  }

  /** The lags. */
  public List<Integer> lags() {
    return NumberList.lags(lags == null ? "1..10" : lags);
  }
}
