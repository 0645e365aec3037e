package org.mutinfo.knime.estimate;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.knime.dialog.Sections;
import org.mutinfo.knime.dialog.TransformChoice;

/**
 * Every estimator's settings, for a node that lets its user choose among them. Such a node holds
 * this at {@link Sections.Estimators}, and marks its fields for {@link ChosenEstimators}.
 *
 * <p>An estimator's own node takes the wording, the bounds and the making of the estimator from the
 * same classes. It repeats only the fields, because its keys were released without a group round
 * them.
 */
@LoadDefaultsForAbsentFields
public final class EstimatorControls implements NodeParameters {
  @TextMessage(ChosenEstimators.TextNotice.class)
  @Effect(predicate = ChosenEstimators.Exist.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Estimate.class)
  @Nullable Void notice;

  @Widget(
      title = "Transform",
      description = TransformChoice.HELP + " The automatic estimator always uses them.")
  @ValueSwitchWidget
  @Effect(predicate = IsClassical.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Estimate.class)
  TransformChoice transform = TransformChoice.NONE;

  HistogramControls histogram = new HistogramControls();
  AdaptiveControls adaptive = new AdaptiveControls();
  KnnControls knn = new KnnControls();
  KernelControls kernel = new KernelControls();
  BSplineControls bspline = new BSplineControls();
  EdgeworthControls edgeworth = new EdgeworthControls();

  /**
   * The named estimators, as an {@link EstimatorText} sets them or, if that is blank, these
   * controls.
   */
  public List<Estimator> estimators(List<String> names, String text) {
    if (!text.isBlank()) {
      return EstimatorText.parse(names, text);
    }
    return names.stream()
        .map(EstimatorKind::named)
        .distinct()
        .map(kind -> untransformed(kind).on(transform.transform()))
        .toList();
  }

  private Estimator untransformed(EstimatorKind kind) {
    return switch (kind.name()) {
      case "equidistant" -> histogram.equidistant();
      case "equiprobable" -> histogram.equiprobable();
      case "adaptive" -> adaptive.estimator();
      case "knn" -> knn.estimator();
      case "kernel" -> kernel.estimator();
      case "bspline" -> bspline.estimator();
      case "edgeworth" -> edgeworth.estimator();
      default -> kind.create(Map.of());
    };
  }

  static final class IsClassical extends ChosenEstimators.Include {
    IsClassical() {
      super("(?!auto(,|$))[^,]+");
    }
  }
}
