package org.mutinfo.knime.evaluate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.table.Sink;
import org.mutinfo.knime.dialog.Grouping;
import org.mutinfo.knime.dialog.ListPatterns;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.SeedText;
import org.mutinfo.knime.dialog.UnitChoice;
import org.mutinfo.knime.estimate.ChosenEstimators;
import org.mutinfo.knime.estimate.EstimatorControls;
import org.mutinfo.knime.estimate.EstimatorText;
import org.mutinfo.knime.shell.CoreParameters;
import org.mutinfo.knime.shell.Job;

/** The settings of the node Monte-Carlo Study. */
@LoadDefaultsForAbsentFields
final class MonteCarloStudyParameters extends SystemParameters implements CoreParameters<Job> {
  @Widget(
      title = "Study",
      description = "Which systems, lengths, noise levels and estimators are run.")
  @ValueSwitchWidget
  @ValueReference(PresetField.class)
  Design preset = Design.CUSTOM;

  @Widget(
      title = "Lengths",
      description = "The numbers of values in a series, as a list such as <tt>256,1024,4096</tt>.")
  @TextInputWidget(patternValidation = ListPatterns.Counts.class)
  @Effect(predicate = IsPaper.class, type = EffectType.HIDE)
  @Layout(Sections.Series.class)
  String length = Preset.SMALL.lengths();

  @Widget(title = "Noise levels", description = NOISE_HELP + " Level 0 is no noise.")
  @TextInputWidget(patternValidation = ListPatterns.Amounts.class)
  @Effect(predicate = IsPaper.class, type = EffectType.HIDE)
  @Layout(Sections.Series.class)
  String noise = Preset.SMALL.noises();

  @Widget(
      title = "Realizations",
      description = "The number of independent series of each system and length.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = IsPaper.class, type = EffectType.HIDE)
  @Layout(Sections.Series.class)
  int realizations = Preset.SMALL.realizations();

  @Widget(
      title = "Reference length (0 for none)",
      description =
          """
      The length of one further, long series of each system and noise level, whose estimates go to the second
      output. They show where each estimator is heading, which need not be the true value.""")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = IsPaper.class, type = EffectType.HIDE)
  @Layout(Sections.Series.class)
  int referenceLength = Preset.SMALL.referenceLength();

