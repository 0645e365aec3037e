package org.mutinfo.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.mutinfo.cli.option.EstimatorOptions;
import org.mutinfo.cli.option.MatrixOptions;
import org.mutinfo.cli.option.SeedOption;
import org.mutinfo.cli.option.UnitOption;
import org.mutinfo.cli.part.Divisible;
import org.mutinfo.cli.part.PartOption;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Matrix;
import org.mutinfo.core.coupling.MatrixTable;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.surrogate.Significance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code matrix}. */
@Command(
    name = "matrix",
    description = {
      "Find which columns depend on each other, or rank them against a target.",
      "Writes a row for each pair, the strongest first. r runs from 0 to 1, as the size of a correlation does. Text columns are categories.",
      "With lags, a pair gets its best one. 'with' is the earlier at a positive lag; 'leader' names the earlier column only where that is clear.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo matrix data.csv",
      "  mutinfo matrix data.csv --target price --categories zip",
      "  mutinfo matrix data.csv --lags -10..10 --surrogates 199 --out pairs.csv"
    })
public final class MatrixCommand implements Divisible {
  @Mixin private final MatrixOptions columns = new MatrixOptions();
  @Mixin private final EstimatorOptions estimator = new EstimatorOptions("NAME", "auto");
  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final SeedOption seed = new SeedOption();
  @Mixin private final PartOption part = new PartOption();

  @Option(
      names = "--lags",
      paramLabel = "LIST",
      order = 200,
      description =
          "Lags in rows, as in -10..10. Each counts in both directions; with a target, positive ones are the other columns' past. Default: 0.")
  private String lags = "0";

  @Option(
      names = "--surrogates",
      paramLabel = "N",
      order = 210,
      description =
          "Test all pairs and lags together, for p_corrected. It takes N times as long; 199 is usual. Default: 0, no test.")
  private String surrogates = "0";

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    part.execute(this, terminal, run);
  }

  @Override
  public void execute(Ledger ledger, Terminal terminal, Run run) throws IOException {
    List<Estimator> chosen = estimator.estimators("auto", Map.of());
    if (chosen.size() > 1) {
      throw new InputException("--estimator: this command takes one; 'study' takes a list.");
    }
    Matrix matrix =
        new Matrix(
            chosen.get(0),
            NumberList.lags(lags),
            NumberList.integer("--surrogates", surrogates, 0, Significance.MOST_SURROGATES),
            seed.seed());
    columns.run(
        selection -> new MatrixTable(selection, matrix, unit.unit()).through(ledger),
        terminal,
        run);
  }
}
