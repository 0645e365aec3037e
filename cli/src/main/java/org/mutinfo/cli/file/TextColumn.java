package org.mutinfo.cli.file;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;

/** Reads the keys of one column as they are written, and warns of two that may be meant as one. */
final class TextColumn {
  private static final int KEYS_COMPARED = 10_000;

  private final Field field;
  private final FileFormat format;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<Object, String> byLook = new HashMap<>();
  private boolean warned;

  TextColumn(Field field, @Nullable Line header, FileFormat format) {
    this.field = field;
    this.format = format;
    if (header != null) {
      requireDecoded(header, field.name());
    }
  }

  /** The row's key, or null if the cell is empty. */
  @Nullable String read(Line row, Run run) {
    String cell = row.cell(field.position());
    String known = keys.get(cell);
    if (known != null || cell.isEmpty()) {
      return known;
    }
    requireDecoded(row, cell);
    // trim() also drops the NULs with which fixed-width exports fill a cell.
    String key = ColumnNames.composed(cell.trim());
    if (keys.size() < KEYS_COMPARED) {
      keys.put(cell, key);
      String other = byLook.putIfAbsent(look(key), key);
      if (other != null && !other.equals(key) && !warned) {
        warned = true;
        run.warn(
            Warnings.Gravity.INPUT,
            String.format(
                "In the column %s, %s and %s (line %s) count as different groups; spell them alike if they are one.",
                BadLine.quote(field.name()),
                BadLine.quote(other),
                BadLine.quote(key),
                row.number()));
      }
    }
    return key;
  }

  private static Object look(String key) {
    Numeral numeral = Numeral.parse(key, null);
    return numeral != null
        ? numeral.value()
        : ColumnNames.fold(Normalizer.normalize(key, Normalizer.Form.NFKC))
            .replaceAll("[\\s\\p{Cc}]|\\.$", "");
  }

  private void requireDecoded(Line line, String text) {
    if (Decoding.failed(text)) {
      String encoding = format.encoding() == null ? "UTF-8" : format.encoding().name();
      throw new BadLine(
          line.number(), BadLine.quote(text) + " is not " + encoding + ". " + Decoding.ADVICE);
    }
  }
}
