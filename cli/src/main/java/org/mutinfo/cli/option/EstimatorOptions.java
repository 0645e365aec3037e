package org.mutinfo.cli.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The flag {@code --estimator}, and a flag for each option in the registry of estimators. */
public final class EstimatorOptions {
  private static final String DEFAULT = "knn";
  private static final int FIRST_IN_HELP = 300;

  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();
  private final OptionSpec choice;

  /** For a command that takes one estimator. */
  public EstimatorOptions() {
    this("NAME", DEFAULT);
  }

  /** For a command whose help gives {@code --estimator} this label and this default. */
  public EstimatorOptions(String label, String defaults) {
    choice =
        OptionSpec.builder("--estimator")
            .paramLabel(label)
            .type(String.class)
            .order(FIRST_IN_HELP)
            .description(names(EstimatorKind.all()) + ". Default: " + defaults + ".")
            .build();
    for (EstimatorKind kind : EstimatorKind.all()) {
      for (EstimatorKind.Option option : kind.options()) {
        flags.putIfAbsent(option.name(), flag(option, FIRST_IN_HELP + 1 + flags.size()));
      }
    }
  }

  @Spec
  void addTo(CommandSpec mixin) {
    mixin.addOption(choice);
    flags.values().forEach(mixin::addOption);
  }

  /** Whether the user gave any of these flags. */
  public boolean isGiven() {
    return choice.getValue() != null || !texts().isEmpty();
  }

  /** The one estimator. */
  public Estimator estimator() {
    List<Estimator> chosen = estimators(DEFAULT, Map.of());
    if (chosen.size() > 1) {
      throw new InputException("--estimator: this command takes one; 'study' takes a list.");
    }
    return chosen.get(0);
  }

  /**
   * The estimators, each with the flags that it takes. A flag that none takes is refused.
   *
   * @param defaults the list of names to use where the user gives none
   * @param presets by an estimator's name, the option texts to use where the user gives none
   */
  public List<Estimator> estimators(String defaults, Map<String, Map<String, String>> presets) {
    String given = choice.getValue();
    List<EstimatorKind> kinds =
        NumberList.entries("--estimator", given == null ? defaults : given).stream()
            .map(EstimatorKind::named)
            .distinct()
            .toList();
    Map<String, String> texts = texts();
    for (String option : texts.keySet()) {
      if (kinds.stream().noneMatch(kind -> kind.accepts(option))) {
        throw new InputException(
            String.format(
                "--%s does not apply to %s. It is for --estimator %s.",
                option,
                names(kinds),
                names(EstimatorKind.all().stream().filter(k -> k.accepts(option)).toList())));
      }
    }
    List<Estimator> estimators = new ArrayList<>();
    for (EstimatorKind kind : kinds) {
      Map<String, String> own = new HashMap<>(texts);
      own.keySet().removeIf(option -> !kind.accepts(option));
      presets.getOrDefault(kind.name(), Map.of()).forEach(own::putIfAbsent);
      estimators.add(kind.create(own));
    }
    return estimators;
  }

  private Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    flags.forEach(
        (name, flag) -> {
          if (!flag.originalStringValues().isEmpty()) {
            texts.put(name, String.valueOf(flag.<Object>getValue()));
          }
        });
    return texts;
  }

  private static OptionSpec flag(EstimatorKind.Option option, int order) {
    Map<String, List<EstimatorKind>> byHelp = new LinkedHashMap<>();
    for (EstimatorKind kind : EstimatorKind.all()) {
      for (EstimatorKind.Option same : kind.options()) {
        if (same.name().equals(option.name())) {
          byHelp.computeIfAbsent(same.help(), help -> new ArrayList<>()).add(kind);
        }
      }
    }
    OptionSpec.Builder flag =
        OptionSpec.builder("--" + option.name())
            .order(order)
            .description(
                byHelp.entrySet().stream()
                    .map(
                        e ->
                            "["
                                + (e.getValue().equals(EstimatorKind.all())
                                    ? "all"
                                    : names(e.getValue()))
                                + "] "
                                + e.getKey().replace("%", "%%"))
                    .toArray(String[]::new));
    return option.isSwitch()
        ? flag.type(boolean.class).build()
        : flag.type(String.class).paramLabel(option.value()).build();
  }

  private static String names(List<EstimatorKind> kinds) {
    return kinds.stream().map(EstimatorKind::name).collect(Collectors.joining(", "));
  }
}
