package org.mutinfo.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** A workflow in KNIME's own workflow manager. */
final class Flow implements AutoCloseable {
  private static final String CONCATENATE =
      "org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory";

  private final WorkflowManager manager;
  private final Path folder;

  private Flow(WorkflowManager manager, Path folder) {
    this.manager = manager;
    this.folder = folder;
  }

  /** A new workflow. */
  static Flow create() throws IOException {
    return create("test");
  }

  static Flow create(String name) throws IOException {
    Path folder = Files.createDirectory(Files.createTempDirectory("flow").resolve(name));
    return new Flow(
        WorkflowManager.ROOT.createAndAddProject(name, new WorkflowCreationHelper(context(folder))),
        folder);
  }

  /** Opens a copy of a saved workflow, which must load without an error or a warning. */
  static Flow open(Path saved) throws Exception {
    Path folder = Files.createTempDirectory("flow").resolve(saved.getFileName().toString());
    FileUtil.copyDir(saved.toFile(), folder.toFile());
    WorkflowLoadResult result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    assertThat(result.getType())
        .as(result.getFilteredError("", LoadResultEntryType.Warning))
        .isEqualTo(LoadResultEntryType.Ok);
    return new Flow(result.getWorkflowManager(), folder);
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.forTemporaryWorkflow(folder, null);
  }

  Path folder() {
    return folder;
  }

  WorkflowManager manager() {
    return manager;
  }

  /** Adds one of the extension's nodes, named as in {@code estimate.Knn}, after its inputs. */
  FlowNode add(String node, FlowNode... inputs) throws Exception {
    return addFactory(Registry.factoryName(node), inputs);
  }

  FlowNode addFactory(String factory, FlowNode... inputs) throws Exception {
    return wired(manager.createAndAddNode(Registry.factory(factory)), inputs);
  }

  FlowNode feed(Feed table) throws Exception {
    return addFactory(FeedNodeFactory.class.getName())
        .set("number", FeedNodeFactory.register(table));
  }

  /** KNIME's Concatenate, with a port for each input. */
  FlowNode concatenate(FlowNode... inputs) throws Exception {
    FlowNode node = addFactory(CONCATENATE);
    ModifiableNodeCreationConfiguration creation =
        node.container().getNode().getCopyOfCreationConfig().orElseThrow();
    ExtendablePortGroup ports =
        creation.getPortConfig().orElseThrow().getExtendablePorts().values().iterator().next();
    for (int port = 2; port < inputs.length; port++) {
      ports.addPort(BufferedDataTable.TYPE);
    }
    manager.replaceNode(node.id(), creation);
    return wired(node.id(), inputs);
  }

  private FlowNode wired(NodeID id, FlowNode... inputs) {
    FlowNode node = new FlowNode(manager, id);
    for (int port = 0; port < inputs.length; port++) {
      node.connect(port + 1, inputs[port], 1);
    }
    return node;
  }

  /** Defines a workflow variable, of one of the three types that batch mode knows. */
  void variable(String name, Object value) {
    FlowVariable variable;
    if (value instanceof Integer number) {
      variable = new FlowVariable(name, number.intValue());
    } else if (value instanceof Double number) {
      variable = new FlowVariable(name, number.doubleValue());
    } else {
      variable = new FlowVariable(name, value.toString());
    }
    manager.addWorkflowVariables(false, variable);
  }

  /** The nodes, in the order in which they were added. */
  List<FlowNode> nodes() {
    return manager.getNodeContainers().stream()
        .map(NodeContainer::getID)
        .sorted()
        .map(id -> new FlowNode(manager, id))
        .toList();
  }

  /** Saves the workflow with whatever data it has, and gives its folder. */
  Path save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
    return folder;
  }

  /** Saves the workflow, reset, in place of a folder. */
  void export(Path target) throws Exception {
    manager.resetAndConfigureAll();
    save();
    FileUtil.deleteRecursively(target.toFile());
    Files.createDirectories(target.getParent());
    FileUtil.copyDir(folder.toFile(), target.toFile());
    for (String trace : List.of(".knimeLock", ".savedWithData", ".artifacts")) {
      FileUtil.deleteRecursively(target.resolve(trace).toFile());
    }
    try (Stream<Path> files = Files.walk(target)) {
      for (Path file :
          files
              .filter(path -> path.endsWith("workflow.knime") || path.endsWith("settings.xml"))
              .toList()) {
        Files.writeString(file, restamped(Files.readString(file)));
      }
    }
  }

  /**
   * KNIME refuses a workflow whose {@code created_by} is later than its own version, down to the
   * qualifier, though the releases of 5.8 share one format. The bundles' versions it only shows;
   * they lose their qualifier so that saving again changes nothing.
   */
  private static String restamped(String xml) {
    return xml.replaceAll("(\"created_by\" type=\"xstring\" value=\"5\\.8)\\.[^\"]*", "$1.0")
        .replaceAll(
            "(\"node-(?:bundle|feature)-version\" type=\"xstring\" value=\"\\d+\\.\\d+\\.\\d+)[^\"]*",
            "$1");
  }

  @Override
  public void close() throws InterruptedException {
    manager.getNodeContainers().forEach(manager::cancelExecution);
    if (manager.waitWhileInExecution(1, TimeUnit.MINUTES)) {
      WorkflowManager.ROOT.removeProject(manager.getID());
    }
  }
}
