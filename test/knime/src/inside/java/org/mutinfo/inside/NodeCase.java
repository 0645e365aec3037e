package org.mutinfo.inside;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.knime.core.node.BufferedDataTable;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.table.MemoryTable;
import org.mutinfo.core.table.Source;
import org.mutinfo.core.table.Step;
import org.mutinfo.core.table.Table;
import org.mutinfo.hosted.shared.Cells;

/** What the tests need to know of one node: its inputs, its settings and its twin in the core. */
final class NodeCase {
  /** Adds the nodes that come before the one under test. */
  interface Inputs {
    List<FlowNode> addTo(Flow flow) throws Exception;
  }

  /** The core's outputs for these settings and inputs, in the form of {@link FlowNode#results}. */
  interface Twin {
    List<Object> results(Values settings, List<Table> inputs);
  }

  /**
   * A setting.
   *
   * @param standard its default
   * @param other a value that gives another result
   * @param given other settings without which it has no effect
   * @param refusal null, or what the node says to the other value, where any run would take too
   *     long
   */
  record Setting(
      String key, Object standard, Object other, Map<String, Object> given, String refusal) {
    /** The field that holds the setting, whose key may be a path into it. */
    String field() {
      return key.split("/", 2)[0];
    }

    @Override
    public String toString() {
      return key;
    }
  }

  /** A value for each setting. */
  record Values(Map<String, Object> all) {
    String text(String key) {
      return all.get(key).toString();
    }

    int whole(String key) {
      return (Integer) all.get(key);
    }

    double number(String key) {
      return (Double) all.get(key);
    }

    boolean is(String key, Object value) {
      return all.get(key).equals(value);
    }

    List<Integer> wholes(String key) {
      return NumberList.integers(key, text(key), Integer.MIN_VALUE + 1, Integer.MAX_VALUE);
    }

    List<Double> numbers(String key) {
      return NumberList.decimals(key, text(key));
    }

    /** A column's name, or null for an entry such as {@code <automatic>}. */
    String column(String key) {
      return text(key).startsWith("<") ? null : text(key);
    }

    List<String> columns(String key) {
      return ((List<?>) all.get(key)).stream().map(String.class::cast).toList();
    }

    Unit unit() {
      return Unit.valueOf(text("unit"));
    }
  }

  private final String node;
  private final List<Setting> settings = new ArrayList<>();
  private Inputs inputs = flow -> List.of();
  private Map<String, Object> quick = Map.of();
  private Map<String, Object> formerly = Map.of();
  private Inputs endlessInputs;
  private Map<String, Object> endless;
  private Twin twin;

  /** The case of a node, named as in {@code estimate.Knn}. */
  NodeCase(String node) {
    this.node = node;
  }

  NodeCase inputs(Inputs nodes) {
    inputs = nodes;
    return this;
  }

  NodeCase setting(String key, Object standard, Object other) {
    return setting(key, standard, other, Map.of());
  }

  NodeCase setting(String key, Object standard, Object other, Map<String, Object> given) {
    return costly(key, standard, other, given, null);
  }

  NodeCase costly(
      String key, Object standard, Object other, Map<String, Object> given, String refusal) {
    settings.removeIf(earlier -> earlier.key().equals(key));
    settings.add(new Setting(key, standard, other, given, refusal));
    return this;
  }

  /** Settings that spare time in all tests but that of the defaults. */
  NodeCase quick(Map<String, Object> values) {
    quick = values;
    return this;
  }

  /** What a node that was saved without these settings gets in place of their defaults. */
  NodeCase formerly(Map<String, Object> values) {
    formerly = values;
    return this;
  }

  Map<String, Object> formerly() {
    return formerly;
  }

  /** Work that would take far longer than any test waits. */
  NodeCase endless(Inputs nodes, Map<String, Object> values) {
    endlessInputs = nodes;
    endless = values;
    return this;
  }

  NodeCase twin(Twin core) {
    twin = core;
    return this;
  }

  NodeCase source(Function<Values, Source> core) {
    return twin(
        (values, tables) -> List.of(Cells.of(MemoryTable.of(core.apply(values), new Run()))));
  }

  NodeCase step(Function<Values, Step> core) {
    return twin(
        (values, tables) ->
            List.of(Cells.of(MemoryTable.of(core.apply(values), tables.get(0), new Run()))));
  }

  String node() {
    return node;
  }

  List<Setting> settings() {
    return settings;
  }

  Map<String, Object> quick() {
    return quick;
  }

  /** A value other than the default for every setting, as far as a quick run allows. */
  Map<String, Object> allChanged() {
    Map<String, Object> changed = new HashMap<>(quick);
    settings.stream()
        .filter(setting -> setting.refusal() == null)
        .forEach(setting -> changed.put(setting.key(), setting.other()));
    return changed;
  }

  boolean canBeEndless() {
    return endless != null;
  }

  /** Adds the node, with its defaults, after its inputs. */
  FlowNode addTo(Flow flow) throws Exception {
    return flow.add(node, inputs.addTo(flow).toArray(FlowNode[]::new));
  }

  FlowNode addEndlessTo(Flow flow) throws Exception {
    return flow.add(node, endlessInputs.addTo(flow).toArray(FlowNode[]::new)).set(endless);
  }

  /** What the core gives on this node's inputs, where the settings differ so from the defaults. */
  List<Object> expected(FlowNode wired, Map<String, Object> changes) throws InterruptedException {
    Map<String, Object> values = new HashMap<>();
    settings.forEach(setting -> values.put(setting.key(), setting.standard()));
    values.putAll(changes);
    List<Table> tables = new ArrayList<>();
    for (BufferedDataTable input : wired.inputs()) {
      tables.add(input == null ? null : Outputs.forCore(input));
    }
    return twin.results(new Values(values), tables);
  }

  @Override
  public String toString() {
    return node;
  }
}
