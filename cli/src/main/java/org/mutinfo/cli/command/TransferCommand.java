package org.mutinfo.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.option.LagsOption;
import org.mutinfo.cli.option.SeedOption;
import org.mutinfo.cli.option.TableOptions;
import org.mutinfo.cli.option.TermOptions;
import org.mutinfo.cli.option.UnitOption;
import org.mutinfo.cli.part.Divisible;
import org.mutinfo.cli.part.PartOption;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.Links;
import org.mutinfo.core.coupling.Term;
import org.mutinfo.core.coupling.Transfer;
import org.mutinfo.core.coupling.TransferEntropy;
import org.mutinfo.core.part.Ledger;
import org.mutinfo.core.surrogate.Significance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "transfer",
    description = {
      "Find out whether one column drives another, and after what delay.",
      "Transfer entropy is what the source's past tells about the target beyond the target's own past. Writes a row for each delay. Go by p_corrected, not by mi, which can be negative; peak marks the delay of a link that was found.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo transfer data.csv --column heart --with breath",
      "  mutinfo transfer data.csv --column z --with x --given y@2",
      "  mutinfo transfer data.csv --columns x,y,z --lags 1..5"
    })
public final class TransferCommand implements Divisible {
  @Mixin private final TermOptions terms = new TermOptions();
  @Mixin private final LagsOption lags = new LagsOption();
  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final SeedOption seed = new SeedOption();
  @Mixin private final PartOption part = new PartOption();

  @Option(
      names = "--column",
      paramLabel = "TARGET",
      order = 100,
      description = "The column that may be driven, by name or number.")
  private @Nullable String target;

  @Option(
      names = "--with",
      paramLabel = "SOURCE",
      order = 101,
      description = "The column that may drive it.")
  private @Nullable String source;

  @Option(
      names = "--columns",
      paramLabel = "LIST|all",
      order = 102,
      description = "In place of those two: every ordered pair of these columns.")
  private @Nullable String columns;

  @Option(
      names = "--history",
      paramLabel = "N",
      order = 210,
      description = "The target's past values that are allowed for. Default: chosen from the data.")
  private @Nullable String history;

  @Option(
      names = "--source-history",
      paramLabel = "N",
      order = 211,
      description = "The source's values, from the delay back. Default: 1.")
  private String sourceHistory = "1";

  @Option(
      names = "--surrogates",
      paramLabel = "N",
      order = 212,
      description =
          "The least p is 1 / (N + 1); 0 skips the test. Default: "
              + Significance.DEFAULT_SURROGATES
              + ".")
  private String surrogates = Integer.toString(Significance.DEFAULT_SURROGATES);

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    part.execute(this, terminal, run);
  }

  @Override
  public void execute(Ledger ledger, Terminal terminal, Run run) throws IOException {
    Transfer transfer =
        new Transfer(
            terms.estimator(),
            lags.lags(),
            history == null || history.equalsIgnoreCase("auto")
                ? 0
                : NumberList.integer("--history", history, 1, Term.MOST),
            NumberList.integer("--source-history", sourceHistory, 1, Term.MOST),
            NumberList.integer("--surrogates", surrogates, 0, Significance.MOST_SURROGATES),
            seed.seed());
    List<Map.Entry<String, String>> typed = typed();
    terms.run(
        typed,
        (selection, named) -> {
          List<String> names =
              typed.isEmpty() ? null : typed.stream().map(Map.Entry::getValue).map(named).toList();
          List<Term> given = TermOptions.named(terms.given(), named);
          Links links =
              names != null && columns == null
                  ? new Links.One(names.get(0), names.get(1), given)
                  : new Links.All(names, given);
          return new TransferEntropy(selection, links, transfer, unit.unit()).through(ledger);
        },
        terminal,
        run);
  }

  private List<Map.Entry<String, String>> typed() {
    if (columns == null && source != null && target != null) {
      return List.of(Map.entry("--with", source), Map.entry("--column", target));
    }
    if (columns != null && source == null && target == null) {
      List<String> listed = TableOptions.listed("--columns", columns);
      return listed == null
          ? List.of()
          : listed.stream().map(name -> Map.entry("--columns", name)).toList();
    }
    throw new InputException(
        "Give either --column TARGET and --with SOURCE, or --columns for every ordered pair.");
  }
}
