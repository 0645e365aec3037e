package org.mutinfo.knime.evaluate;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.system.Systems;
import org.mutinfo.knime.dialog.CommaList;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;

/** The settings of the nodes that run the systems themselves. */
abstract class SystemParameters {
  static final String NOISE_HELP =
      """
      The standard deviations of the noise, as multiples of the series' own, in a list such as <tt>0.2,0.4</tt>: 0.2 is 20%.""";

  static final String LAGS_HELP =
      """
      The distances in rows between the two values of a pair, as a list: <tt>1..10</tt>, <tt>1,2,5</tt> or, in steps, <tt>5..50:5</tt>.""";

  @Widget(
      title = "Systems",
      description =
          """
      The systems to run, with the constants that their generator nodes start with. A String flow variable lists
      them as the column <i>system</i> holds them: <tt>henon,ikeda,mackey-glass-17,lorenz,rossler,ar1</tt>.""")
  @ChoicesProvider(Choices.class)
  @ValueReference(SystemsField.class)
  @Persistor(AsText.class)
  @Effect(predicate = MonteCarloStudyParameters.IsPaper.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Series.class)
  String[] system = {Henon.STANDARD.label()};

  @Widget(
      title = "Further systems, with other constants",
      description =
          """
      Run after those above, and separated by commas. Set up a generator node and copy its column <i>system</i>, or
      write the constants that differ after semicolons, as in <tt>henon;a=1.2,mackey-glass-23</tt>. They are:
      <ul>
      <li><tt>henon</tt>: a, b, observable.</li>
      <li><tt>ikeda</tt>: u, p, kappa, alpha, observable.</li>
      <li><tt>mackey-glass-</tt> and the delay: sampling, beta, gamma, exponent.</li>
      <li><tt>lorenz</tt>: sigma, rho, beta, sampling, observable.</li>
      <li><tt>rossler</tt>: a, b, c, sampling, observable.</li>
      <li><tt>ar1</tt>: phi.</li>
      </ul>""",
      advanced = true)
  @TextInputWidget(
      placeholder = "None. Example: ar1;phi=0.5",
      patternValidation = ListPatterns.SystemLabels.class)
  @Effect(predicate = MonteCarloStudyParameters.IsPaper.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Series.class)
  String furtherSystems = "";

  final List<DynamicalSystem> systems() {
    return Systems.parseList(
        Stream.concat(Stream.of(system), Stream.of(CommaList.split(furtherSystems)))
            .collect(Collectors.joining(",")));
  }

  static final class SystemsField implements ParameterReference<String[]> {}

  static final class AsText extends CommaList {
    AsText() {
      super("system");
    }
  }

  static final class Choices implements StringChoicesProvider {
    private Supplier<String[]> picked = () -> new String[0];

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      picked = dialog.computeFromValueSupplier(SystemsField.class);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return CommaList.choices(
          List.of(
              new StringChoice("henon", "Hénon map"),
              new StringChoice("ikeda", "Ikeda map"),
              new StringChoice("mackey-glass-17", "Mackey-Glass, delay 17"),
              new StringChoice("mackey-glass-30", "Mackey-Glass, delay 30"),
              new StringChoice("mackey-glass-100", "Mackey-Glass, delay 100"),
              new StringChoice("lorenz", "Lorenz system"),
              new StringChoice("rossler", "Rössler system"),
              new StringChoice("ar1", "AR(1) process")),
          picked.get());
    }
  }
}
