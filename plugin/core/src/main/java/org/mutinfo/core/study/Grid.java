package org.mutinfo.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Limits;
import org.mutinfo.core.noise.NoiseLevels;
import org.mutinfo.core.system.DynamicalSystem;

/**
 * The series of a study: every system at every length and noise level, in many realizations.
 *
 * @param systems what to run
 * @param lengths the numbers of values in a series
 * @param noises multiples of each clean series' standard deviation; 0 for none
 * @param realizations which series of each cell
 * @param seed picks the starting states and the noise, and breaks ties
 */
public record Grid(
    List<DynamicalSystem> systems,
    List<Integer> lengths,
    List<Double> noises,
    Realizations realizations,
    int seed) {
  /** The most systems times lengths times noise levels. */
  public static final int MOST_CELLS = 100_000;

  /** Refuses repeats, and sizes past the limits. */
  public Grid {
    systems = List.copyOf(systems);
    lengths = List.copyOf(lengths);
    noises = NoiseLevels.checked(noises);
    lengths.forEach(length -> Limits.within("The length", length, 1, Limits.LENGTH));
    requireDistinct("system", systems.stream().map(DynamicalSystem::label).toList());
    requireDistinct("length", lengths);
    requireDistinct("noise level", noises);
    Limits.within(
        "The number of systems times lengths times noise levels",
        (long) systems.size() * lengths.size() * noises.size(),
        1,
        MOST_CELLS);
  }

  static void requireDistinct(String name, List<?> entries) {
    Limits.within("The number of " + name + "s", entries.size(), 1, Limits.LIST_ENTRIES);
    if (Set.copyOf(entries).size() < entries.size()) {
      throw new InputException("A " + name + " is given twice.");
    }
  }

  /** The cells, by system, then length, then noise level. */
  public List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (DynamicalSystem system : systems) {
      for (int length : lengths) {
        noises.forEach(noise -> cells.add(new Cell(system, length, noise)));
      }
    }
    return cells;
  }

  /** The same cells with other realizations. */
  public Grid with(Realizations others) {
    return new Grid(systems, lengths, noises, others, seed);
  }

  /** One long realization of each system at each noise level: the paper's reference. */
  public Grid reference(int length) {
    Limits.within("The reference length", length, 1, Limits.LENGTH);
    return new Grid(systems, List.of(length), noises, Realizations.upTo(1), seed);
  }
}
