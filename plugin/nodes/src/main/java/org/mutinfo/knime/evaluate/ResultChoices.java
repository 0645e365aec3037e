package org.mutinfo.knime.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.mutinfo.core.chart.Plot;
import org.mutinfo.core.embedding.FirstMinimum;
import org.mutinfo.core.result.OtherTable;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.dialog.ColumnChoices;

/** The columns of numbers in a table of results, after an automatic entry that names its pick. */
abstract class ResultChoices implements ColumnChoicesProvider {
  /** Marks the lag column, which the automatic value column passes over. */
  static final class LagField implements ParameterReference<String> {}

  /** The name of the column that the node takes by itself. */
  abstract Optional<String> pick(Schema input);

  @Override
  public final List<TypedStringChoice> computeState(NodeParametersInput input) {
    return ColumnChoices.list(
        input, column -> column.type().isNumber(), ColumnChoices.automatic(input, this::pick));
  }

  static final class Lags extends ResultChoices {
    static final String HELP =
        "The column that holds the lag. <i>(automatic)</i> takes the one named lag, delay or tau.";

    @Override
    Optional<String> pick(Schema input) {
      return Optional.of(OtherTable.lag(input))
          .filter(c -> c >= 0)
          .map(c -> input.column(c).name());
    }
  }

  static final class Summarized extends ResultChoices {
    @Override
    Optional<String> pick(Schema input) {
      return Optional.of(input.column(new ResultColumns(input).value).name());
    }
  }

  /** The value column of a dialog that also has a lag column. */
  abstract static class BesideLags extends ResultChoices {
    private Supplier<String> lag = () -> ColumnChoices.AUTOMATIC;

    @Override
    public final void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      lag = dialog.computeFromValueSupplier(LagField.class);
    }

    final @Nullable String lag() {
      return ColumnChoices.chosen(lag.get(), ColumnChoices.AUTOMATIC);
    }
  }

  static final class Curves extends BesideLags {
    @Override
    Optional<String> pick(Schema input) {
      return Optional.of(new FirstMinimum(null, null, lag()).valueColumn(input));
    }
  }

  static final class Drawn extends BesideLags {
    @Override
    Optional<String> pick(Schema input) {
      return Optional.of(Plot.AUTOMATIC.valueColumn(OtherTable.withLag(input, lag())));
    }
  }
}
