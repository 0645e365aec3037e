package org.mutinfo.core.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;

/** Categories against outside programs, and against what their definitions demand. */
class CategoriesTest {
  private static final String FOLDER = "/reference/conditional/";
  private static final Estimator KNN = new Knn(List.of(3));

  private static List<String[]> rows(String file) throws IOException {
    try (InputStream in = CategoriesTest.class.getResourceAsStream(FOLDER + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(",", -1))
          .toList();
    }
  }

  static Stream<Arguments> references() throws IOException {
    List<Arguments> cases =
        rows("values.csv").stream()
            .filter(row -> Set.of("discrete_mi", "ross_mi").contains(row[1]) && row[4].isEmpty())
            .map(row -> Arguments.of(row[2], row[3], row[5], Double.parseDouble(row[6])))
            .toList();
    assertThat(cases).hasSize(15);
    return cases.stream();
  }

  private static double[] column(String term, boolean category) throws IOException {
    List<String[]> rows = rows("categories.csv");
    int c = List.of(rows.get(0)).indexOf(term.replace("[t]", ""));
    return rows.stream()
        .skip(1)
        .mapToDouble(row -> category ? row[c].hashCode() : Double.parseDouble(row[c]))
        .toArray();
  }

  private static double nats(
      Estimator estimator, double[] x, boolean xClasses, double[] y, boolean yClasses, int lag) {
    return estimator
        .estimate(Sample.of(x, y).withCategories(xClasses, yClasses), List.of(lag), new Run())
        .nats(0, 0);
  }

  /** I(a; b | g) = I(a; b and g) − I(a; g). */
  @Test
  void aConditionFollowsFromTheChainRule() throws IOException {
    String[] row =
        rows("values.csv").stream()
            .filter(r -> r[1].equals("discrete_mi") && !r[4].isEmpty())
            .findFirst()
            .orElseThrow();
    double[] a = column(row[2], true);
    double[] b = column(row[3], true);
    double[] given = column(row[4], true);
    double[] both = IntStream.range(0, a.length).mapToDouble(t -> 1009 * b[t] + given[t]).toArray();
    assertThat(nats(KNN, a, true, both, true, 0) - nats(KNN, a, true, given, true, 0))
        .isCloseTo(Double.parseDouble(row[6]), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("references")
  void knnMatchesOutsidePrograms(String a, String b, String settings, double expected)
      throws IOException {
    boolean counted = settings.isEmpty();
    Estimator knn = counted ? KNN : new Knn(List.of(Integer.parseInt(settings.substring(2))));
    assertThat(nats(knn, column(a, true), true, column(b, counted), counted, 0))
        .isCloseTo(expected, within(1e-9));
    assertThat(nats(knn, column(b, counted), counted, column(a, true), true, 0))
        .isCloseTo(expected, within(1e-9));
  }

  /** Every placing of the second sequence's classes is as likely as any other. */
  @Test
  void chanceIsTheMeanOverAllOrders() {
    int[] a = {0, 0, 0, 0, 0, 1, 1, 2};
    int[] wanted = {5, 2, 1};
    double mean =
        IntStream.range(0, 6561)
            .mapToObj(
                code -> IntStream.range(0, 8).map(i -> code / (int) Math.pow(3, i) % 3).toArray())
            .filter(b -> Arrays.equals(CategoryCounts.sizes(b), wanted))
            .mapToDouble(b -> CategoryCounts.information(a, b))
            .average()
            .orElseThrow();
    assertThat(CategoryCounts.chance(a, a, new Run())).isCloseTo(mean, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noBitDependsOnTheCodesOrOnWhichComesFirst(boolean persistent) {
    Random random = new Random(1);
    double[] a = new double[600];
    double[] b = new double[600];
    double[] x = new double[600];
    for (int t = 1; t < a.length; t++) {
      a[t] = persistent && random.nextInt(8) > 0 ? a[t - 1] : random.nextInt(7);
      b[t] = persistent && random.nextInt(3) > 0 ? b[t - 1] : a[t] + random.nextInt(3);
      x[t] = a[t] + random.nextGaussian();
    }
    a[40] = Double.NaN;
    x[90] = Double.NaN;
    double[] recoded = Arrays.stream(a).map(c -> -100 * ((3 * c + 2) % 7)).toArray();
    for (Estimator estimator : List.of(new Auto(), KNN, KNN.on(Transform.NORMAL))) {
      assertThat(nats(estimator, a, true, b, true, 2))
          .isEqualTo(nats(estimator, b, true, recoded, true, -2));
      assertThat(nats(estimator, a, true, x, false, 2))
          .isEqualTo(nats(estimator, x, false, recoded, true, -2));
    }
  }

  @Test
  void lagsAndGapsPickTheRightPairs() {
    double[] x = new Random(2).doubles(900).toArray();
    double[] third =
        IntStream.range(0, 900)
            .mapToDouble(t -> t < 5 || t % 11 == 0 ? Double.NaN : Math.floor(3 * x[t - 5]))
            .toArray();
    assertThat(nats(new Auto(), third, true, x, false, 5)).isCloseTo(Math.log(3), within(0.03));
    assertThat(nats(new Auto(), third, true, x, false, -5)).isCloseTo(0, within(0.03));
  }

  /** The runs of a sorted table are no memory, and those of a calendar are mostly not chance. */
  @Test
  void sortingAndCyclesKeepTheirInformation() {
    double[] store = IntStream.range(0, 2000).mapToDouble(t -> Math.floor(t / 40.0)).toArray();
    double[] level = new Random(3).doubles(2000).toArray();
    Arrays.setAll(level, t -> level[t] + store[t] % 5);
    assertThat(nats(new Auto(), store, true, level, false, 0)).isCloseTo(Math.log(5), within(0.08));
    double[] season = Arrays.stream(store).map(s -> s % 5).toArray();
    assertThat(nats(new Auto(), season, true, level, false, 0))
        .isCloseTo(Math.log(5), within(0.08));
  }

  @Test
  void labelsTellNothing() {
    double[] id =
        IntStream.range(0, 500).mapToDouble(t -> t < 20 ? Math.floor(t / 2.0) : t).toArray();
    double[] half = Arrays.stream(id).map(label -> label % 2).toArray();
    assertThat(nats(new Auto(), id, true, half, true, 0)).isCloseTo(0, within(0.04));
    assertThat(nats(new Auto(), id, true, id, false, 0)).isLessThan(0.15);
    Run run = new Run();
    assertThat(
            KNN.estimate(
                    Sample.of(id, half).withCategories(true, true).named(List.of("id", "half")),
                    List.of(0),
                    run)
                .nats(0, 0))
        .isNaN();
    assertThat(run.warnings().lines())
        .singleElement()
        .asString()
        .startsWith("'id' has another class in most rows");
  }

  @Test
  void otherEstimatorsRefuseByName() {
    Sample sample =
        Sample.of(new double[] {1, 2, 1}).withCategories(true, true).named(List.of("sky"));
    assertThatThrownBy(
            () ->
                EstimatorKind.named("kernel")
                    .create(Map.of())
                    .estimate(sample, List.of(1), new Run()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'sky' holds categories", "auto or knn");
  }
}
