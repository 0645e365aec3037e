package org.mutinfo.core.chart;

import java.util.List;

/**
 * A grid of cells that are coloured by their value. All maps of a chart share one range of colours.
 *
 * @param across its columns, from the left
 * @param down its rows: names from the top, numbers from the bottom
 * @param cells a place without one stays grey
 * @param quantity what the colours stand for
 * @param full the value of the darkest colour, or NaN for the largest that occurs
 */
public record HeatMap(Side across, Side down, List<Cell> cells, String quantity, double full) {
  /** Copies the list. Both sides have names, or neither. */
  public HeatMap {
    cells = List.copyOf(cells);
    if (across.getClass() != down.getClass()) {
      throw new IllegalArgumentException("A heat map has names on both sides, or on neither.");
    }
  }

  /** What the columns or the rows stand for. */
  public sealed interface Side {
    /** The number of columns or rows. */
    int size();
  }

  /** Columns or rows that each have a name. */
  public record Names(List<String> names) implements Side {
    /** Copies the list. */
    public Names {
      names = List.copyOf(names);
    }

    @Override
    public int size() {
      return names.size();
    }
  }

  /** Columns or rows at rising values of the chart's axis. */
  public record Places(List<Double> values) implements Side {
    /** Copies the list. */
    public Places {
      values = List.copyOf(values);
    }

    @Override
    public int size() {
      return values.size();
    }
  }

  /**
   * One cell.
   *
   * @param column its position across, from 0
   * @param row its position among the rows, from 0
   * @param value NaN if it is missing
   * @param significant whether it gets a dot
   * @param note what the pointer shows below the value, or empty
   */
  public record Cell(int column, int row, double value, boolean significant, String note) {}
}
