package org.mutinfo.core.chart;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Table;

/** The column that a plot draws, and the columns that say what each of its values is about. */
final class Quantity {
  static final String MEAN = "mean";
  static final String MEDIAN = "median";

  private static final String LAG = Columns.LAG.name();
  private static final String LENGTH = Columns.LENGTH.name();
  private static final String REFERENCE = "reference";
  private static final String RMSE = "rmse";
  private static final Set<String> INFORMATION = Set.of(Columns.MI.name(), MEAN, MEDIAN);
  private static final Set<String> WITH_UNIT =
      Set.of(LAG, RMSE, "bias", "deviation", REFERENCE, "sd", "se", "q025", "q975", "range");

  /** The columns once realizations are summarized. */
  final Schema schema;

  /** The position in {@link #schema} of what is drawn. */
  final int value;

  final List<String> keys;

  private final String name;
  private final @Nullable Aggregate aggregate;

  Quantity(Schema input, @Nullable String chosen) {
    ResultColumns columns = new ResultColumns(input, chosen == null ? telling(input) : chosen);
    name = input.column(columns.value).name();
    boolean perRealization =
        columns.kind == ResultColumns.Kind.ESTIMATES || columns.kind == ResultColumns.Kind.DELAYS;
    aggregate = perRealization ? new Aggregate(name, null) : null;
    schema = aggregate == null ? input : aggregate.schema(input);
    ResultColumns drawn = perRealization ? new ResultColumns(schema, MEAN) : columns;
    value = drawn.value;
    keys = Arrays.stream(drawn.keysWithout()).mapToObj(c -> schema.column(c).name()).toList();
  }

  /** What a table of consistency or of sensitivity is made for; null for the others. */
  private static @Nullable String telling(Schema input) {
    if (input.indexOf(MEAN) < 0) {
      return null;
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
    Quantity found = new Quantity(input, input.column(new ResultColumns(input).value).name());
    if (!found.isInformation()) {
      throw new InputException("The table holds no curves of the mutual information.");
    }
    return found;
  }

  Table summarized(Table input, Run run) {
    return aggregate == null ? input : MemoryTable.of(aggregate, input, run);
  }

  /** Whether it is I itself. A summary of delays has a mean too, but no lag. */
  boolean isInformation() {
    return INFORMATION.contains(name) && keys.contains(LAG);
  }

  String xColumn(Plot.Axis axis) {
    String column = axis.name().toLowerCase(Locale.ROOT);
    if (axis == Plot.Axis.AUTOMATIC) {
      boolean byLength = name.equals(RMSE) || !keys.contains(LAG);
      column = byLength && keys.contains(LENGTH) ? LENGTH : LAG;
    }
    requireKey(column, "be the x axis");
    if (!schema.column(schema.require(column)).type().isNumber()) {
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

  /** Whether there is one lag but several lengths, so that a line along the lag would be a dot. */
  boolean variesOnlyInLength(Table rows, Run run) {
    return keys.contains(LAG)
        && keys.contains(LENGTH)
        && !varies(rows, LAG, run)
        && varies(rows, LENGTH, run);
  }

  private boolean varies(Table rows, String column, Run run) {
    int index = schema.require(column);
    Set<Double> seen = new HashSet<>();
    rows.scan(
        run,
        row -> {
          if (seen.size() < 2) {
            seen.add(row.number(index));
          }
        });
    return seen.size() > 1;
  }

  /** The y axis' name. */
  String label(String unit) {
    boolean central = INFORMATION.contains(name);
    String inUnit =
        unit.isEmpty() || !(central || WITH_UNIT.contains(name)) ? "" : " (" + unit + ")";
    if (unit.equals(Aggregate.LAG_UNIT) && (central || name.equals(LAG))) {
      return "delay" + inUnit;
    }
    if (central && !unit.isEmpty()) {
      return (name.equals(MEDIAN) ? "median " : "") + "mutual information" + inUnit;
    }
    return (name.equals(RMSE) ? "RMSE" : name) + inUnit;
  }
}
