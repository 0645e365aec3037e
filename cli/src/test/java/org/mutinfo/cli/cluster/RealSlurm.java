package org.mutinfo.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mutinfo.cli.Call;
import org.mutinfo.cli.part.Journal;
import org.mutinfo.cli.part.Journals;

/**
 * Submits to a real Slurm, which it starts in namespaces of its own and ends again. Run by name, as
 * root, with Debian's slurmctld, slurmd, slurm-client, munge and iproute2.
 */
@Timeout(900)
class RealSlurm {
  private static final List<String> TRANSFER =
      List.of("transfer", Login.TABLE, "--columns", "all", "--lags", "1..2", "--surrogates", "99");

  @TempDir static Path temp;
  private static Process cluster;
  private static Login login;

  @BeforeAll
  static void start() throws Exception {
    Path folder = Files.createDirectory(temp.resolve("slurm"));
    Path script = Path.of(RealSlurm.class.getResource("/slurm/start.sh").toURI());
    Path log = folder.resolve("start.log");
    cluster =
        new ProcessBuilder(
                "unshare",
                "--net",
                "--pid",
                "--uts",
                "--mount-proc",
                "--fork",
                "--kill-child",
                "sh",
                script.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    await(() -> !cluster.isAlive() || Files.exists(folder.resolve("slurmd.pid")));
    assertThat(cluster.isAlive()).as(Files.readString(log)).isTrue();
    String first = Long.toString(cluster.children().findFirst().orElseThrow().pid());
    // The mount namespace holds the process namespace's /proc, but entering it leaves the folder.
    login =
        Login.in(
            temp,
            List.of(
                "sh",
                "-c",
                "exec nsenter --target "
                    + first
                    + " --net --pid --uts --mount --wdns=\"$(pwd)\" env \"$@\"",
                "sh",
                "SLURM_CONF=" + folder.resolve("slurm.conf")),
            8,
            400);
    await(() -> login.run("sinfo", "--noheader", "--format=%t").out().contains("idle"));
  }

  @AfterAll
  static void stop() throws Exception {
    List<ProcessHandle> daemons = cluster.descendants().toList();
    cluster.getOutputStream().close();
    if (!cluster.waitFor(20, TimeUnit.SECONDS)) {
      cluster.destroyForcibly().waitFor();
    }
    assertThat(daemons).noneMatch(ProcessHandle::isAlive);
  }

  @AfterEach
  void emptyTheQueue() throws IOException {
    login.run("scancel", "--me").table();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    while (!condition.call()) {
      assertThat(System.nanoTime() - end).as("Five minutes have passed").isNegative();
      Thread.sleep(200);
    }
  }

  private static String queue() throws IOException {
    return login.run("squeue", "--noheader").table();
  }

  private static void awaitEmptyQueue() throws Exception {
    await(() -> queue().isEmpty());
  }

  /** The numbers of the pieces in a part's journals, as often as they stand there. */
  private static List<Integer> pieces(String folder, int part) throws IOException {
    List<Integer> pieces = new ArrayList<>();
    for (Path file : Journals.in(login.home().resolve(folder))) {
      if (file.getFileName().toString().startsWith(part + "-")) {
        try (FileChannel channel = FileChannel.open(file)) {
          Journal journal = new Journal(file, channel, Journal.header(channel), 1 << 20);
          for (Journal.Entry entry = journal.next(); entry != null; entry = journal.next()) {
            pieces.add(ByteBuffer.wrap(entry.bytes()).getInt());
          }
        }
      }
    }
    return pieces.stream().filter(piece -> piece >= 0).toList();
  }

  @Test
  void partsThatAreKilledRequeuedOrOutOfTimeLoseNothingAndCountOnce() throws Exception {
    String[] flags = {"--parts", "4", "--sbatch", "--partition=long --mem=400"};
    String array = login.submit(TRANSFER, "links.csv", flags).table().split(" ")[1];
    Map<Integer, List<String>> mishaps =
        new HashMap<>(
            Map.of(
                1, List.of("scancel", "--signal=KILL", "--batch", array + "_1"),
                2, List.of("scontrol", "requeue", array + "_2"),
                3, List.of("scancel", "--signal=STOP", "--batch", array + "_3")));
    await(
        () -> {
          for (int part : List.copyOf(mishaps.keySet())) {
            if (!pieces("links.csv.parts", part).isEmpty()) {
              login.run(mishaps.remove(part).toArray(String[]::new)).table();
            }
          }
          return mishaps.isEmpty();
        });
    login.run("scontrol", "update", "JobId=" + array + "_3", "TimeLimit=1").table();
    login.submit(TRANSFER, "links.csv", flags).assertRefused("still in the queue");
    awaitEmptyQueue();

    assertThat(login.read("links.csv.parts/part-2.log"))
        .contains("DUE TO JOB REQUEUE")
        .containsPattern("with 14 of the 56 pieces; ([1-9]|1[0-3]) of them");
    assertThat(login.read("links.csv.parts/part-3.log")).contains("DUE TO TIME LIMIT");
    assertThat(login.read("links.csv.parts/merge.log")).contains("Parts 1,3 of 4 are missing");
    assertThat(login.home().resolve("links.csv")).doesNotExist();

    assertThat(login.submit(TRANSFER, "links.csv", flags).table()).contains("runs 2 of 4 parts");
    awaitEmptyQueue();
    Call whole = login.whole(TRANSFER);
    assertThat(login.read("links.csv")).isEqualTo(whole.table());
    assertThat(login.warnings("links.csv.parts/merge.log")).isNotEmpty().isEqualTo(whole.err());
    List<Integer> all = new ArrayList<>();
    for (int part = 1; part <= 4; part++) {
      all.addAll(pieces("links.csv.parts", part));
    }
    assertThat(all).containsExactlyInAnyOrderElementsOf(IntStream.range(0, 56).boxed().toList());
  }

  @Test
  void aMatrixTakesWhatSlurmGrants() throws Exception {
    List<String> matrix = List.of("matrix", Login.TABLE, "--target", "it's", "--surrogates", "19");
    login
        .submit(
            matrix,
            "a pair's.csv",
            "--parts",
            "2",
            "--at-once",
            "1",
            "--sbatch",
            "-c 3 --mem-per-cpu=150 --export=NONE")
        .table();
    awaitEmptyQueue();
    assertThat(login.read("a pair's.csv.parts/part-2.log")).contains("on 3 threads", "-Xmx300m");
    assertThat(login.read("a pair's.csv")).isEqualTo(login.whole(matrix).table());
  }

  @Test
  void aStudyHasTheFilesOfOneRun() throws Exception {
    List<String> study =
        List.of("study --system ar1 --length 100,200 --realizations 5 --estimates".split(" "));
    login.submit(study, "study", "--parts", "3").table();
    login.whole(study, "--out", temp.resolve("whole").toString()).table();
    awaitEmptyQueue();
    for (String name : List.of("checkpoint.bin", "summary.csv", "estimates.csv", "report.html")) {
      assertThat(login.home().resolve("study").resolve(name))
          .hasSameBinaryContentAs(temp.resolve("whole").resolve(name));
    }
  }

  @Test
  void whatSlurmRefusesLeavesNothingInTheQueue() throws Exception {
    login.submit(TRANSFER, "no.csv", "--parts", "9").assertRefused("MaxArraySize of 9");
    login
        .submit(TRANSFER, "no.csv", "--parts", "8", "--sbatch", "-p nowhere")
        .assertRefused("invalid partition");
    login
        .submit(
            TRANSFER,
            "no.csv",
            "--parts",
            "8",
            "--sbatch",
            "--hold",
            "--merge-sbatch",
            "-p nowhere")
        .assertRefused("Nothing is queued", "invalid partition");
    assertThat(queue()).isEmpty();
    assertThat(login.home().resolve("no.csv.parts")).doesNotExist();
  }
}
