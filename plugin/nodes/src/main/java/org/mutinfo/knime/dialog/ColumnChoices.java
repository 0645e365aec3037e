package org.mutinfo.knime.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.mutinfo.core.InputException;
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

  /**
   * The special entries, then those columns of the first input that pass a test, with their types.
   */
  public static List<TypedStringChoice> list(
      NodeParametersInput input, Predicate<Column> test, TypedStringChoice... special) {
    Stream<TypedStringChoice> columns =
        input.getInTableSpec(0).stream()
            .flatMap(spec -> Specs.schema(spec).columns().stream())
            .filter(test)
            .map(column -> TypedStringChoice.fromColSpec(Specs.spec(column)));
    return Stream.concat(Arrays.stream(special), columns).toList();
  }

  /** The entry for no column. */
  public static TypedStringChoice none() {
    return new TypedStringChoice(NONE, "(none)", null);
  }

  /** The entry for the core's pick, which says what that is wherever {@link #resolved} can. */
  public static TypedStringChoice automatic(
      NodeParametersInput input, Function<Schema, Optional<String>> pick) {
    String shown = resolved(input, pick).map(name -> ": " + name).orElse("");
    return new TypedStringChoice(AUTOMATIC, "(automatic" + shown + ")", null);
  }

  /** What follows from the first input's columns. Empty without them, or if they are refused. */
  public static <T> Optional<T> resolved(
      NodeParametersInput input, Function<Schema, Optional<T>> pick) {
    try {
      return input.getInTableSpec(0).map(Specs::schema).flatMap(pick);
    } catch (InputException refusal) {
      // The node says why when the dialog is applied.
      return Optional.empty();
    }
  }

  /** None, or a column that can hold a series. */
  public static final class OptionalValues implements ColumnChoicesProvider {
    @Override
    public List<TypedStringChoice> computeState(NodeParametersInput input) {
      return list(input, column -> column.type().holdsSeries(), none());
    }
  }

  /** The columns that can hold a series. */
  public static final class ManyValues implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return specs(input, Column.Type::holdsSeries);
    }
  }

  /** The columns that can tell groups apart. */
  public static final class Keys implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return specs(input, type -> type != Column.Type.VECTOR);
    }
  }
}
