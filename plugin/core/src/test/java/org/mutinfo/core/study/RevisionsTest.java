package org.mutinfo.core.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.Run;
import org.mutinfo.core.estimator.Estimates;
import org.mutinfo.core.estimator.Estimator;
import org.mutinfo.core.estimator.EstimatorKind;
import org.mutinfo.core.estimator.Sample;
import org.mutinfo.core.noise.GaussianNoise;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Systems;

/**
 * Ties each revision to its numbers. {@code revisions.properties} holds a weighted sum of them for
 * each name and revision. It shows a change, not what is right: other tests do that. Add lines to
 * it, and never change one.
 */
class RevisionsTest {
  private static final List<String> SYSTEMS =
      List.of(
          "henon",
          "henon;a=1.2;observable=y",
          "ikeda",
          "coupled-henon",
          "mackey-glass-17",
          "mackey-glass-30;sampling=5",
          "ar1",
          "ar1;phi=-0.3",
          "lorenz",
          "rossler");

  /** Settings beside the defaults, by estimator. Each is one option with its text. */
  private static final Map<String, List<String>> OPTIONS =
      Map.of(
          "equidistant", List.of("bins=2,16,scott,knuth"),
          "equiprobable", List.of("bins=2,16,sturges"),
          "knn", List.of("k=1,8", "algorithm=2", "theiler=5"),
          "kernel", List.of("criterion=C1..C9", "h1=0.05,0.5", "exact=true"));

  private final Run run = new Run();
  private final Map<String, Double> sums = new TreeMap<>();
  private final Map<String, Integer> terms = new HashMap<>();

  private void add(String name, double[] numbers) {
    for (double number : numbers) {
      // Unequal weights, so that changes do not cancel and a swap shows.
      double weight = 1 + StrictMath.sin(terms.merge(name, 1, Integer::sum)) / 2;
      sums.merge(name, weight * (Double.isNaN(number) ? -1 : number), Double::sum);
    }
  }

  /** Made here, so that a change to a system does not move an estimator's sum. */
  private static double[] series(int length, boolean tied) {
    Random random = new Random(length);
    double[] x = new double[length];
    for (int t = 1; t < length; t++) {
      x[t] = 2 * StrictMath.sin(1.5 * x[t - 1]) + random.nextDouble();
    }
    return tied ? Arrays.stream(x).map(value -> Math.rint(8 * value)).toArray() : x;
  }

  private void estimate(Estimator estimator) {
    for (double[] x : List.of(series(40, false), series(200, true), series(1500, false))) {
      Estimates estimates = estimator.estimate(Sample.of(x), List.of(1, 3), run);
      for (int s = 0; s < estimates.settings().size(); s++) {
        add(estimator.name(), estimates.curve(s));
      }
    }
  }

  @Test
  void numbersChangeOnlyWithTheirRevision() throws IOException {
    for (EstimatorKind kind : EstimatorKind.all()) {
      estimate(kind.create(Map.of()));
      for (String option : OPTIONS.getOrDefault(kind.name(), List.of())) {
        String[] words = option.split("=");
        estimate(kind.create(Map.of(words[0], words[1])));
      }
    }
    for (String label : SYSTEMS) {
      DynamicalSystem system = Systems.parse(label);
      add(Revisions.name(system), system.realization(1, 100, 2, run));
    }
    add(
        Revisions.NOISE,
        new GaussianNoise(0.2, 1)
            .addTo(series(100, false), GaussianNoise.group("ar1", 100, 2), run));

    Properties pinned = new Properties();
    try (InputStream in = RevisionsTest.class.getResourceAsStream("revisions.properties")) {
      pinned.load(in);
    }
    List<String> faults = new ArrayList<>();
    sums.forEach(
        (name, sum) -> {
          String key = name + "." + Revisions.CURRENT.of(name);
          if (!pinned.containsKey(key)) {
            faults.add("Add to revisions.properties: " + key + "=" + sum);
          } else if (!(Math.abs(sum - Double.parseDouble(pinned.getProperty(key))) < 1e-9)) {
            faults.add("The numbers of " + name + " have changed. Raise it in Revisions.CURRENT.");
          }
        });
    assertThat(faults).isEmpty();
    assertThat(sums.keySet()).containsAll(Revisions.CURRENT.byName().keySet());
  }

  @Test
  void everySystemIsPinned() throws IOException {
    Path sources =
        Path.of(
            System.getProperty("mutinfo.root"),
            "plugin/core/src/main/java/org/mutinfo/core/system");
    List<String> tried =
        SYSTEMS.stream()
            .map(label -> Systems.parse(label).getClass().getSimpleName() + ".java")
            .toList();
    try (Stream<Path> files = Files.list(sources)) {
      for (Path file : files.toList()) {
        if (Files.readString(file).contains("implements DynamicalSystem {")) {
          assertThat(tried).as("the classes of SYSTEMS").contains(file.getFileName().toString());
        }
      }
    }
  }
}
