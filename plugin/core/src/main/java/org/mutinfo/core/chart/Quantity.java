package org.mutinfo.core.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.pipeline.Place;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.result.OtherTable;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** The column that a plot draws, and the columns that say what each of its values is about. */
final class Quantity {
  static final String MEAN = "mean";
  static final String MEDIAN = "median";

  static final String COLUMN = Place.COLUMN.name();
  static final String WITH = Place.WITH.name();
  static final String START = Place.START.name();
  static final String R = "r";
  private static final String REALIZATION = Columns.REALIZATION.name();
  private static final String LAG = Columns.LAG.name();
  private static final String LENGTH = Columns.LENGTH.name();
  private static final String REFERENCE = "reference";
  private static final String RMSE = "rmse";
  private static final Set<String> INFORMATION = Set.of(Columns.MI.name(), MEAN, MEDIAN);
  private static final Set<String> WITH_UNIT =
      Set.of(LAG, RMSE, "bias", "deviation", REFERENCE, "sd", "se", "q025", "q975", "range");

  final Schema schema;

  /** The columns that can go to the x axis, to the lines or to the panels. */
  final List<String> keys;

  /** Whether it is a table of pairs of columns, each at its own best lag. */
  final boolean pairs;

  final String name;
  private final ResultColumns columns;
  private final boolean perRealization;

  Quantity(Schema input, @Nullable String chosen) {
    schema = input;
    pairs =
        Stream.of(COLUMN, WITH, R).allMatch(column -> input.indexOf(column) >= 0)
            && input.indexOf(R) > input.indexOf(WITH);
    columns = new ResultColumns(input, chosen != null ? chosen : pairs ? R : telling(input));
    name = input.column(columns.value).name();
    perRealization =
        !pairs
            && (columns.kind == ResultColumns.Kind.ESTIMATES
                || columns.kind == ResultColumns.Kind.DELAYS);
    keys =
        Arrays.stream(columns.keysWithout())
            .filter(this::isKey)
            .mapToObj(c -> input.column(c).name())
            .toList();
  }

  private boolean isKey(int index) {
    String column = schema.column(index).name();
    if (Set.of(COLUMN, WITH, START).contains(column)) {
      return true;
    }

    if (pairs) { // All that follows the user's groups was found or chosen for each pair.
      return index < schema.indexOf(COLUMN) && !columns.isAmong(index, ResultColumns.METHOD);
    }
    if (columns.kind == ResultColumns.Kind.OTHER) {
      return !OtherTable.isValue(schema, index, columns.value);
    }
    return !(perRealization && column.equals(REALIZATION));
  }

  /** What a table of consistency, of sensitivity or of another's making is for; else null. */
  private static @Nullable String telling(Schema input) {
    if (input.indexOf(MEAN) < 0) {
      return input.indexOf(Columns.MI.name()) < 0 ? OtherTable.value(input) : null;
    }
    return input.indexOf(RMSE) >= 0 ? RMSE : input.indexOf("cv") >= 0 ? "range" : null;
  }

  /** The reference that a table of consistency holds beside its mean. */
  Optional<Quantity> ownReference() {
    return name.equals(MEAN) && schema.indexOf(RMSE) >= 0 && schema.indexOf(REFERENCE) >= 0
        ? Optional.of(new Quantity(schema, REFERENCE))
        : Optional.empty();
  }

  /** The mutual information of a table, whatever else it holds. */
  static Quantity information(Schema input) {
    Quantity found =
        new Quantity(
            input, input.indexOf(MEAN) >= 0 && input.indexOf(Columns.MI.name()) < 0 ? MEAN : null);
    if (!found.isInformation()) {
      throw new InputException("The table holds no curves of the mutual information.");
    }
    return found;
  }

  /** Summarizes several realizations. One alone keeps its own interval and threshold. */
  Rows rows(Table input, Run run) {
    boolean realized = perRealization && schema.indexOf(REALIZATION) >= 0;
    boolean several =
        realized
            && Rows.samples(input, List.of(REALIZATION), run.part(0.2)).values().stream()
                .anyMatch(cells -> cells.size() > 1);
    if (!several) {
      return new Rows(input, columns.value, keys);
    }
    Table summary = MemoryTable.of(new Aggregate(name, null), input, run.part(0.8));
    ResultColumns summarized = new ResultColumns(summary.schema(), MEAN);
    return new Rows(
        summary,
        summarized.value,
        Arrays.stream(summarized.keysWithout())
            .mapToObj(c -> summary.schema().column(c).name())
            .toList());
  }

  /** Whether it is I itself. A summary of delays has a mean too, but no lag. */
  boolean isInformation() {
    return (INFORMATION.contains(name) || OtherTable.isInformation(name)) && keys.contains(LAG);
  }

  /** The column along x, as far as the columns alone tell; {@link #COLUMN} for a map of them. */
  String xColumn(Plot.Axis axis) {
    String column = axis.name().toLowerCase(Locale.ROOT);
    if (axis == Plot.Axis.AUTOMATIC) {
      column =
          (name.equals(RMSE)
                  ? Stream.of(LENGTH, LAG)
                  : pairs ? Stream.of(START, COLUMN) : Stream.of(LAG, LENGTH, START, COLUMN))
              .filter(keys::contains)
              .findFirst()
              .orElse(LAG);
    }
    requireKey(column, "be the x axis");
    if (!Set.of(START, COLUMN).contains(column)
        && !schema.column(schema.require(column)).type().isNumber()) {
      throw new InputException("The column '" + column + "' must hold numbers to be the x axis.");
    }
    return column;
  }

  void requireKey(String column, String purpose) {
    if (!keys.contains(column)) {
      throw new InputException(
          String.format(
              "%s cannot %s, because the table's values are not listed by it. They are listed by:"
                  + " %s.",
              NumberList.quote(column),
              purpose,
              keys.isEmpty()
                  ? "nothing"
                  : String.join(", ", keys.stream().map(NumberList::quote).toList())));
    }
  }

  /** The y axis' name. */
  String label(String unit) {
    boolean central = INFORMATION.contains(name);
    String inUnit =
        unit.isEmpty() || !(central || WITH_UNIT.contains(name)) ? "" : " (" + unit + ")";
    if (name.equals(LAG) || (central && unit.equals(Aggregate.LAG_UNIT))) {
      return "delay (" + Aggregate.LAG_UNIT + ")";
    }
    if (central && !unit.isEmpty()) {
      return (name.equals(MEDIAN) ? "median " : "") + "mutual information" + inUnit;
    }
    if (pairs && name.equals(R)) {
      return "dependence r";
    }
    return (name.equals(RMSE) ? "RMSE" : name) + inUnit;
  }
}
