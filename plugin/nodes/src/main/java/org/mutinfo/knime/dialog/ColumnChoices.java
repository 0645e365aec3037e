package org.mutinfo.knime.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Schema;
import org.mutinfo.knime.table.Specs;

/** The entries of the column lists in dialogs, and what a saved entry means. */
public final class ColumnChoices {
  /** Stands for the column that the core picks, anew for every input. */
  public static final String AUTOMATIC = "<automatic>";

  /** Stands for no column. */
  public static final String NONE = "<none>";

  /** The end of the description of an include and exclude list. */
  public static final String FILTER_HELP =
      " Groups, clocks and counters are left out even if they are included. A String flow variable can give the pattern, as in <tt>a|b</tt> under Regex.";

  private ColumnChoices() {}

  /**
   * The names that a list includes among the columns that pass a test, or null without an input.
   */
  public static @Nullable List<String> included(
      ColumnFilter filter, @Nullable Schema input, Predicate<Column.Type> test) {
    if (input == null) {
      return null;
    }
    List<DataColumnSpec> choices = specs(input, test);
    List<String> names = new ArrayList<>(List.of(filter.filter(choices)));
    // A String flow variable arrives as one absent name. Those that stay absent are refused later.
    names.addAll(
        Objects.requireNonNull(Grouping.CHOSEN.columns(filter.getMissingSelected(choices), input)));
    return names;
  }

  private static List<DataColumnSpec> specs(Schema input, Predicate<Column.Type> test) {
    return input.columns().stream()
        .filter(column -> test.test(column.type()))
        .map(Specs::spec)
        .toList();
  }

  /** Those columns of the first input that pass a test, for an include and exclude list. */
  public static List<DataColumnSpec> specs(NodeParametersInput input, Predicate<Column.Type> test) {
    return input.getInTableSpec(0).map(spec -> specs(Specs.schema(spec), test)).orElse(List.of());
  }

  /** The column's name, or null for the special entry and for an empty flow variable. */
  public static @Nullable String chosen(@Nullable String entry, String special) {
    return entry == null || entry.isEmpty() || entry.equals(special) ? null : entry;
  }

  /** The special entries, then those columns of the first input that pass a test. */
  private static List<StringChoice> list(
      NodeParametersInput input, Predicate<Column.Type> test, StringChoice... special) {
    Stream<StringChoice> columns =
        input.getInTableSpec(0).stream()
            .flatMap(spec -> Specs.schema(spec).columns().stream())
            .filter(column -> test.test(column.type()))
            .map(column -> new StringChoice(column.name(), column.name()));
    return Stream.concat(Arrays.stream(special), columns).toList();
  }

  /** Automatic, or a column that can hold a series. */
  public static final class Values implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return list(input, Column.Type::holdsSeries, new StringChoice(AUTOMATIC, "(automatic)"));
    }
  }

  /** Automatic, or a column of numbers. */
  public static final class Numbers implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return list(input, Column.Type::isNumber, new StringChoice(AUTOMATIC, "(automatic)"));
    }
  }

  /** None, or a column that can hold a series. */
  public static final class OptionalValues implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return list(input, Column.Type::holdsSeries, new StringChoice(NONE, "(none)"));
    }
  }

  /** The columns that can hold a series. */
  public static final class ManyValues implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return specs(input, Column.Type::holdsSeries);
    }
  }

  /** Automatic, none, or a column that could hold times. */
  public static final class Times implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return list(
          input,
          type -> type != Column.Type.VECTOR,
          new StringChoice(AUTOMATIC, "(automatic)"),
          new StringChoice(NONE, "(none)"));
    }
  }

  /** The columns that can tell groups apart. */
  public static final class Keys implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return list(input, type -> type != Column.Type.VECTOR);
    }
  }
}
