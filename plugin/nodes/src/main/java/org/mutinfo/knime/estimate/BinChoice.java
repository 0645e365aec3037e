package org.mutinfo.knime.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mutinfo.core.InputException;
import org.mutinfo.core.estimator.BinRule;
import org.mutinfo.core.estimator.Bins;
import org.mutinfo.knime.dialog.CommaList;
import org.mutinfo.knime.dialog.ListPatterns;

/**
 * The bins of a histogram: rules from a list and typed numbers, saved together as {@code 8,scott}.
 */
final class BinChoice implements NodeParameters {
  private static final String KEY = "bins";

  @Widget(
      title = "Bin rules",
      description =
          """
      A rule works the number of bins along each axis out from the n values of each series. Each rule gives an
      estimate. One flow variable sets both rules and numbers, as in <tt>8,16,scott</tt>.
      <ul>
      <li><tt>cochran</tt>: √(n/5), which puts five pairs into a cell on average.</li>
      <li><tt>sturges</tt>: log₂ n + 1, which gives few bins.</li>
      <li><tt>scott</tt>: a bin width from the standard deviation.</li>
      <li><tt>freedman-diaconis</tt>: a bin width from the interquartile range.</li>
      <li><tt>knuth</tt>: the number that is most probable in a Bayesian model of the histogram.</li>
      </ul>""")
  @ChoicesProvider(Rules.class)
  String[] rules = {BinRule.COCHRAN.word()};

  @Widget(
      title = "Fixed numbers of bins",
      description =
          "Numbers of bins along each axis, such as <tt>16</tt> or <tt>8,16,32</tt>. Each gives an estimate, beside those of any rules.")
  @TextInputWidget(
      placeholder = "None. Example: 8,16",
      patternValidation = ListPatterns.OptionalCounts.class)
  String numbers = "";

  /** The text that was loaded. It orders the output's rows until a control is changed. */
  String loaded = "";

  private static BinChoice of(String text) {
    Map<Boolean, List<String>> words =
        Stream.of(CommaList.split(text.toLowerCase(Locale.ROOT)))
            .collect(Collectors.partitioningBy(entry -> entry.matches("\\p{L}.*")));
    BinChoice choice = new BinChoice();
    choice.rules = words.getOrDefault(true, List.of()).toArray(String[]::new);
    choice.numbers = String.join(",", words.getOrDefault(false, List.of()));
    choice.loaded = text;
    return choice;
  }

  private String text() {
    BinChoice before = of(loaded);
    if (Arrays.equals(rules, before.rules) && numbers.equals(before.numbers)) {
      return loaded;
    }
    return Stream.concat(Stream.of(numbers.strip()), Stream.of(rules))
        .filter(entry -> !entry.isEmpty())
        .collect(Collectors.joining(","));
  }

  List<Bins> bins() {
    if (text().isBlank()) {
      throw new InputException("Choose a bin rule, or give a number of bins.");
    }
    return Bins.parse(text());
  }

  static final class Rules implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Stream.of(BinRule.values())
          .map(rule -> new StringChoice(rule.word(), label(rule)))
          .toList();
    }

    private static String label(BinRule rule) {
      return switch (rule) {
        case COCHRAN -> "Cochran: five pairs in a cell";
        case STURGES -> "Sturges: few bins";
        case SCOTT -> "Scott: by standard deviation";
        case FREEDMAN_DIACONIS -> "Freedman-Diaconis: by quartiles";
        case KNUTH -> "Knuth: the most probable";
      };
    }
  }

  static final class AsText implements NodeParametersPersistor<BinChoice> {
    @Override
    public BinChoice load(NodeSettingsRO settings) throws InvalidSettingsException {
      return of(Objects.requireNonNullElse(settings.getString(KEY), ""));
    }

    @Override
    public void save(BinChoice choice, NodeSettingsWO settings) {
      settings.addString(KEY, choice.text());
    }

    @Override
    public String[][] getConfigPaths() {
      return new String[][] {{KEY}};
    }
  }
}
