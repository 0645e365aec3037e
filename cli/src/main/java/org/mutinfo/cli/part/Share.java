package org.mutinfo.cli.part;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.NumberList;

/**
 * One of several parts. The pieces are dealt out in turn, so that the parts take about equally long
 * even where some series or columns cost more than others.
 *
 * @param number from 1
 * @param of how many parts there are
 */
public record Share(int number, int of) {
  /** The most parts. */
  public static final int MOST = 100_000;

  /** Reads {@code 3/64}. */
  static Share parse(String text) {
    String[] numbers = text.split("/", -1);
    if (numbers.length != 2) {
      throw new InputException(
          "--part: " + NumberList.quote(text) + " is not K/N, as 3/64 is for the third of 64.");
    }
    int of = NumberList.integer("--part: N", numbers[1], 1, MOST);
    return new Share(NumberList.integer("--part: K", numbers[0], 1, of), of);
  }

  /** Refuses more pieces than a merge could keep track of. */
  static int checked(long pieces) {
    return Limits.within("The number of pieces of work", pieces, 0, 2_000_000_000);
  }

  /**
   * The number of the part that computes a piece. Each round of dealing starts somewhere else, or
   * with as many parts as columns one part would get all the pairs of the dearest.
   */
  static int owner(long piece, int of) {
    long start = (piece / of * 0x9E3779B97F4A7C15L) >>> 33;
    return (int) ((start + piece) % of) + 1;
  }

  /** Some parts' numbers as Slurm writes them: {@code 3,7-9}. */
  public static String listed(BitSet numbers) {
    List<String> runs = new ArrayList<>();
    int first = numbers.nextSetBit(0);
    while (first >= 0) {
      int last = numbers.nextClearBit(first) - 1;
      runs.add(first == last ? Integer.toString(first) : first + "-" + last);
      first = numbers.nextSetBit(last + 1);
    }
    return String.join(",", runs);
  }

  @Override
  public String toString() {
    return number + "/" + of;
  }
}
