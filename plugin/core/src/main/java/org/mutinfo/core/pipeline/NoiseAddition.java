package org.mutinfo.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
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
 * @param selection where the series are; any second column gets noise of its own, and the values
 *     that it lists as missing become gaps
 * @param levels multiples of each series' standard deviation
 * @param seed picks the noise
 */
public record NoiseAddition(SeriesSelection selection, List<Double> levels, int seed)
    implements Step {
  private static final double SURVEY_SHARE = 0.15;

  /**
   * So many values of a column are searched for marks, which no later step could tell under noise.
   */
  private static final int SEARCHED = 100_000;

  /** Refuses levels that are negative or repeated. */
  public NoiseAddition {
    levels = NoiseLevels.checked(levels);
    Limits.within("The number of noise levels", levels.size(), 1, Limits.SETTINGS);
  }

  @Override
  public Schema schema(Schema input) {
    SeriesColumns columns = new SeriesColumns(selection, input);
    List<Column> passed = new ArrayList<>(input.columns());
    Column.Type type = columns.isVector() ? Column.Type.VECTOR : Column.Type.DOUBLE;
    for (int c : noisyColumns(columns)) {
      passed.set(c, new Column(input.column(c).name(), type));
    }
    // Without a key, the copies of ungrouped vectors could not be told apart downstream.
    return Schema.joined(
        passed,
        columns.numbersRows()
            ? List.of(Columns.REALIZATION, Columns.NOISE)
            : List.of(Columns.NOISE));
  }

  private static int[] noisyColumns(SeriesColumns columns) {
    return columns.hasSecond()
        ? new int[] {columns.value, columns.second}
        : new int[] {columns.value};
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
    int[] noisy = noisyColumns(columns);
    FillValues fills = new FillValues(selection.preparation().missing());
    double[][] searched = new double[noisy.length][SEARCHED];
    int[] counts = new int[noisy.length];
    // By group, and within it by column.
    List<Spread> spreads = new ArrayList<>();
    Groups groups =
        Groups.find(
            columns,
            input,
            run.part(SURVEY_SHARE),
            (group, row) -> {
              for (int i = 0, slot = noisy.length * group.index; i < noisy.length; i++, slot++) {
                if (slot == spreads.size()) {
                  spreads.add(new Spread());
                }
                double[] values = fills.marked(valuesOf(row, noisy[i], columns));
                if (!columns.isVector()) {
                  spreads.get(slot).add(values[0]);
                }
                int taken = Math.min(values.length, SEARCHED - counts[i]);
                System.arraycopy(values, 0, searched[i], counts[i], taken);
                counts[i] += taken;
              }
            });
    for (int i = 0; i < noisy.length; i++) {
      FillValues.suspect(
          Arrays.copyOf(searched[i], counts[i]), run.about(input.schema().column(noisy[i]).name()));
    }
    for (double level : levels) {
      Run part = run.part((1 - SURVEY_SHARE) / levels.size()).about(columns.valueColumn().name());
      String suffix = levels.size() == 1 ? "" : "_" + Label.number(level);
      Copy copy = new Copy(columns, groups, spreads, new GaussianNoise(level, seed), part);
      input.scan(
          part, row -> out.addNamed(row.id() == null ? null : row.id() + suffix, copy.next(row)));
    }
  }

  private static double[] valuesOf(Row row, int column, SeriesColumns columns) {
    if (!columns.isVector()) {
      return new double[] {row.number(column)};
    }
    return row.get(column) instanceof double[] vector ? vector : new double[0];
  }

  /** One pass over the table, at one level. */
  private static final class Copy {
    private final SeriesColumns columns;
    private final Groups groups;
    private final List<Spread> spreads;
    private final GaussianNoise noise;
    private final FillValues fills;
    private final Double level;
    private final int[] noisy;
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
      fills = new FillValues(columns.selection.preparation().missing());
      noisy = noisyColumns(columns);
      open = new DoubleUnaryOperator[spreads.size()];
    }

    @Nullable Object[] next(Row row) {
      Group group = groups.of(row, position);
      int width = columns.schema.size();
      @Nullable Object[] cells = new Object[width + (columns.numbersRows() ? 2 : 1)];
      for (int c = 0; c < width; c++) {
        cells[c] = row.get(c);
      }
      for (int i = 0; i < noisy.length; i++) {
        cells[noisy[i]] = noisy(cells[noisy[i]], group, i);
      }
      if (columns.numbersRows()) {
        cells[width] = group.key.get(0);
      }
      cells[cells.length - 1] = level;
      if (position++ == group.lastRow) {
        Arrays.fill(open, noisy.length * group.index, noisy.length * (group.index + 1), null);
      }
      return cells;
    }

    private @Nullable Object noisy(@Nullable Object cell, Group group, int which) {
      int slot = noisy.length * group.index + which;
      if (columns.isVector()) {
        return cell instanceof double[] vector
            ? noise.addTo(fills.marked(vector), names(group, which), run)
            : null;
      }
      if (position == group.firstRow) {
        open[slot] = noise.stream(spreads.get(slot), names(group, which), run);
      }
      // A gap uses up its draw, so that the noise on a row does not depend on gaps before it.
      double value = cell instanceof Number number ? number.doubleValue() : Double.NaN;
      double moved = Objects.requireNonNull(open[slot]).applyAsDouble(value);
      return cell == null || fills.isMark(value) ? null : moved;
    }

    private Map<String, String> names(Group group, int which) {
      Map<String, String> names = group.key.byName(columns.keyColumns());
      if (which > 0) {
        names.put("", "second column");
      }
      return names;
    }
  }
}
