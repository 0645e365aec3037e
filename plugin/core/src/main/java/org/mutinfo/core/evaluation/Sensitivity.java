package org.mutinfo.core.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.result.Aggregate;
import org.mutinfo.core.result.Grouping;
import org.mutinfo.core.result.ResultColumns;
import org.mutinfo.core.result.Summary;
import org.mutinfo.core.result.Values;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Key;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * How much a summary's mean depends on the setting, or on the estimator. Estimates are accepted
 * too, and are aggregated first.
 *
 * @param across what is compared
 */
public record Sensitivity(Across across) implements Step {
  /** The columns between the keys and the unit. */
  public static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of(ResultColumns.COUNT),
              Stream.of("mean", "min", "max", "range", "cv").map(ResultColumns::decimal))
          .toList();

  /** What is compared. */
  public enum Across {
    /** Sensitivity: the settings of each estimator. */
    SETTINGS,
    /** Agreement: the estimators. Each counts once, with the average over its settings. */
    ESTIMATORS
  }

  @Override
  public Schema schema(Schema input) {
    return grouping(new ResultColumns(Aggregate.summarized(input))).schema(COLUMNS);
  }

  private Grouping grouping(ResultColumns columns) {
    columns.schema.require(Columns.ESTIMATOR.name());
    columns.schema.require(Columns.SETTING.name());
    return new Grouping(
        columns.schema,
        across == Across.SETTINGS
            ? columns.keysWithout(Columns.SETTING)
            : columns.keysWithout(Columns.ESTIMATOR, Columns.SETTING));
  }

  private record Mean(Key method, double value) {}

  @Override
  public void run(Table input, Sink out, Run run) {
    ResultColumns columns = new ResultColumns(Aggregate.summarized(input.schema()));
    Grouping grouping = grouping(columns);
    int[] method = {columns.find(Columns.ESTIMATOR), columns.find(Columns.SETTING)};
    Map<Key, List<Mean>> groups =
        grouping.collect(
            Aggregate.summarized(input, run.part(0.5)),
            run.part(0.3),
            ArrayList::new,
            (means, row) -> means.add(new Mean(Key.of(row, method), row.number(columns.value))));
    groups.forEach(
        (key, means) -> {
          Set<Key> seen = new HashSet<>();
          for (Mean mean : means) {
            if (!seen.add(mean.method)) {
              throw grouping.repeated(
                  key, "the setting " + NumberList.quote(String.valueOf(mean.method.text(1))));
            }
          }
          out.add(grouping.row(key, cells(compared(means, run), run)));
          run.advance(0.2 / groups.size());
        });
  }

  private double[] compared(List<Mean> means, Run run) {
    List<Mean> known = means.stream().filter(mean -> Double.isFinite(mean.value)).toList();
    run.warn(
        Warnings.Gravity.CAUTION,
        "'mean' is missing in some rows ({}), which the comparison leaves out; see the estimators' warnings for the cause.",
        means.size() - known.size());
    if (across == Across.SETTINGS) {
      return known.stream().mapToDouble(Mean::value).toArray();
    }
    Map<Key, Values> byEstimator = new LinkedHashMap<>();
    known.forEach(
        mean ->
            byEstimator
                .computeIfAbsent(new Key(mean.method.get(0)), key -> new Values())
                .add(mean.value));
    if (byEstimator.size() < known.size()) {
      run.warn(
          "In some rows ({}), an estimator enters with the average of several settings; keep one 'setting' of each to compare those.");
    }
    return byEstimator.values().stream()
        .mapToDouble(values -> Summary.of(values.toArray()).mean())
        .toArray();
  }

  private @Nullable Object[] cells(double[] values, Run run) {
    Summary summary = Summary.of(values);
    double min = StatUtils.min(values);
    double max = StatUtils.max(values);
    if (values.length < 2) {
      run.warn(
          "Some rows ({}) have fewer than two "
              + across.name().toLowerCase(Locale.ROOT)
              + " to compare, so 'range' and 'cv' are missing; add more of them to the input.");
    }
    // A range of 0 for a single setting would read as perfect insensitivity.
    double range = values.length < 2 ? Double.NaN : max - min;
    double cv = summary.mean() == 0 ? Double.NaN : summary.sd() / Math.abs(summary.mean());
    return new @Nullable Object[] {
      summary.count(),
      Sink.cell(summary.mean()),
      Sink.cell(min),
      Sink.cell(max),
      Sink.cell(range),
      Sink.cell(cv)
    };
  }
}
