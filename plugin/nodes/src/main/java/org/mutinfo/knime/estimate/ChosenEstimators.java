package org.mutinfo.knime.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.mutinfo.core.estimator.EstimatorKind;

/** The two fields of a node's dialog that decide which of the {@link EstimatorControls} show. */
public final class ChosenEstimators {
  private ChosenEstimators() {}

  /** Marks the field with the estimator's name, or with several separated by commas. */
  public static final class Names implements ParameterReference<String> {}

  /** Marks the field with the {@link EstimatorText}. */
  public static final class Text implements ParameterReference<String> {}

  /** True while a chosen name matches a pattern, and no text replaces the controls. */
  abstract static class Include implements EffectPredicateProvider {
    private final String names;

    Include(String names) {
      this.names = names;
    }

    @Override
    public final EffectPredicate init(PredicateInitializer fields) {
      return fields
          .getString(Names.class)
          .matchesPattern("(^|,)(" + names + ")(,|$)")
          .and(fields.getString(Text.class).matchesPattern("^\\s*$"));
    }
  }

  /** The estimators, saved by the names that the column {@code estimator} holds. */
  public static final class Choices implements StringChoicesProvider {
    private static final String FIRST = "auto";

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return EstimatorKind.all().stream()
          .map(EstimatorKind::name)
          .sorted(Comparator.comparing(name -> !name.equals(FIRST)))
          .map(name -> new StringChoice(name, label(name)))
          .toList();
    }

    private static String label(String name) {
      return switch (name) {
        case FIRST -> "Automatic";
        case "knn" -> "k-NN";
        case "bspline" -> "B-Spline";
        case "fraser-swinney" -> "Fraser-Swinney";
        default -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
      };
    }
  }

  /** Says why the controls are gone, since the text that replaces them is an advanced setting. */
  static final class TextNotice implements StateProvider<Optional<TextMessage.Message>> {
    private Supplier<String> text = () -> "";

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      text = dialog.computeFromValueSupplier(Text.class);
    }

    @Override
    public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
      return Optional.of(text.get())
          .filter(typed -> !typed.isBlank())
          .map(
              typed ->
                  new TextMessage.Message(
                      "Set as text: " + typed,
                      "To use the controls instead, empty “"
                          + EstimatorText.TITLE
                          + "” among the advanced settings.",
                      TextMessage.MessageType.INFO));
    }
  }

  /** True while any estimator is chosen. */
  static final class Exist implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getString(Names.class).matchesPattern(".");
    }
  }
}
