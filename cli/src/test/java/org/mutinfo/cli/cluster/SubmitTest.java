package org.mutinfo.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.cli.Call;

/** With stand-ins for Slurm's commands. {@link RealSlurm} has the real ones. */
@DisabledOnOs(OS.WINDOWS)
class SubmitTest {
  /** Notes its words and writes the job down, for the test to run. */
  private static final String SBATCH =
      """
      id=$(($(ls "$bin" | grep -c '^job') + 1))
      case " $* " in *' -p nowhere '*) echo 'sbatch: error: invalid partition' >&2; exit 1 ;; esac
      printf '%s\\n' "$@" >"$bin/words$id"
      while [ ! -f "$1" ]; do shift; done
      cp "$1" "$bin/job$id"
      shift
      printf '%s\\n' "$@" >"$bin/arguments$id"
      echo "$id;cluster"
      """;

  private static final List<String> MATRIX =
      List.of("matrix", Login.TABLE, "--columns", "left arm,it's,$x `y`", "--surrogates", "3");

  @TempDir Path temp;
  private Path bin;
  private Login login;

  @BeforeEach
  void logIn() throws IOException {
    bin = Files.createDirectory(temp.resolve("bin"));
    standIn("sbatch", SBATCH);
    standIn("scontrol", "echo 'MaxArraySize            = 3'");
    standIn("squeue", "cat \"$bin/queue\"");
    standIn("scancel", "echo \"$@\" >\"$bin/cancelled\"");
    login = Login.in(temp, List.of("env", "PATH=" + bin + ":" + System.getenv("PATH")), 3, 60);
  }

