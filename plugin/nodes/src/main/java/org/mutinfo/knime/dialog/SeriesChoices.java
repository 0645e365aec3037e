package org.mutinfo.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.message.TextMessage;
import org.mutinfo.core.pipeline.Preparation;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.pipeline.Settled;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.table.InputTable;

/**
 * The parts of a dialog that show what the automatic choices come to. They follow the dialog's
 * other fields, and go by the input's rows once it has been executed.
 */
public final class SeriesChoices {
  /** Telling groups from measurements can take a pass over all rows, and a dialog must not wait. */
  private static final long MOST_ROWS = 200_000;

  private static final int NAMES_SHOWN = 2;

  private SeriesChoices() {}

  static final class GroupsField implements ParameterReference<String[]> {}

  static final class TimeField implements ParameterReference<String> {}

  /** Marks the second column, which the automatic value column passes over. */
  public static final class SecondField implements ParameterReference<String> {}

  /** The fields that a guess depends on. Those that a dialog lacks stay as they are here. */
  private static final class Fields {
    private Supplier<Grouping> grouping = () -> Grouping.AUTOMATIC;
    private Supplier<String[]> groups = () -> new String[0];
    private Supplier<String> time = () -> ColumnChoices.AUTOMATIC;
    private Supplier<String> second = () -> ColumnChoices.NONE;

    void follow(StateProvider.StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      grouping = dialog.computeFromValueSupplier(Grouping.Field.class);
      groups = dialog.computeFromValueSupplier(GroupsField.class);
    }

    SeriesSelection selection(Schema schema) {
      return new SeriesSelection(
              null,
              ColumnChoices.chosen(second.get(), ColumnChoices.NONE),
              grouping.get().columns(groups.get(), schema))
          .prepared(Preparation.NONE.withTime(PreparedParameters.time(time.get())))
          .withCategories(List.of());
    }

    SeriesColumns columns(Schema schema) {
      return new SeriesColumns(selection(schema), schema);
    }

    Optional<Settled.Names> settled(NodeParametersInput input) {
      return input
          .getInTable(0)
          .filter(table -> table.size() > 0 && table.size() <= MOST_ROWS)
          .map(InputTable::new)
          .map(table -> Settled.names(selection(table.schema()), table));
    }
  }

  /** Automatic, or a column that can hold a series, in a dialog with a time column. */
  public static class Values implements ColumnChoicesProvider {
    private final Fields fields = new Fields();

    @Override
    public void init(StateProviderInitializer dialog) {
      fields.follow(dialog);
      fields.time = dialog.computeFromValueSupplier(TimeField.class);
    }

    /** Whether a column can be chosen. */
    protected boolean offers(Column column) {
      return column.type().holdsSeries();
    }

    @Override
    public final List<TypedStringChoice> computeState(NodeParametersInput input) {
      return ColumnChoices.list(
          input,
          this::offers,
          ColumnChoices.automatic(
              input,
              schema ->
                  fields
                      .settled(input)
                      .map(Settled.Names::value)
                      .or(() -> Optional.of(candidates(schema)))));
    }

    private String candidates(Schema schema) {
      SeriesColumns columns = fields.columns(schema);
      List<String> names = columns.names();
      if (names.size() == 1 || columns.valueColumn().type() == Column.Type.VECTOR) {
        return names.get(0);
      }
      return "first measurement of "
          + String.join(", ", names.subList(0, NAMES_SHOWN))
          + (names.size() > NAMES_SHOWN ? ", …" : "");
    }
  }

  /** The same beside a second column. */
  public static class PairedValues extends Values {
    @Override
    public final void init(StateProviderInitializer dialog) {
      super.init(dialog);
      super.fields.second = dialog.computeFromValueSupplier(SecondField.class);
    }
  }

  /** The same for a node that writes into the column, and so has to pick it without the rows. */
  static final class ChangedValues implements ColumnChoicesProvider {
    private final Fields fields = new Fields();

    @Override
    public void init(StateProviderInitializer dialog) {
      fields.follow(dialog);
      fields.second = dialog.computeFromValueSupplier(SecondField.class);
    }

    @Override
    public List<TypedStringChoice> computeState(NodeParametersInput input) {
      return ColumnChoices.list(
          input,
          column -> column.type().holdsSeries(),
          ColumnChoices.automatic(
              input, schema -> Optional.of(fields.columns(schema).valueColumn().name())));
    }
  }

  /** Automatic, none, or a column that could hold times. */
  static final class Times implements ColumnChoicesProvider {
    private final Fields fields = new Fields();

    @Override
    public void init(StateProviderInitializer dialog) {
      fields.follow(dialog);
    }

    @Override
    public List<TypedStringChoice> computeState(NodeParametersInput input) {
      return ColumnChoices.list(
          input,
          column -> column.type() != Column.Type.VECTOR,
          ColumnChoices.automatic(input, schema -> fields.settled(input).map(Times::shown)),
          ColumnChoices.none());
    }

    private static String shown(Settled.Names names) {
      return names.time().isEmpty()
          ? "row order"
          : "row order, checked against " + String.join(", ", names.time());
    }
  }

  /** Names the automatic group columns, if there are any. */
  static final class Groups implements StateProvider<Optional<TextMessage.Message>> {
    private final Fields fields = new Fields();

    @Override
    public void init(StateProviderInitializer dialog) {
      fields.follow(dialog);
    }

    @Override
    public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
      return fields.grouping.get() == Grouping.CHOSEN
          ? Optional.empty()
          : ColumnChoices.resolved(input, schema -> message(input, schema));
    }

    private Optional<TextMessage.Message> message(NodeParametersInput input, Schema schema) {
      Optional<List<String>> settled = fields.settled(input).map(Settled.Names::groups);
      List<String> names =
          settled.orElseGet(
              () ->
                  fields.columns(schema).keyColumns().stream()
                      .map(Column::name)
                      .filter(name -> schema.indexOf(name) >= 0)
                      .toList());
      if (names.isEmpty()) {
        return Optional.empty();
      }
      boolean sure = settled.isPresent() || names.equals(List.of(Columns.REALIZATION.name()));
      return Optional.of(
          new TextMessage.Message(
              "Grouped by " + String.join(", ", names),
              sure ? "" : "Unless the rows show a column to be a measurement.",
              TextMessage.MessageType.INFO));
    }
  }
}
