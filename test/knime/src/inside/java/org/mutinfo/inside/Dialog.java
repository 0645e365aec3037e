package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/**
 * An open dialog. It is opened and applied through KNIME's data services, as the front end does it.
 * A field is named by its path, as in {@code options/knn/k}.
 */
final class Dialog {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final FlowNode owner;
  private final NodeWrapper node;
  private final String opened;
  private final JsonNode state;

  /** The lists and messages that the back end has provided. */
  private final List<JsonNode> provided = new ArrayList<>();

  Dialog(FlowNode owner) throws IOException {
    this.owner = owner;
    node = NodeWrapper.of(owner.container());
    opened = NodeDialogManager.getInstance().getDataServiceManager().callInitialDataService(node);
    state = JSON.readTree(opened).path("result");
    assertThat(state.has("ui_schema")).as(opened).isTrue();
    state.path("initialUpdates").forEach(this::receive);
  }

  /** Keeps the JSON from which KNIME's front end can draw the dialog as it opened. */
  Dialog keepAs(String name) throws IOException {
    Files.writeString(
        Files.createDirectories(TestApplication.OUT.resolve("dialogs")).resolve(name + ".json"),
        opened);
    return this;
  }

  private static String scope(String path) {
    return "#/properties/model/properties/" + path.replace("/", "/properties/");
  }

  private JsonNode at(String scope) {
    return state.path("data").at(scope.substring(1).replace("/properties", ""));
  }

  private void put(String scope, JsonNode value) {
    int last = scope.lastIndexOf("/properties/");
    ((ObjectNode) at(scope.substring(0, last)))
        .set(scope.substring(scope.lastIndexOf('/') + 1), value);
  }

  private void receive(JsonNode update) {
    if (update.has("providedOptionName")) {
      provided.add(update);
    } else {
      put(update.path("scope").asText(), update.at("/values/0/value"));
    }
  }

  JsonNode values() {
    return state.at("/data/model");
  }

  JsonNode value(String path) {
    return at(scope(path));
  }

  Dialog set(String path, Object value) {
    assertThat(value(path).isMissingNode()).as("there is no " + path).isFalse();
    put(scope(path), JSON.valueToTree(value));
    return this;
  }

  /** Enters what another dialog shows. */
  Dialog copy(Dialog other) {
    ((ObjectNode) state.path("data")).set("model", other.values().deepCopy());
    return this;
  }

  /** The fields whose change makes the front end ask for new lists, messages or values. */
  List<String> triggers() {
    return each(state.path("globalUpdates"))
        .map(update -> update.path("trigger"))
        .filter(trigger -> trigger.has("scope"))
        .map(Dialog::path)
        .toList();
  }

  /**
   * Presses OK and opens the dialog again, with all that follows from its fields worked out anew.
   */
  Dialog reopen() throws IOException {
    apply();
    return new Dialog(owner);
  }

  /** Presses OK, which must succeed, and closes the dialog. */
  void apply() throws IOException {
    assertThat(tryToApply()).isEmpty();
  }

  /** Presses OK, and gives the refusal or nothing. */
  String tryToApply() throws IOException {
    ObjectNode request = JSON.createObjectNode();
    request.set("data", state.path("data"));
    request.set("flowVariableSettings", state.path("flowVariableSettings"));
    String answer =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callApplyDataService(node, request.toString());
    NodeDialogManager.getInstance().getDataServiceManager().deactivateDataServices(node);
    return JSON.readTree(answer).path("isApplied").asBoolean() ? "" : answer;
  }

  /** The path and the kind of every control, shown or not. The kind is empty for plain ones. */
  Map<String, String> controls() {
    Map<String, String> kinds = new LinkedHashMap<>();
    controls(state.path("ui_schema"), false)
        .forEach(control -> kinds.put(path(control), control.at("/options/format").asText()));
    return kinds;
  }

  /** The paths of the controls that the present values leave in sight, advanced ones included. */
  List<String> shown() {
    return controls(state.path("ui_schema"), true).map(Dialog::path).toList();
  }

  private static String path(JsonNode control) {
    return control.path("scope").asText().substring(scope("").length()).replace("/properties", "");
  }

  private Stream<JsonNode> controls(JsonNode element, boolean onlyShown) {
    JsonNode rule = element.path("rule");
    if (onlyShown
        && rule.has("effect")
        && holds(rule.path("condition")) == rule.path("effect").asText().equals("HIDE")) {
      return Stream.empty();
    }
    return element.has("scope")
        ? Stream.of(element)
        : each(element.path("elements")).flatMap(child -> controls(child, onlyShown));
  }

  private boolean holds(JsonNode condition) {
    if (condition.path("type").asText().equals("AND")) {
      return each(condition.path("conditions")).allMatch(this::holds);
    }
    JsonNode schema = condition.path("schema");
    if (schema.has("not")) {
      return false;
    }
    String value = at(condition.path("scope").asText()).asText();
    return schema.has("pattern")
        ? Pattern.compile(schema.path("pattern").asText()).matcher(value).find()
        : schema.findValuesAsText("const").contains(value);
  }

  /** The entries of a control's list, each with an id, a text and perhaps a type. */
  List<JsonNode> choices(String path) {
    return each(providedFor(path)).toList();
  }

  List<String> labels(String path) {
    return choices(path).stream().map(choice -> choice.path("text").asText()).toList();
  }

  /** The title of a message, or nothing while it is not shown. */
  String message(String path) {
    return providedFor(path).path("title").asText();
  }

  private JsonNode providedFor(String path) {
    return provided.stream()
        .filter(
            update ->
                Stream.of("scope", "id")
                    .anyMatch(key -> update.path(key).asText().equals(scope(path))))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Nothing is provided for " + path + ": " + provided))
        .at("/values/0/value");
  }

  private static Stream<JsonNode> each(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }
}
