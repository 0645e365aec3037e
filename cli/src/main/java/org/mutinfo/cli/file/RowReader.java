package org.mutinfo.cli.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.Field.Role;
import org.mutinfo.cli.file.FileFormat.Delimiter;
import org.mutinfo.core.Run;

/** Checks a file's rows and stores the cells that a command uses. A gap is never closed. */
final class RowReader {
  private final FileFormat format;
  private final @Nullable Line header;
  private final Run run;
  private final List<NumberColumn> numbers = new ArrayList<>();
  private final List<Function<Line, @Nullable Object>> readers = new ArrayList<>();
  private final int width;
  private final int needed;
  private final boolean oneColumn;
  private final boolean grouped;
  private final boolean joinable;
  private final StoredTable table;
  private final @Nullable Object[] cells;
  private long gaps;
  private long passedOver;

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
            .filter(i -> names.isNamed(i) || rows.stream().anyMatch(r -> !r.cell(i).isEmpty()))
            .map(i -> i + 1)
            .max()
            .orElse(1);
    oneColumn = needed == 1;
    grouped = fields.stream().anyMatch(field -> field.role() == Role.TEXT);
    cells = new Object[fields.size()];
    for (Field field : fields) {
      readers.add(reader(field, names, delimiter));
    }
  }

  void read(Line line) throws IOException {
    if (line.comment()) {
      if (width > 1 && line.width() == width && line.hasNumber() && isGlued(line)) {
        run.warn(
            "Rows that were skipped as comments, since they start with a comment mark: {}. If they"
                + " are data, add --comment none.");
      }
    } else if (line.filledWidth() == 0) {
      // Bare delimiters are a row of missing cells, though of no group. An empty line is no row,
      // unless there is one column. Both count only once another row follows.
      if (oneColumn || (line.width() > 1 && !grouped)) {
        gaps++;
      } else if (!joinable && table.size() > 0) {
        passedOver++;
      }
    } else if (header != null && line.text().equals(header.text())) {
      if (!joinable) {
        throw new BadLine(
            line.number(),
            "the header is repeated, so two series would be read as one. Give one file at a time.");
      }
    } else {
      checkWidth(line);
      if (passedOver > 0) {
        run.warnings()
            .add(
                "Empty rows that were passed over: {}. The rows around them count as neighbours.",
                passedOver);
        passedOver = 0;
      }
      for (; gaps > 0; gaps--) {
        table.add(new Object[cells.length]);
      }
      for (int i = 0; i < cells.length; i++) {
        cells[i] = readers.get(i).apply(line);
      }
      table.add(cells);
    }
  }

  void finish() {
    for (NumberColumn column : numbers) {
      column.finish();
    }
  }

  private static boolean isGlued(Line comment) {
    return !Character.isWhitespace(comment.text().strip().charAt(1));
  }

  private void checkWidth(Line line) {
    boolean tooLong = line.width() > width && line.filledWidth() > width;
    if (tooLong || (line.width() < needed && !format.padded())) {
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

  private Function<Line, @Nullable Object> reader(
      Field field, ColumnNames names, Delimiter delimiter) {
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
        yield line -> column.read(line, run);
      }
      case CATEGORY ->
          line ->
              format.isMissing(line.cell(position))
                  ? null
                  : ColumnNames.composed(line.cell(position));
      case DATE -> line -> line.cell(position);
      case TIME, DATE_PART ->
          line -> {
            Numeral time = Numeral.parse(line.cell(position), format.decimal());
            return time == null ? null : time.value();
          };
    };
  }
}
