package org.mutinfo.inside;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DelayFinder;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.DimensionFinder;
import org.mutinfo.core.embedding.EmbeddingDelay;
import org.mutinfo.core.embedding.EmbeddingDimension;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;
import org.mutinfo.hosted.shared.Cells;

/** The cases of Embedding Delay and Embedding Dimension. */
final class DelayCases {
  private DelayCases() {}

  static Stream<NodeCase> all() {
    return Stream.of(
        SeriesCase.ofTwoColumns("analyze.EmbeddingDelay")
            .setting("rule", "AUTOMATIC", "VALLEY", Map.of("secondColumn", "z"))
            .setting("lags", "", "1..8")
            .setting("unit", "NATS", "BITS")
            .endless(SeriesCase::longSeries, Map.of("lags", "1..100000"))
            .twin((values, tables) -> twin(values, tables.get(0))),
        SeriesCase.ofColumns("analyze.EmbeddingDimension")
            // The output has no lag to give in time, but its windows start at one.
            .setting("timeColumn", "<automatic>", "<none>", Map.of("segment", 100))
            .setting("dimensions", "1..10", "2,3")
            .setting("delay", 0, 4)
            .setting("theiler", -1, 1)
            .setting("ratio", 10.0, 3.0)
            .setting("size", 2.0, 1.0)
            .quick(Map.of("dimensions", "1..3"))
            .endless(SeriesCase::longSeries, Map.of("dimensions", "1..50", "delay", 1))
            .twin((values, tables) -> dimensions(values, tables.get(0))));
  }

  private static List<Object> dimensions(NodeCase.Values v, Table input) {
    DimensionFinder finder =
        new DimensionFinder(
            v.is("delay", 0) ? null : v.whole("delay"),
            v.wholes("dimensions"),
            v.is("theiler", -1) ? null : v.whole("theiler"),
            v.number("ratio"),
            v.number("size"));
    Cells all =
        Cells.of(
            MemoryTable.of(
                new EmbeddingDimension(SeriesCase.selection(v), finder), input, new Run()));
    return List.of(all, all.where("chosen", "true"));
  }

  private static List<Object> twin(NodeCase.Values values, Table input) {
    DelayFinder finder =
        new DelayFinder(
            values.is("rule", "VALLEY") ? DelayRule.Valley.STANDARD : null,
            null,
            values.is("lags", "") ? null : values.wholes("lags"),
            RandomStream.DEFAULT_SEED);
    EmbeddingDelay step = new EmbeddingDelay(SeriesCase.selection(values), finder, values.unit());
    MemoryTable delays = new MemoryTable(step.schema(input.schema()));
    MemoryTable curves = new MemoryTable(EmbeddingDelay.curveSchema(delays.schema()));
    step.run(input, new EmbeddingDelay.WithCurves(delays, curves), new Run());
    return List.of(Cells.of(delays), Cells.of(curves));
  }
}