  @Widget(
      title = "Realizations (published study)",
      description = "The published study has 1000, which takes hours. Start with 10.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = IsPaper.class, type = EffectType.SHOW)
  @Layout(Sections.Series.class)
  int paperRealizations = Preset.PAPER.realizations();

  @Widget(
      title = "Reference length (published study)",
      description = "The length of the long series behind the second output, or 0 for none.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = IsPaper.class, type = EffectType.SHOW)
  @Layout(Sections.Series.class)
  int paperReferenceLength = Preset.PAPER.referenceLength();

  @Widget(
      title = SeedText.TITLE,
      description = SeedText.HELP + "It picks the series and their noise.")
  @Layout(Sections.Series.class)
  int seed = RandomStream.DEFAULT_SEED;

  @Widget(title = "Lags", description = LAGS_HELP)
  @TextInputWidget(patternValidation = ListPatterns.Counts.class)
  @Layout(Sections.Estimate.class)
  String lags = Preset.SMALL.lags();

  @Widget(
      title = "Estimators",
      description =
          "The estimators to compare. Each has a node of its own, whose description explains it."
              + Grouping.VARIABLE_HELP)
  @ChoicesProvider(ChosenEstimators.Choices.class)
  @ValueReference(StudyEstimators.Field.class)
  @Effect(predicate = IsPaper.class, type = EffectType.HIDE)
  @Layout(Sections.Estimate.class)
  String[] estimators = Preset.SMALL.estimators().split(",", -1);

  /** KNIME can show a control by what a text holds, but not by what a list holds. */
  @ValueProvider(StudyEstimators.class)
  @ValueReference(ChosenEstimators.Names.class)
  @Persistor(StudyEstimators.Unsaved.class)
  String shownEstimators = "";

  @Layout(Sections.Estimators.class)
  EstimatorControls options = new EstimatorControls();

  @Widget(
      title = EstimatorText.TITLE,
      description =
          EstimatorText.HELP
              + " An entry goes to every chosen estimator that has such a setting, and <tt>bspline.bins=10</tt> to that one alone.",
      advanced = true)
  @TextInputWidget(placeholder = EstimatorText.PLACEHOLDER)
  @ValueReference(ChosenEstimators.Text.class)
  @Effect(predicate = IsPaper.class, type = EffectType.HIDE)
  @Layout(Sections.Estimate.class)
  String estimatorSettings = "";

  @Widget(title = "Unit", description = UnitChoice.HELP)
  @ValueSwitchWidget
  @Layout(Sections.Output.class)
  UnitChoice unit = UnitChoice.NATS;

  @Widget(
      title = "Write every realization's estimates",
      description =
          """
      Fills the third output. It has as many rows as the summary for each realization: about 70 million for the published study.""")
  @Layout(Sections.Output.class)
  boolean writeEstimates = false;

  @Override
  public Job create() {
    Study study = preset == Design.PAPER ? paperStudy() : customStudy();
    int longLength = preset == Design.PAPER ? paperReferenceLength : referenceLength;
    Study reference = longLength == 0 ? null : study.reference(longLength);
    if (writeEstimates) {
      Limits.outputRows((double) study.summaryRows() * study.grid().realizations().count());
    }
    return new Job(
        List.of(study.schema(), study.schema(), Study.ESTIMATES),
        (sinks, run) -> run(study, reference, sinks, run),
        study.cautions());
  }

  private void run(Study study, @Nullable Study reference, List<Sink> sinks, Run run) {
    double share = 1;
    if (reference != null) {
      // Refused now, and not hours later when its turn comes.
      reference.checkMemory();
      share = study.cost() / (study.cost() + reference.cost());
    }
    study.run(sinks.get(0), writeEstimates ? sinks.get(2) : null, run.part(share));
    if (reference != null) {
      reference.run(sinks.get(1), run.part(1 - share));
    }
  }

  private Study customStudy() {
    Grid grid =
        new Grid(
            systems(),
            NumberList.integers("Lengths", length, 1, Limits.LENGTH),
            NumberList.decimals("Noise levels", noise),
            Realizations.upTo(realizations),
            seed);
    List<String> names = NumberList.entries("Estimators", String.join(",", estimators));
    return new Study(
        grid, options.estimators(names, estimatorSettings), NumberList.lags(lags), unit.unit());
  }

  private Study paperStudy() {
    Study paper = Preset.PAPER.study();
    Grid cells = paper.grid();
    Grid grid =
        new Grid(
            cells.systems(),
            cells.lengths(),
            cells.noises(),
            Realizations.upTo(paperRealizations),
            seed);
    return new Study(grid, paper.estimators(), NumberList.lags(lags), unit.unit());
  }

  enum Design {
    @Label(value = "Custom", description = "Those that you list.")
    CUSTOM,
    @Label(
        value = "Published study",
        description =
            """
        Those of Papana and Kugiumtzis, <i>Evaluation of mutual information estimators on nonlinear dynamic
        systems</i>: Hénon, Ikeda, and Mackey-Glass with delays 17, 30 and 100; lengths 256 to 8192; noise levels
        0, 0.2, 0.4 and 0.8; five estimators with 58 settings in all. They used the lags 1 to 10.""")
    PAPER
  }

  static final class PresetField implements ParameterReference<Design> {}

  /** Never true in a dialog that has no presets. */
  static final class IsPaper implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.isMissing(PresetField.class)
          ? fields.never()
          : fields.getEnum(PresetField.class).isOneOf(Design.PAPER);
    }
  }
}
