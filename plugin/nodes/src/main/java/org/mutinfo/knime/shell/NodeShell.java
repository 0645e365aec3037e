package org.mutinfo.knime.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortType;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.mutinfo.core.table.Schema;
import org.mutinfo.core.table.Source;
import org.mutinfo.core.table.Step;
import org.mutinfo.knime.table.Specs;

/**
 * Builds a node round a source or step of the core. KNIME calls its declarative API pending, so the
 * nodes reach it through this class. Descriptions are XML fragments.
 */
public final class NodeShell {
  private static final String[] COMMON_KEYWORDS = {"mutual information", "mutinfo", "time series"};

  private final String name;
  private final String icon;
  private final List<Consumer<RequirePorts.PortsAdder>> ports = new ArrayList<>();
  private String summary = "";
  private String description = "";
  private List<String> keywords = List.of();

  private NodeShell(String name, String icon) {
    this.name = name;
    this.icon = icon;
  }

  /** Starts a node with this name, and the name of its icon file. */
  public static NodeShell named(String name, String icon) {
    return new NodeShell(name, icon);
  }

  /** The sentence that the node repository shows. */
  public NodeShell summary(String text) {
    summary = text;
    return this;
  }

  /** What the node does and when to choose it. The settings describe themselves. */
  public NodeShell description(String text) {
    description = text;
    return this;
  }

  /** Words by which a search finds the node, beyond those that all nodes have. */
  public NodeShell keywords(String... words) {
    keywords = List.of(words);
    return this;
  }

  /** Adds an input table. */
  public NodeShell input(String port, String text) {
    ports.add(adder -> adder.addInputPort(port, text, BufferedDataTable.TYPE));
    return this;
  }

  /** Adds an input table that may be left open. */
  public NodeShell optionalInput(String port, String text) {
    ports.add(adder -> adder.addInputPort(port, text, BufferedDataTable.TYPE_OPTIONAL));
    return this;
  }

  /** Adds an output table. */
  public NodeShell output(String port, String text) {
    return output(port, text, BufferedDataTable.TYPE);
  }

  /** Adds an output of another kind. */
  public NodeShell output(String port, String text, PortType type) {
    ports.add(adder -> adder.addOutputPort(port, text, type));
    return this;
  }

  /** Ends a node that has no input. */
  public <T extends Source> DefaultNode source(Class<? extends CoreParameters<T>> parameters) {
    return job(parameters, (source, inputs) -> Job.of(source));
  }

  /** Ends a node that has one input. */
  public <T extends Step> DefaultNode step(Class<? extends CoreParameters<T>> parameters) {
    return job(parameters, (step, inputs) -> Job.of(step, inputs.required(0)));
  }

  /** Ends a node whose output tables come from the core's object and any inputs. */
  public <T> DefaultNode job(
      Class<? extends CoreParameters<T>> parameters, BiFunction<T, Inputs, Job> binding) {
    return model(
        parameters,
        (input, output) -> {
          CoreParameters<T> settings = input.getParameters();
          configure(input, output, inputs -> binding.apply(settings.create(), inputs));
        },
        (input, output) -> {
          CoreParameters<T> settings = input.getParameters();
          execute(input, output, inputs -> binding.apply(settings.create(), inputs));
        });
  }

  /** Ends a node that has no settings, and so no dialog. */
  public DefaultNode job(Function<Inputs, Job> binding) {
    return build(
        model ->
            model
                .withoutParameters()
                .configure((input, output) -> configure(input, output, binding))
                .execute((input, output) -> execute(input, output, binding)));
  }

  /** Ends a node that configures and executes in its own way. */
  public DefaultNode model(
      Class<? extends CoreParameters<?>> parameters,
      DefaultModel.ConfigureOrRearrangerConsumer<
              DefaultModel.ConfigureInput, DefaultModel.ConfigureOutput>
          configure,
      DefaultModel.ExecuteConsumer execute) {
    return build(model -> model.parametersClass(parameters).configure(configure).execute(execute));
  }

  private static void configure(
      DefaultModel.ConfigureInput input,
      DefaultModel.ConfigureOutput output,
      Function<Inputs, Job> binding)
      throws InvalidSettingsException {
    Job job = Refusals.ofSettings(() -> binding.apply(Inputs.of(input)));
    if (!job.cautions().isEmpty()) {
      output.setWarningMessage(String.join("\n", job.cautions()));
    }
    List<Schema> schemas = job.schemas();
    for (int port = 0; port < schemas.size(); port++) {
      output.setOutSpec(port, Specs.spec(schemas.get(port)));
    }
  }

  private static void execute(
      DefaultModel.ExecuteInput input,
      DefaultModel.ExecuteOutput output,
      Function<Inputs, Job> binding)
      throws CanceledExecutionException, KNIMEException {
    List<BufferedDataTable> tables =
        Execution.perform(
            input, output, execution -> execution.write(binding.apply(execution.inputs())));
    for (int port = 0; port < tables.size(); port++) {
      output.setOutData(port, tables.get(port));
    }
  }

  private DefaultNode build(Function<DefaultModel.RequireModelParameters, DefaultModel> model) {
    return DefaultNode.create()
        .name(name)
        // Relative to the factory's package: KNIME reads a leading slash differently on Windows.
        .icon("../icons/" + icon)
        .shortDescription(summary)
        .fullDescription(description)
        .sinceVersion(5, 8, 0)
        .ports(adder -> ports.forEach(port -> port.accept(adder)))
        .model(model)
        .keywords(
            Stream.concat(Arrays.stream(COMMON_KEYWORDS), keywords.stream())
                .toArray(String[]::new));
  }
}
