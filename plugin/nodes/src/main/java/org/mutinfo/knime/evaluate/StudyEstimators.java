package org.mutinfo.knime.evaluate;

import java.util.Locale;
import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/** The names of the estimators whose controls the study's dialog shows, in one text. */
final class StudyEstimators implements StateProvider<String> {
  private Supplier<MonteCarloStudyParameters.Design> design =
      () -> MonteCarloStudyParameters.Design.CUSTOM;
  private Supplier<String[]> names = () -> new String[0];

  @Override
  public void init(StateProviderInitializer dialog) {
    dialog.computeBeforeOpenDialog();
    design = dialog.computeFromValueSupplier(MonteCarloStudyParameters.PresetField.class);
    names = dialog.computeFromValueSupplier(Field.class);
  }

  @Override
  public String computeState(NodeParametersInput input) {
    return design.get() == MonteCarloStudyParameters.Design.PAPER
        ? ""
        : String.join(",", names.get()).replace(" ", "").toLowerCase(Locale.ROOT);
  }

  /** Marks the list of chosen estimators. */
  static final class Field implements ParameterReference<String[]> {}

  /** The text follows from other settings, so it is none itself. */
  static final class Unsaved implements NodeParametersPersistor<String> {
    @Override
    public String load(NodeSettingsRO settings) {
      return "";
    }

    @Override
    public void save(String derived, NodeSettingsWO settings) {}

    @Override
    public String[][] getConfigPaths() {
      return new String[0][];
    }
  }
}
