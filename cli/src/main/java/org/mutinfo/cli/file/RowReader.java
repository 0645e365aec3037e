package org.mutinfo.cli.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.Field.Role;
import org.mutinfo.cli.file.FileFormat.Delimiter;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/** Checks a file's rows and stores the cells that a command uses. A gap is never closed. */
final class RowReader {
  private static final int FEWEST_SUMMED = 8;

  private final FileFormat format;
  private final @Nullable Line header;
  private final Run run;
  private final List<NumberColumn> numbers = new ArrayList<>();
  private final int[] positions;
  private final ColumnReader[] readers;
  private final int width;
  private final int needed;
  private final boolean oneColumn;
  private final boolean grouped;
  private final boolean joinable;
  private final StoredTable table;
  private final Cell[] cells;
  private final double[] sums;
  private final double[] largest;
  private final Line held = new Line();
  private boolean holds;
  private long gaps;
  private long passedOver;

  @FunctionalInterface
  private interface ColumnReader {
    void read(Line row, Cell cell);
  }

  /** A {@code joinable} table may repeat its header, as files do that were joined. */
  RowReader(
      List<Field> fields,
      boolean joinable,
      Layout layout,
      ColumnNames names,
      FileFormat format,
      Delimiter delimiter,
      StoredTable table,
      Run run) {
    this.run = run;
    this.joinable = joinable;
    this.format = format;
    this.table = table;
    header = layout.header();
    width = names.size();
    List<Line> rows = layout.rows();
    needed =
        IntStream.range(0, width)
            .filter(i -> !layout.isRemark(i))
            .filter(i -> names.isNamed(i) || rows.stream().anyMatch(r -> !r.cell(i).isEmpty()))
            .map(i -> i + 1)
            .max()
            .orElse(1);
    oneColumn = needed == 1;
    grouped = fields.stream().anyMatch(field -> field.role() == Role.TEXT);
    cells = new Cell[fields.size()];
    Arrays.setAll(cells, i -> new Cell());
    sums = new double[cells.length];
    largest = new double[cells.length];
    positions = fields.stream().mapToInt(Field::position).toArray();
    readers = new ColumnReader[cells.length];
    Arrays.setAll(readers, i -> reader(fields.get(i), names, delimiter));
  }

  void read(Line line) throws IOException {
    if (line.comment() && oneColumn && FileFormat.isOverflow(line.text().strip())) {
      gaps++;
    } else if (line.comment()) {
      if ((oneColumn ? holds : line.width() == width && line.hasNumber()) && isGlued(line)) {
        run.warn(
            Warnings.Gravity.INPUT,
            "Rows that start with a comment mark are skipped ({} in all), which makes neighbours of those around them; add --comment none if they are data.");
      }
    } else if (line.filledWidth() == 0) {
      // Bare delimiters are a row of missing cells, though of no group. An empty line is no row,
      // unless there is one column. Both count only once another row follows.
      if (oneColumn || (line.width() > 1 && !grouped)) {
        gaps++;
      } else if (!joinable && holds) {
        passedOver++;
      }
    } else if (header != null && line.hasTextOf(header)) {
      if (!joinable) {
        throw new BadLine(
            line.number(),
            "the header is repeated, so two series would be read as one. Give one file at a time.");
      }
    } else {
      checkWidth(line);
      if (passedOver > 0) {
        run.warn(
            Warnings.Gravity.INPUT,
            "Empty rows are passed over ({} in all), which makes neighbours of those around them; fill them with NA to keep the gaps.",
            passedOver);
        passedOver = 0;
      }
      store();
      for (; gaps > 0; gaps--) {
        table.addMissing();
      }
      for (int i = 0; i < cells.length; i++) {
        // Keys repeat down their series, and the cell still holds the one above.
        if (cells[i].kind() != Cell.Kind.TEXT || !line.hasCellOf(held, positions[i])) {
          readers[i].read(line, cells[i]);
        }
      }
      held.write(line);
      holds = true;
    }
  }

  /** Adds the row that was read last. It waits for the next, since the very last may be a total. */
  private void store() throws IOException {
    if (holds) {
      table.add(cells);
      for (int i = 0; i < cells.length; i++) {
        if (cells[i].isNumber()) {
          sums[i] += cells[i].number();
          largest[i] = Math.max(largest[i], Math.abs(cells[i].number()));
        }
      }
    }
  }

  private boolean isTotal(int field) {
    double last = cells[field].number();
    return table.size() >= FEWEST_SUMMED
        && Math.abs(last) > 2 * largest[field]
        && Math.abs(last / sums[field] - 1) < 1e-4;
  }

  void finish() throws IOException {
    if (holds && IntStream.range(0, cells.length).anyMatch(this::isTotal)) {
      run.warn(
          Warnings.Gravity.NOTE,
          "Line "
              + held.number()
              + " ("
              + held.quoted()
              + ") is left out, since it is the sum of the rows above; remove it to be rid of this warning.");
    } else {
      store();
    }
    for (NumberColumn column : numbers) {
      column.finish();
    }
  }

  private static boolean isGlued(Line comment) {
    String text = comment.text().strip();
    return text.length() > 1 && !Character.isWhitespace(text.charAt(1));
  }

  /** Whether a line has too many cells, or too few. */
  boolean isRagged(Line line) {
    return (line.width() > width && line.filledWidth() > width)
        || (line.width() < needed && !format.padded());
  }

  private void checkWidth(Line line) {
    if (isRagged(line)) {
      boolean tooLong = line.width() > width;
      throw new BadLine(
          line.number(),
          String.format(
              "%s has %s cell%s, but the table has %s columns. %s",
              line.quoted(),
              line.width(),
              line.width() == 1 ? "" : "s",
              tooLong ? width : needed,
              tooLong
                  ? "Check --delimiter, and quote the cells that hold it."
                  : "If the last cells are missing values, add --pad; otherwise check --delimiter."));
    }
  }

  private ColumnReader reader(Field field, ColumnNames names, Delimiter delimiter) {
    int position = field.position();
    return switch (field.role()) {
      case NUMBER, DECIMAL -> {
        NumberColumn column =
            new NumberColumn(position, names.describe(List.of(position)), format, delimiter);
        numbers.add(column);
        yield column::read;
      }
      case TEXT -> {
        TextColumn column = new TextColumn(field, header, format);
        yield (line, cell) -> cell.setText(column.read(line, run));
      }
      case CATEGORY ->
          (line, cell) -> {
            String text = line.cell(position);
            cell.setText(format.isMissing(text) ? null : ColumnNames.composed(text));
          };
      case DATE -> (line, cell) -> cell.setText(line.cell(position));
      case TIME, DATE_PART -> {
        Numeral time = new Numeral();
        yield (line, cell) -> {
          if (time.read(line, position, format.decimal())) {
            time.copyTo(cell);
          } else {
            cell.setMissing();
          }
        };
      }
    };
  }
}
