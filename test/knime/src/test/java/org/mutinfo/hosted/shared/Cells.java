package org.mutinfo.hosted.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Table;

/** A table's plain values, to compare KNIME's, the core's and a file's. Missing cells are null. */
public record Cells(List<String> names, List<List<Object>> rows) {
  /** The core's table. A vector becomes a list. */
  public static Cells of(Table table) {
    List<String> names = table.schema().columns().stream().map(Column::name).toList();
    List<List<Object>> rows = new ArrayList<>();
    table.scan(
        row ->
            rows.add(IntStream.range(0, names.size()).mapToObj(i -> plain(row.get(i))).toList()));
    return new Cells(names, rows);
  }

  private static Object plain(Object cell) {
    return cell instanceof double[] vector ? Arrays.stream(vector).boxed().toList() : cell;
  }

  /** A CSV file with a header. Whatever reads as a number is a double. */
  public static Cells read(Path file) throws IOException {
    try (CsvReader<CsvRecord> in = CsvReader.builder().ofCsvRecord(file)) {
      List<List<String>> lines = in.stream().map(CsvRecord::getFields).toList();
      return new Cells(
          lines.get(0),
          lines.stream().skip(1).map(line -> line.stream().map(Cells::parse).toList()).toList());
    }
  }

  private static Object parse(String text) {
    if (text.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")) {
      return Double.valueOf(text);
    }
    return text.isEmpty() ? null : text;
  }

  /** Writes a CSV file with a header. */
  public void write(Path file) throws IOException {
    try (CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
      out.writeRecord(names);
      rows.forEach(
          row -> out.writeRecord(row.stream().map(cell -> Objects.toString(cell, "")).toList()));
    }
  }

  /** One column's cells. */
  public List<Object> column(String name) {
    assertThat(names).contains(name);
    return rows.stream().map(row -> row.get(names.indexOf(name))).toList();
  }

  /** One column's numbers, with NaN for a missing one. */
  public double[] numbers(String name) {
    return column(name).stream()
        .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
        .toArray();
  }

  /** The rows that hold this value in this column. */
  public Cells where(String name, Object value) {
    assertThat(names).contains(name);
    int column = names.indexOf(name);
    return new Cells(
        names, rows.stream().filter(row -> Objects.equals(row.get(column), value)).toList());
  }

  /** Asserts the same columns and rows, with numbers of any type within a tolerance. */
  public void assertCloseTo(Cells expected, double tolerance) {
    assertThat(names).isEqualTo(expected.names);
    assertThat(rows).hasSameSizeAs(expected.rows);
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < names.size(); c++) {
        Object actual = rows.get(r).get(c);
        Object wanted = expected.rows.get(r).get(c);
        String place = "row " + r + ", column " + names.get(c);
        if (actual instanceof Number a && wanted instanceof Number b) {
          assertThat(a.doubleValue()).as(place).isCloseTo(b.doubleValue(), within(tolerance));
        } else {
          assertThat(text(actual)).as(place).isEqualTo(text(wanted));
        }
      }
    }
  }

  /** A file cannot tell the text 16 from the number. */
  private static String text(Object cell) {
    return cell == null ? null : String.valueOf(parse(cell.toString()));
  }

  /** The first columns alone: a later release may append others. */
  public Cells first(int columns) {
    return new Cells(
        names.subList(0, columns), rows.stream().map(row -> row.subList(0, columns)).toList());
  }

  @Override
  public String toString() {
    return rows.size() + " rows of " + names + ", starting " + rows.stream().limit(3).toList();
  }
}
