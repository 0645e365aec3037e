package org.mutinfo.core.estimator;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** The registry of estimators, for hosts that choose one by name and set it up from text. */
public final class EstimatorKind {
  private final String name;
  private final List<Option> options;
  private final Function<Map<String, String>, Estimator> factory;

  /**
   * An option of an estimator. Kinds that share an option's name also share its meaning.
   *
   * @param name the flag without its dashes
   * @param value a word for the value, such as {@code LIST}; empty for a switch, whose text is
   *     {@code true} or {@code false}
   * @param help what it sets, with its default
   */
  public record Option(String name, String value, String help) {
    /** Whether it takes no value on the command line. */
    public boolean isSwitch() {
      return value.isEmpty();
    }
  }

  EstimatorKind(
      String name, List<Option> options, Function<Map<String, String>, Estimator> factory) {
    this.name = name;
    this.options = Stream.concat(options.stream(), Stream.of(Transform.OPTION)).toList();
    this.factory = factory;
  }

  /** Every estimator. */
  public static List<EstimatorKind> all() {
    return List.of(
        Equidistant.KIND,
        Equiprobable.KIND,
        Adaptive.KIND,
        Knn.KIND,
        Kernel.KIND,
        BSpline.KIND,
        FraserSwinney.KIND,
        Edgeworth.KIND,
        Auto.KIND);
  }

  /** The kind with this name, in any letter case. */
  public static EstimatorKind named(String name) {
    for (EstimatorKind kind : all()) {
      if (kind.name.equalsIgnoreCase(name.strip())) {
        return kind;
      }
    }
    String names = all().stream().map(EstimatorKind::name).collect(Collectors.joining(", "));
    throw new InputException(
        "There is no estimator " + NumberList.quote(name) + ". Choose from: " + names + ".");
  }

  /** The text of the {@code estimator} column. */
  public String name() {
    return name;
  }

  /** The options that it takes. */
  public List<Option> options() {
    return options;
  }

  /** Whether it takes the option with this name. */
  public boolean accepts(String option) {
    return options.stream().anyMatch(candidate -> candidate.name().equals(option));
  }

  /** The estimator with these option texts, and defaults for the rest. Others are refused. */
  public Estimator create(Map<String, String> texts) {
    for (String option : texts.keySet().stream().sorted().toList()) {
      if (!accepts(option)) {
        throw new InputException(
            "The estimator " + name + " has no option " + NumberList.quote(option) + ".");
      }
    }
    return factory
        .apply(texts)
        .on(Transform.parse(texts.getOrDefault(Transform.OPTION.name(), "none")));
  }

  @Override
  public String toString() {
    return name;
  }
}
