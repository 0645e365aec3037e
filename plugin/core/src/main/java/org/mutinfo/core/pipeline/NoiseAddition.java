package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Label;
import org.mutinfo.core.Limits;
import org.mutinfo.core.Run;
import org.mutinfo.core.noise.GaussianNoise;
import org.mutinfo.core.noise.NoiseLevels;
import org.mutinfo.core.noise.Spread;
import org.mutinfo.core.pipeline.Groups.Group;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Columns;
import org.mutinfo.core.table.Row;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Sink;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;

/**
 * The input table once for each noise level, with noise added to the value column and the level in
 * a new last column, {@code noise}. Other columns pass through, and gaps stay gaps. A row keeps its
 * name, followed by the level if there are several.
 *
 * @param selection where the series are; it has no second column
 * @param levels multiples of each series' standard deviation
 * @param seed picks the noise
 */
public record NoiseAddition(SeriesSelection selection, List<Double> levels, int seed)
    implements Step {
  private static final double SURVEY_SHARE = 0.15;

  /** Refuses levels that are negative or repeated. */
  public NoiseAddition {
    levels = NoiseLevels.checked(levels);
    Limits.within("The number of noise levels", levels.size(), 1, Limits.SETTINGS);

    if (selection.with() != null) {
      throw new InputException("Noise is added to one column at a time.");
    }
  }

  @Override
  public Schema schema(Schema input) {
    SeriesColumns columns = new SeriesColumns(selection, input);
    List<Column> passed = new ArrayList<>(input.columns());
    Column.Type type = columns.isVector() ? Column.Type.VECTOR : Column.Type.DOUBLE;
    passed.set(columns.value, new Column(columns.valueColumn().name(), type));
    // Without a key, the copies of ungrouped vectors could not be told apart downstream.
    return Schema.joined(
        passed,
        columns.numbersRows()
            ? List.of(Columns.REALIZATION, Columns.NOISE)
            : List.of(Columns.NOISE));
  }

  @Override
  public List<String> cautions(Schema input) {
    return NoiseLevels.cautions(levels);
  }

  @Override
  public void run(Table input, Sink out, Run run) {
    NoiseLevels.warn(levels, run);
    SeriesColumns columns = new SeriesColumns(selection, input.schema());
    Limits.outputRows((double) input.size() * levels.size());
    List<Spread> spreads = new ArrayList<>();
    Groups groups =
        Groups.find(
            columns,
            input,
            run.part(SURVEY_SHARE),
            (group, row) -> {
              if (group.index == spreads.size()) {
                spreads.add(new Spread());
              }
              if (!columns.isVector()) {
                spreads.get(group.index).add(row.number(columns.value));
              }
            });
    for (double level : levels) {
      Run part = run.part((1 - SURVEY_SHARE) / levels.size()).about(columns.valueColumn().name());
      String suffix = levels.size() == 1 ? "" : "_" + Label.number(level);
      Copy copy = new Copy(columns, groups, spreads, new GaussianNoise(level, seed), part);
      input.scan(
          part, row -> out.addNamed(row.id() == null ? null : row.id() + suffix, copy.next(row)));
    }
  }

  /** One pass over the table, at one level. */
  private static final class Copy {
    private final SeriesColumns columns;
    private final Groups groups;
    private final List<Spread> spreads;
    private final GaussianNoise noise;
    private final Double level;
    private final Run run;
    private final @Nullable DoubleUnaryOperator[] open;
    private long position;

    Copy(SeriesColumns columns, Groups groups, List<Spread> spreads, GaussianNoise noise, Run run) {
      this.columns = columns;
      this.groups = groups;
      this.spreads = spreads;
      this.noise = noise;
      this.level = noise.level();
      this.run = run;
      open = new DoubleUnaryOperator[spreads.size()];
    }

    @Nullable Object[] next(Row row) {
      Group group = groups.of(row, position);
      int width = columns.schema.size();
      @Nullable Object[] cells = new Object[width + (columns.numbersRows() ? 2 : 1)];
      for (int c = 0; c < width; c++) {
        cells[c] = c == columns.value ? noisy(row.get(c), group) : row.get(c);
      }
      if (columns.numbersRows()) {
        cells[width] = group.key.get(0);
      }
      cells[cells.length - 1] = level;
      if (position++ == group.lastRow) {
        open[group.index] = null;
      }
      return cells;
    }

    private @Nullable Object noisy(@Nullable Object cell, Group group) {
      if (columns.isVector()) {
        return cell instanceof double[] vector ? noise.addTo(vector, names(group), run) : null;
      }
      if (position == group.firstRow) {
        open[group.index] = noise.stream(spreads.get(group.index), names(group), run);
      }
      // A gap uses up its draw, so that the noise on a row does not depend on gaps before it.
      double value = cell instanceof Number number ? number.doubleValue() : Double.NaN;
      double noisy = Objects.requireNonNull(open[group.index]).applyAsDouble(value);
      return cell == null ? null : noisy;
    }

    private Map<String, String> names(Group group) {
      return group.key.byName(columns.keyColumns());
    }
  }
}
