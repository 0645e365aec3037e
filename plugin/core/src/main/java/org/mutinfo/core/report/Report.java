package org.mutinfo.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mutinfo.core.Label;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.chart.Picture;
import org.mutinfo.core.chart.WebPage;
import org.mutinfo.core.coupling.MatrixTable;
import org.mutinfo.core.estimator.Series;
import org.mutinfo.core.pipeline.SeriesColumns;
import org.mutinfo.core.pipeline.SeriesReader;
import org.mutinfo.core.pipeline.SeriesSelection;
import org.mutinfo.core.table.Column;
import org.mutinfo.core.table.Table;

/**
 * One page about a table: how it was read, each column's delay and dimension, the couplings, and
 * the warnings. Of a large table it takes what a few seconds allow, and says what it left out.
 *
 * @param name what the reader calls the table
 * @param selection its columns, which are read together
 */
public record Report(String name, SeriesSelection selection) {
  private static final int MOST_GROUPS = 3;
  private static final int MOST_PORTRAITS = 12;

  private record Group(String title, boolean timed, SeriesReader.Entry entry) {}

  /** Works the page out. It shows all the warnings that the run has by then. */
  public WebPage page(Table table, Run run) {
    Picture.requireFonts();
    SeriesColumns columns = new SeriesColumns(selection, table.schema());
    Run reading = run.part(0.05);
    SeriesReader reader = new SeriesReader(columns, table, reading);
    List<Group> groups = new ArrayList<>();
    reader.mapPlaces(
        1,
        reading,
        (entry, turn) -> entry,
        (place, entry) -> {
          if (groups.size() < MOST_GROUPS) {
            groups.add(
                new Group(
                    title(entry.key().byName(columns.keyColumns())),
                    MatrixTable.isTimed(reader, table.schema()),
                    entry));
          }
        });

    List<String> leftOut = new ArrayList<>();
    if (reader.count() > groups.size()) {
      leftOut.add(
          text("Only the first %d of the %,d series are analysed.", groups.size(), reader.count()));
    }
    List<Consumer<WebPage>> sections = new ArrayList<>();
    for (Group group : groups) {
      sections.addAll(sections(group, reader.count() > 1, leftOut, run.part(0.9 / groups.size())));
    }

    WebPage page = new WebPage(name).heading(1, "Mutual information in " + name);
    run.warnings().lines().forEach(page::warning);
    page.heading(2, "How the table was read")
        .table(List.of(), reading(table, reader, columns, groups));
    leftOut.stream().distinct().forEach(page::paragraph);
    sections.forEach(section -> section.accept(page));
    return page;
  }

  private static String title(Map<String, String> key) {
    return key.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private static List<Consumer<WebPage>> sections(
      Group group, boolean named, List<String> leftOut, Run run) {
    List<Series> columns =
        MatrixTable.prepared(group.entry, RandomStream.DEFAULT_SEED, run.part(0));
    List<Series> numbers = columns.stream().filter(column -> !column.isCategory()).toList();
    if (numbers.size() > MOST_PORTRAITS) {
      leftOut.add(
          text(
              "Delays and dimensions are given for the first %d of the %,d columns of numbers; --columns chooses others.",
              MOST_PORTRAITS, numbers.size()));
    }
    String suffix = named && !group.title.isEmpty() ? " (" + group.title + ")" : "";
    List<Consumer<WebPage>> sections = new ArrayList<>();
    if (columns.size() > 1) {
      Couplings couplings = new Couplings(columns, group.timed, leftOut, run.part(0.6));
      sections.add(page -> couplings.addTo(page.heading(2, "Couplings" + suffix)));
    }
    Portrait[] portraits = new Portrait[Math.min(numbers.size(), MOST_PORTRAITS)];
    run.part(columns.size() > 1 ? 0.4 : 1)
        .forEach(
            portraits.length,
            200L * group.entry.x().length,
            (i, turn) -> portraits[i] = new Portrait(numbers.get(i), turn));
    for (Portrait portrait : portraits) {
      sections.add(page -> portrait.addTo(page.heading(2, portrait.name() + suffix)));
    }
    return sections;
  }

  private List<List<String>> reading(
      Table table, SeriesReader reader, SeriesColumns columns, List<Group> groups) {
    List<SeriesReader.Values> values = groups.isEmpty() ? List.of() : groups.get(0).entry.columns();
    List<String> keys =
        groups.stream()
            .flatMap(group -> group.entry.key().byName(columns.keyColumns()).keySet().stream())
            .distinct()
            .toList();
    Set<String> used = new HashSet<>(reader.names());
    used.addAll(keys);
    reader.timeName().ifPresent(used::add);
    return List.of(
        List.of("Rows", text("%,d", table.size())),
        List.of(
            "Numbers", listed(values.stream().filter(v -> !v.isCategory()).map(Report::withGaps))),
        List.of(
            "Categories",
            listed(values.stream().filter(SeriesReader.Values::isCategory).map(Report::withGaps))),
        List.of("Time", reader.timeName().orElse("none, so the rows count as they come")),
        List.of("Groups", listed(keys.stream())),
        List.of(
            "Not analysed",
            listed(
                table.schema().columns().stream()
                    .map(Column::name)
                    .filter(column -> !used.contains(column)))),
        List.of(
            "Removed first",
            listed(
                Stream.of(
                        selection.preparation().detrend() ? "a straight line" : "",
                        selection.preparation().season() > 0
                            ? "a cycle of "
                                + Label.number(selection.preparation().season())
                                + " rows"
                            : "")
                    .filter(part -> !part.isEmpty()))));
  }

  private static String withGaps(SeriesReader.Values column) {
    long gaps = Arrays.stream(column.values()).filter(v -> !Double.isFinite(v)).count();
    return column.name() + (gaps == 0 ? "" : text(" (%,d missing)", gaps));
  }

  private static String listed(Stream<String> names) {
    String all = names.collect(Collectors.joining(", "));
    return all.isEmpty() ? "none" : all;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a further library.
  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
