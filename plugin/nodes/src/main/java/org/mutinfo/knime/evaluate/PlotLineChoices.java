package org.mutinfo.knime.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.mutinfo.core.table.Column;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.table.Specs;

/** The columns that can tell Plot's lines apart, given its input and what else its dialog says. */
final class PlotLineChoices implements ColumnChoicesProvider {
  private Supplier<String> value = () -> ColumnChoices.AUTOMATIC;
  private Supplier<String> lag = () -> ColumnChoices.AUTOMATIC;
  private Supplier<PlotParameters.Axis> axis = () -> PlotParameters.Axis.AUTOMATIC;

  static final class ValueColumn implements ParameterReference<String> {}

  static final class Along implements ParameterReference<PlotParameters.Axis> {}

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    value = initializer.computeFromValueSupplier(ValueColumn.class);
    lag = initializer.computeFromValueSupplier(ResultChoices.LagField.class);
    axis = initializer.computeFromValueSupplier(Along.class);
  }

  @Override
  public List<TypedStringChoice> computeState(NodeParametersInput input) {
    PlotParameters settings = new PlotParameters();
    settings.valueColumn = value.get();
    settings.lagColumn = lag.get();
    settings.axis = axis.get();
    List<String> names =
        ColumnChoices.resolved(
                input, schema -> Optional.of(settings.create().apply(schema).lineChoices(schema)))
            .orElse(List.of());
    List<TypedStringChoice> columns = ColumnChoices.list(input, column -> true);
    // A lag column of another name is known to the plot as lag.
    return names.stream()
        .map(
            name ->
                columns.stream()
                    .filter(column -> column.id().equals(name))
                    .findFirst()
                    .orElseGet(
                        () ->
                            TypedStringChoice.fromColSpec(
                                Specs.spec(new Column(name, Column.Type.INT)))))
        .toList();
  }
}