  private void standIn(String name, String body) throws IOException {
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\nbin=$(dirname \"$0\")\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private List<String> words(int job) throws IOException {
    return Files.readAllLines(bin.resolve("words" + job));
  }

  /** Runs a job that was queued, in another folder and with these variables. */
  private Call start(int job, String... variables) throws IOException {
    List<String> script = List.of("sh", bin.resolve("job" + job).toString());
    return new Login(bin, List.of("env"))
        .run(
            Stream.of(
                    List.of(variables), script, Files.readAllLines(bin.resolve("arguments" + job)))
                .flatMap(List::stream)
                .toArray(String[]::new));
  }

  @Test
  void queuesThePartsAndTheirMergeAndLaterOnlyWhatIsMissing() throws IOException {
    String[] flags = {
      "--parts",
      "2",
      "--at-once",
      "1",
      "--sbatch",
      "-p long --comment='a $b'",
      "--merge-sbatch",
      "--mem=9G"
    };
    Call queued = login.submit(MATRIX, "my pairs.csv", flags);
    assertThat(queued.table())
        .contains("Job 1 runs 2 of 2 parts, for 3 of 3 pieces", "Job 2 merges");
    assertThat(queued.err()).contains("'left arm' has missing");
    assertThat(words(1))
        .containsSubsequence("-p", "long", "--comment=a $b", "--array=1-2%1")
        .doesNotContain("--mem=9G");
    assertThat(words(2)).containsSubsequence("long", "--mem=9G", "--dependency=afterany:1");

    assertThat(
            start(1, "SLURM_ARRAY_TASK_ID=1", "SLURM_CPUS_ON_NODE=3", "SLURM_MEM_PER_CPU=100")
                .err())
        .contains("part 1/2", "on 3 threads", "-Xmx200m");
    start(2).assertRefused("Part 2 of 2 is missing");

    Files.writeString(bin.resolve("queue"), "1\n2\n");
    login.submit(MATRIX, "my pairs.csv", flags).assertRefused("still in the queue", "scancel 1 2");
    Files.delete(bin.resolve("queue"));
    assertThat(login.submit(MATRIX, "my pairs.csv", flags).table()).contains("1 of 2 parts");
    assertThat(words(3)).contains("--array=2%1");
    start(3, "SLURM_ARRAY_TASK_ID=2").table();
    Call whole = login.whole(MATRIX);
    assertThat(start(4).err()).isEqualTo(whole.err());
    assertThat(login.read("my pairs.csv")).isEqualTo(whole.table());
  }

  @Test
  void theScriptThatIsShownIsOneThatQueues() throws IOException {
    List<String> study =
        List.of("study", "--system", "ar1", "--length", "40", "--realizations", "2", "--estimates");
    String script = login.submit(study, "mine", "--parts", "50", "--dry-run").table();
    assertThat(login.home().toFile().list()).containsExactly(Login.TABLE);
    assertThat(bin.resolve("words1")).doesNotExist();
    Files.createFile(temp.resolve("launcher.jar"));
    login.run("sh", "-c", script).table();
    assertThat(words(1)).contains("--array=1-2");
    assertThat(words(2)).endsWith("--estimates=true");
  }

  @Test
  void whenAllPartsAreDoneOnlyTheMergeIsQueued() throws IOException {
    login.whole(MATRIX, "--part", "1/1", "--out", login.home().resolve("out").toString()).table();
    assertThat(login.submit(MATRIX, "out", "--parts", "2").table()).contains("All pieces are done");
    assertThat(words(1))
        .contains("merge")
        .noneMatch(word -> word.matches("--(array|dependency).*"));
  }

  @Test
  void whatSlurmWouldNotTakeLeavesNothingInTheQueue() throws IOException {
    login.submit(MATRIX, "out", "--parts", "3").assertRefused("MaxArraySize of 3 allows at most 2");
    login
        .submit(MATRIX, "out", "--parts", "2", "--merge-sbatch", "-p nowhere")
        .assertRefused("Nothing is queued", "invalid partition");
    assertThat(bin.resolve("cancelled")).hasContent("1");
    new Login(login.home(), List.of("env", "PATH=" + temp))
        .submit(MATRIX, "out", "--parts", "2")
        .assertRefused("no sbatch on the PATH");
    assertThat(login.home().toFile().list()).containsExactly(Login.TABLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          matrix FILE --out ~out --parts 2                          | before the command
          --parts 0 matrix FILE --out ~out                          | --parts
          --parts 2 estimate FILE --out ~out                        | not 'estimate'
          --parts 2 matrix FILE                                     | Give --out
          --parts 2 matrix FILE --out /dev/stdout                   | Give --out
          --parts 2 matrix FILE --out FILE                          | replace the input
          --parts 2 matrix FILE --out ~absent/out                   | Cannot write
          --parts 2 matrix - --out ~out                             | standard input
          --parts 2 matrix /dev/stdin --out ~out                    | standard input
          --parts 2 matrix ~absent --out ~out                       | no such file
          --parts 2 matrix FILE --out ~out --lag 1                  | Did you mean --lags
          --parts 2 matrix FILE --out ~out --target z               | no column 'z'
          --parts 2 matrix FILE --out ~out --threads 2              | --cpus-per-task
          --parts 2 matrix FILE --out ~out --part 1/2               | Leave --part out
          --parts 2 transfer FILE --out ~out                        | --columns
          --parts 2 study --out ~out --system henon;a=3             | a=3
          --parts 2 study --out FILE                                | Cannot write
          --parts 2 --sbatch=--array=1-9 study --out ~out           | --at-once
          --parts 2 --sbatch=--comment='a study --out ~out          | not closed
          --parts 2 --sbatch time=5 study --out ~out                | no option
          """)
  void badInputIsRefusedBeforeThereIsAScript(String words, String cause) {
    Stream<String> typed =
        Stream.of(words.split(" +"))
            .map(word -> word.replace("FILE", "~" + Login.TABLE).replace("~", login.home() + "/"));
    Call.run(Stream.concat(Stream.of("submit", "--dry-run"), typed).toArray(String[]::new))
        .assertRefused(cause);
    assertThat(login.home().toFile().list()).containsExactly(Login.TABLE);
  }
}
