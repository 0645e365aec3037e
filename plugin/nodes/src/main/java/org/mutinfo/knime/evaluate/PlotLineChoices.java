package org.mutinfo.knime.evaluate;

import java.util.List;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.mutinfo.core.InputException;
import org.mutinfo.knime.dialog.ColumnChoices;
import org.mutinfo.knime.table.Specs;

/** The columns that can tell Plot's lines apart, given its input and what else its dialog says. */
final class PlotLineChoices implements StringChoicesProvider {
  private Supplier<String> value = () -> ColumnChoices.AUTOMATIC;
  private Supplier<String> lag = () -> ColumnChoices.AUTOMATIC;
  private Supplier<PlotParameters.Axis> axis = () -> PlotParameters.Axis.AUTOMATIC;

  static final class ValueColumn implements ParameterReference<String> {}

  static final class LagColumn implements ParameterReference<String> {}

  static final class Along implements ParameterReference<PlotParameters.Axis> {}

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    value = initializer.computeFromValueSupplier(ValueColumn.class);
    lag = initializer.computeFromValueSupplier(LagColumn.class);
    axis = initializer.computeFromValueSupplier(Along.class);
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    PlotParameters settings = new PlotParameters();
    settings.valueColumn = value.get();
    settings.lagColumn = lag.get();
    settings.axis = axis.get();
    try {
      return input.getInTableSpec(0).map(Specs::schema).stream()
          .flatMap(schema -> settings.create().apply(schema).lineChoices(schema).stream())
          .map(name -> new StringChoice(name, name))
          .toList();
    } catch (InputException undrawable) {
      // The node says why when the dialog is applied.
      return List.of();
    }
  }
}
