package org.mutinfo.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.option.SeedOption;
import org.mutinfo.cli.option.TermOptions;
import org.mutinfo.cli.option.UnitOption;
import org.mutinfo.cli.terminal.Action;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.coupling.ConditionalInformation;
import org.mutinfo.core.coupling.Term;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "conditional",
    description = {
      "Estimate what some columns tell about others, beyond what the conditions tell.",
      "A term is a column's name or number, with @LAG for its value that many rows earlier; there can be "
          + Term.MOST
          + " in all. Estimates scatter round the true value, so one near 0 can be negative: read it as nothing.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  mutinfo conditional data.csv --column z --with x@3 --given y@2",
      "  mutinfo conditional data.csv --column yield --with rain,sun",
      "  mutinfo conditional data.csv --column volts --lags 1..5"
    })
public final class ConditionalCommand implements Action {
  @Mixin private final TermOptions terms = new TermOptions();
  @Mixin private final UnitOption unit = new UnitOption();
  @Mixin private final SeedOption seed = new SeedOption();

  @Option(
      names = "--column",
      paramLabel = "TERMS",
      order = 100,
      required = true,
      description = "One side, as in y or y,y@1.")
  private String column = "";

  @Option(
      names = "--with",
      paramLabel = "TERMS",
      order = 101,
      description = "The other side, as in x@1 or x@1..3.")
  private @Nullable String with;

  @Option(
      names = "--lags",
      paramLabel = "LIST",
      order = 200,
      description =
          "In place of --with: the column's partial auto-information, which is what its value at each lag adds to the values in between. Default: "
              + ConditionalInformation.USUAL_LAGS
              + ".")
  private @Nullable String lags;

  @Override
  public void execute(Terminal terminal, Run run) throws IOException {
    if (with != null && lags != null) {
      throw new InputException(
          "Give either --with or --lags. A term carries its own lag, as in --with x@2.");
    }
    List<Term> one = Term.parse("--column", column);
    List<Term> other = with == null ? List.of() : Term.parse("--with", with);
    List<Integer> partial =
        with == null
            ? NumberList.lags(lags == null ? ConditionalInformation.USUAL_LAGS : lags)
            : List.of();
    terms.run(
        Stream.concat(
                one.stream().map(term -> Map.entry("--column", term.column())),
                other.stream().map(term -> Map.entry("--with", term.column())))
            .toList(),
        (selection, named) ->
            new ConditionalInformation(
                selection,
                TermOptions.named(one, named),
                TermOptions.named(other, named),
                TermOptions.named(terms.given(), named),
                partial,
                terms.estimator(),
                unit.unit(),
                seed.seed()),
        terminal,
        run);
  }
}
