package org.mutinfo.inside;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mutinfo.core.RandomStream;
import org.mutinfo.core.Run;
import org.mutinfo.core.embedding.DelayFinder;
import org.mutinfo.core.embedding.DelayRule;
import org.mutinfo.core.embedding.EmbeddingDelay;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Table;
import org.mutinfo.hosted.shared.Cells;

/** The case of Embedding Delay. */
final class DelayCases {
  private DelayCases() {}

  static Stream<NodeCase> all() {
    return Stream.of(
        SeriesCase.ofTwoColumns("analyze.EmbeddingDelay")
            .setting("rule", "AUTOMATIC", "VALLEY", Map.of("secondColumn", "z"))
            .setting("lags", "", "1..8")
            .setting("unit", "NATS", "BITS")
            .endless(SeriesCase::longSeries, Map.of("lags", "1..100000"))
            .twin((values, tables) -> twin(values, tables.get(0))));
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
