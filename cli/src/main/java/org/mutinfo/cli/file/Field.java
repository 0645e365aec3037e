package org.mutinfo.cli.file;

/**
 * A column of a file that a command uses.
 *
 * @param position in the file, from 0
 * @param name in the table
 * @param role how its cells are read
 */
public record Field(int position, String name, Role role) {
  /** How a column's cells are read. */
  public enum Role {
    /** Numbers; any other word is refused. */
    NUMBER,
    /** As numbers, but the column has the type of decimals even if all of them are whole. */
    DECIMAL,
    /** Text as written, such as the keys of groups. */
    TEXT,
    /** Classes as written, of which the words for a missing value are none. */
    CATEGORY,
    /** Times, which are only compared with each other: what is no number counts as missing. */
    TIME,
    /** As times, but numbers that are a date or a part of one, such as 20240131 or a year. */
    DATE_PART,
    /** Times that are written as text. They are passed on unchecked. */
    DATE
  }
}
