package org.mutinfo.core.study;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.system.DynamicalSystem;

/**
 * Which arithmetic a study's numbers come from: a revision for each estimator, each system and the
 * noise. Checkpoints record them, so that numbers from before and after a fix do not mix unnoticed.
 *
 * @param byName a name that is absent has revision 1, that of release 1.0.0
 */
public record Revisions(Map<String, Integer> byName) {
  /** Those of a checkpoint that records none. */
  public static final Revisions FIRST = new Revisions(Map.of());

  /** Raise a name's entry, as in {@code Map.of("knn", 2)}, with any change to its numbers. */
  public static final Revisions CURRENT = new Revisions(Map.of("kernel", 2));

  /** The name of the observational noise. */
  public static final String NOISE = "noise";

  /** Sorts the names. */
  public Revisions {
    byName = Collections.unmodifiableSortedMap(new TreeMap<>(byName));
  }

  /** Reads what {@link #toString} wrote. */
  public static Revisions parse(String text) {
    Map<String, Integer> byName = new HashMap<>();
    for (String entry : NumberList.entries("revisions", text)) {
      int sign = entry.indexOf('=');
      byName.put(
          entry.substring(0, Math.max(0, sign)),
          NumberList.integer("A revision", entry.substring(sign + 1), 1, Integer.MAX_VALUE));
    }
    return new Revisions(byName);
  }

  /** A system's name, without its constants or its delay. */
  public static String name(DynamicalSystem system) {
    return system.label().replaceFirst("(;|-[0-9.]).*", "");
  }

  /** The revision of an estimator, of a system or of the noise. */
  public int of(String name) {
    return byName.getOrDefault(name, 1);
  }

  /** The same revisions, listed for exactly these names. */
  public Revisions listing(Collection<String> names) {
    return new Revisions(names.stream().distinct().collect(Collectors.toMap(n -> n, this::of)));
  }

  @Override
  public String toString() {
    return byName.entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
  }
}
