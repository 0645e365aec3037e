package org.mutinfo.cli.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Warnings;
import org.mutinfo.core.study.Ensemble;
import org.mutinfo.core.study.Revisions;

/** The revisions behind a checkpoint's numbers, to warn of those that are mixed or out of date. */
final class Provenance {
  private final Plan plan;

  /** For each name, the number of series by revision. */
  private final Map<String, SortedMap<Integer, Long>> series = new TreeMap<>();

  Provenance(Plan plan) {
    this.plan = plan;
  }

  void add(Ensemble ensemble) {
    for (String name : plan.arithmetic(List.of(ensemble.cell()))) {
      SortedMap<Integer, Long> counts = series.computeIfAbsent(name, first -> new TreeMap<>());
      ensemble.trials().forEach(trial -> counts.merge(trial.revisions().of(name), 1L, Long::sum));
    }
  }

  void warn(Run run) {
    series.forEach(
        (name, counts) -> {
          int current = Revisions.CURRENT.of(name);
          if (!counts.keySet().equals(Set.of(current))) {
            String shares =
                counts.entrySet().stream()
                    .map(n -> n.getValue() + " series from revision " + n.getKey())
                    .collect(Collectors.joining(" and "));
            boolean mixed = counts.size() > 1;
            run.warn(
                mixed ? Warnings.Gravity.INPUT : Warnings.Gravity.CAUTION,
                String.format(
                    "The results %s of %s (%s, while this version has revision %s); run the study anew in an empty folder to get this version's numbers.",
                    mixed ? "mix different arithmetic" : "come from other arithmetic",
                    NumberList.quote(name),
                    shares,
                    current));
          }
        });
  }

  /** What to say before a run goes on, which may take hours. */
  static String ofResuming(Checkpoint checkpoint) {
    Revisions then = checkpoint.header().revisions();
    String changed =
        then.byName().keySet().stream()
            .filter(name -> then.of(name) != Revisions.CURRENT.of(name))
            .collect(Collectors.joining(", "));
    return "resuming from "
        + checkpoint.file()
        + (changed.isEmpty() ? "" : ", which was begun with another revision of " + changed);
  }
}
