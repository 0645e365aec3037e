package org.mutinfo.cli.part;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.option.Descriptor;
import org.mutinfo.cli.option.RunOptions;
import org.mutinfo.cli.terminal.Terminal;
import org.mutinfo.core.InputException;
import org.mutinfo.core.Run;
import org.mutinfo.core.part.Ledger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A call of a {@link Divisible} command, in a form that can be written down and made again. Parts
 * and merge both run from that form, so they cannot be asked different things.
 *
 * @param type the command
 * @param flags those that can change a number, each as one word
 * @param file the input, if it has one
 * @param out where the merge is to write
 * @param output further flags for the merge alone
 */
public record Job(
    Class<? extends Divisible> type,
    List<String> flags,
    @Nullable Path file,
    @Nullable Path out,
    List<String> output) {
  private static final Set<String> OUTPUT = Set.of("--estimates");
  private static final Set<String> NO_QUESTION = Set.of("--out", "--part", "--threads", "--quiet");

  /** Drops the flags that change no number, also where a journal should name one. */
  public Job {
    flags = flags.stream().filter(flag -> !NO_QUESTION.contains(flag.split("=", 2)[0])).toList();
  }

  /** The call that a command has been parsed from. */
  public static Job of(CommandSpec command) {
    List<String> flags = new ArrayList<>();
    List<String> output = new ArrayList<>();
    for (OptionSpec option :
        command.options().stream().sorted(Comparator.comparing(OptionSpec::longestName)).toList()) {
      String name = option.longestName();
      List<String> words = OUTPUT.contains(name) ? output : flags;
      option.originalStringValues().forEach(value -> words.add(name + "=" + value));
    }
    return new Job(
        command.userObject().getClass().asSubclass(Divisible.class),
        flags,
        command.positionalParameters().isEmpty()
            ? null
            : command.positionalParameters().get(0).getValue(),
        command.findOption("--out").getValue(),
        output);
  }

  /** Reads the words that follow a command's name, as if they had been typed. */
  public static CommandSpec parse(Class<? extends Divisible> type, List<String> words) {
    CommandLine command = new CommandLine(type).addMixin("run", new RunOptions());
    new CommandLine(CommandSpec.create().name("mutinfo"))
        .addSubcommand(command)
        .setExpandAtFiles(false)
        .parseArgs(
            Stream.concat(Stream.of(command.getCommandName()), words.stream())
                .toArray(String[]::new));
    return command.getCommandSpec();
  }

  /** The command's name. */
  public String name() {
    return type.getAnnotation(Command.class).name();
  }

  /** The flags and the file, which mean the same in any working folder. */
  public List<String> words() {
    return Stream.concat(flags.stream(), file == null ? Stream.of() : Stream.of(place())).toList();
  }

  String place() {
    return file == null ? "" : file.toAbsolutePath().toString();
  }

  /** Where the merge is to write, which every part must be told. */
  public Path target() throws IOException {
    if (out == null
        || Set.of("", "-").contains(out.toString())
        || Descriptor.of(out).isPresent()
        || out.toAbsolutePath().normalize().getFileName() == null) {
      throw new InputException(
          "Give --out, with the place of the merged result. The parts go into a folder beside it.");
    }
    return out;
  }

  /** Where the parts keep their journals. */
  public Path folder() throws IOException {
    Path target = target();
    if (Set.of(".", "..").contains(String.valueOf(target.getFileName()))) {
      target = target.toRealPath();
    }
    return target.resolveSibling(target.getFileName() + ".parts");
  }

  /** What its parts must agree in. It reads the input through. */
  public Question question() throws IOException {
    return question(Input.of(file));
  }

  Question question(Input input) throws IOException {
    return new Question(name(), flags, input.digest(), Program.digest());
  }

  void execute(Ledger ledger, List<String> more, Terminal terminal, Run run) throws IOException {
    List<String> words = Stream.concat(more.stream(), words().stream()).toList();
    ((Divisible) parse(type, words).userObject()).execute(ledger, terminal, run);
  }
}
