package org.mutinfo.cli.file;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.FileFormat.Decimal;
import org.mutinfo.cli.file.FileFormat.Delimiter;

/**
 * Reads the numbers of one column. One value such as 1.234 does not show what its mark means, so
 * the verdict waits for the whole column.
 */
final class NumberColumn {
  private static final String CHOICE = "Choose with --decimal point or --decimal comma.";

  private final int position;
  private final String name;
  private final FileFormat format;
  private final Delimiter delimiter;
  private final Set<Number> sentinels = new HashSet<>();
  private final Numeral numeral = new Numeral();
  private @Nullable Line firstMarked;
  private @Nullable Decimal mark;
  private @Nullable Line firstPercent;
  private @Nullable Line firstPlain;
  private long marked;
  private long numbers;
  private boolean certain;
  private boolean hasHundreds;

  NumberColumn(int position, String name, FileFormat format, Delimiter delimiter) {
    this.position = position;
    this.name = name;
    this.format = format;
    this.delimiter = delimiter;
    // So that --missing -999 also covers -999.0.
    for (String word : format.missing()) {
      Numeral sentinel = Numeral.parse(word, null);
      if (sentinel != null) {
        sentinels.add(sentinel.value());
      }
    }
  }

  /** Puts the row's number into the cell, unless it is missing. */
  void read(Line row, Cell cell) {
    if (isMissing(row)) {
      cell.setMissing();
      return;
    }
    checkPercent(row);
    if (numeral.mark() == null) {
      double size = Math.abs(numeral.number());
      hasHundreds |= size >= 100 && size < 1000;
    } else if (firstMarked == null) {
      firstMarked = row.copy();
      mark = numeral.mark();
    } else if (numeral.mark() != mark) {
      throw new BadLine(
          row.number(),
          String.format(
              "%s and %s on line %s do not have the same decimal mark. %s",
              described(row),
              BadLine.quote(firstMarked.cell(position)),
              firstMarked.number(),
              CHOICE));
    }
    numbers++;
    marked += numeral.mark() == null ? 0 : 1;
    certain |= numeral.mark() != null && !numeral.doubtful();
    numeral.copyTo(cell);
  }

  /** Otherwise the numeral holds the row's number. */
  private boolean isMissing(Line row) {
    if (row.isEmpty(position)
        || (!format.missing().isEmpty() && format.missing().contains(row.cell(position)))) {
      return true;
    }
    if (numeral.read(row, position, format.decimal())) {
      return !sentinels.isEmpty() && sentinels.contains(numeral.value());
    }
    String cell = row.cell(position);
    if (format.isMissing(cell)) {
      return true;
    }
    throw new BadLine(row.number(), described(row) + " is not a number" + advice(cell));
  }

  /** The sign is dropped, which changes no estimate unless only some of the cells have it. */
  private void checkPercent(Line row) {
    if (row.chars()[row.end(position) - 1] == '%') {
      firstPercent = firstPercent == null ? row.copy() : firstPercent;
    } else if (firstPlain == null && numeral.number() != 0) {
      firstPlain = row.copy();
    }
    if (firstPercent != null && firstPlain != null) {
      throw new BadLine(
          firstPlain.number(),
          String.format(
              "%s has no percent sign, unlike %s on line %s. Give it one, or name it with --missing.",
              described(firstPlain),
              BadLine.quote(firstPercent.cell(position)),
              firstPercent.number()));
    }
  }

  /** Refuses a column whose marks may well be something else than decimal. */
  void finish() {
    if (firstMarked == null || format.decimal() != null) {
      return;
    }
    boolean guessedOneColumn = delimiter == Delimiter.NONE && format.delimiter() == null;
    if (guessedOneColumn && mark == Decimal.COMMA && 2 * marked < numbers) {
      throw new BadLine(
          firstMarked.number(),
          described(firstMarked)
              + " stands among whole numbers. If it is one number, not two, add --decimal comma.");
    }
    if (!certain
        && (mark == Decimal.COMMA
            || delimiter == Delimiter.SEMICOLON
            || (hasHundreds && delimiter != Delimiter.COMMA))) {
      throw new BadLine(
          firstMarked.number(),
          "the mark in "
              + described(firstMarked)
              + " is either decimal or groups thousands. "
              + CHOICE);
    }
  }

  private String described(Line row) {
    return BadLine.quote(row.cell(position)) + " in column " + name;
  }

  private String advice(String cell) {
    if (Decoding.failed(cell)) {
      return ". " + Decoding.ADVICE;
    }
    if (Numeral.matches(cell)) {
      return " with the mark that --decimal gives.";
    }
    if (cell.chars().anyMatch(Character::isDigit)) {
      return ". Write it as in -1234.5; if it stands for a missing value, name it with --missing.";
    }
    return ". If it stands for a missing value, add --missing " + BadLine.quote(cell) + ".";
  }
}
