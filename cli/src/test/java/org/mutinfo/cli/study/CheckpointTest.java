package org.mutinfo.cli.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mutinfo.cli.study.Studies.TINY;
import static org.mutinfo.cli.study.Studies.csv;
import static org.mutinfo.cli.study.Studies.files;
import static org.mutinfo.cli.study.Studies.into;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mutinfo.cli.Call;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import org.mutinfo.core.Unit;
import org.mutinfo.core.study.Grid;
import org.mutinfo.core.study.Preset;
import org.mutinfo.core.study.Realizations;
import org.mutinfo.core.study.Revisions;
import org.mutinfo.core.study.Study;
import org.mutinfo.core.system.Systems;

class CheckpointTest {
  /** The command that wrote the fixtures. Never write them anew: users hold such files. */
  private static final String FORMAT_1 =
      "study --system ar1;phi=0.5 --length 30,40 --noise 0,0.2 --lags 1,28 --realizations 2 --reference-length 60 --unit bits --seed 5";

  private static final Path FIXTURE =
      Path.of(System.getProperty("mutinfo.root"), "cli/src/test/resources/checkpoint-format-1");

  @TempDir Path temp;

  private Path folderWith(String name, byte[] checkpoint) throws IOException {
    Path folder = Files.createDirectory(temp.resolve(name));
    Files.write(folder.resolve(Checkpoint.NAME), checkpoint);
    return folder;
  }

  @Test
  void resumesFromEveryByteAndFromAnyDamageToItsRecords() throws IOException {
    Grid grid =
        new Grid(Systems.parseList("ar1"), List.of(9, 12), List.of(0.0), Realizations.upTo(2), 1);
    Study study =
        new Study(grid, List.of(Preset.SMALL.estimator("knn")), NumberList.lags("1"), Unit.NATS);
    Path file = temp.resolve(Checkpoint.NAME);
    Simulation.run(study, temp, ensemble -> {}, new Run());
    byte[] whole = Files.readAllBytes(file);
    int header = Header.of(Plan.of(study, 2, 0), Revisions.CURRENT).bytes().length;
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x40;
      byte[] cut = Arrays.copyOf(whole, at);
      byte[] zeros = Arrays.copyOf(cut, whole.length + 50);
      for (byte[] left : at < header ? List.of(cut) : List.of(cut, flipped, zeros)) {
        Files.write(file, left);
        Simulation.run(study, temp, ensemble -> {}, new Run());
        assertThat(Files.readAllBytes(file)).as("byte %d", at).isEqualTo(whole);
      }
    }
  }

  @Test
  @Timeout(300)
  void killedItResumesToTheBytesOfAnUnbrokenRun() throws Exception {
    String command =
        "study --system ar1 --length 1000..1011 --lags 1..3 --realizations 15 --estimator knn,kernel";
    Path unbroken = temp.resolve("unbroken");
    into(unbroken, command).table();
    long size = Files.size(unbroken.resolve(Checkpoint.NAME));

    Path broken = temp.resolve("broken");
    // Interpreted, it is slow enough to be caught at work.
    Process process = Studies.process("-Xint", command, broken).inheritIO().start();
    try {
      while (process.isAlive() && broken.resolve(Checkpoint.NAME).toFile().length() < size / 20) {
        Thread.sleep(10);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(files(broken)).containsOnlyKeys(Checkpoint.NAME);
    assertThat(Files.size(broken.resolve(Checkpoint.NAME))).isLessThan(size);

    Files.writeString(broken.resolve(".mutinfo-left.tmp"), "a draft");
    assertThat(into(broken, command).err()).contains("resuming");
    assertThat(files(broken)).isEqualTo(files(unbroken));
  }

  @Test
  void aForeignLaterOrDamagedHeaderIsRefusedAndKept() throws IOException {
    String text = Files.readString(FIXTURE.resolve(Checkpoint.NAME), ISO_8859_1);
    String[][] cases = {
      {"someone's notes", "no checkpoint"},
      {text.replace("checkpoint 1", "checkpoint 3"), "later version"},
      {text.replace("lags: 1", "lags: x"), "damaged"},
      {text.replace("unit: ", "extra: 1\nunit: "), "damaged"},
    };
    for (int i = 0; i < cases.length; i++) {
      Path folder = folderWith("case" + i, cases[i][0].getBytes(ISO_8859_1));
      into(folder, FORMAT_1).assertRefused(cases[i][1]);
      assertThat(files(folder)).containsEntry(Checkpoint.NAME, cases[i][0]).hasSize(1);
    }
  }

  @Test
  void editingTheHeaderCannotPassTrialsOffAsAnotherStudys() throws IOException {
    String text = Files.readString(FIXTURE.resolve(Checkpoint.NAME), ISO_8859_1);
    Path edited = folderWith("edited", text.replace("seed: 5", "seed: 6").getBytes(ISO_8859_1));
    Call.run("merge", edited.toString(), "--out", temp.resolve("out").toString())
        .assertRefused("damaged");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void eachFormatOpensWholeResumesAndMerges(int format) throws IOException {

    Path fixture = FIXTURE.resolveSibling("checkpoint-format-" + format).resolve(Checkpoint.NAME);
    byte[] stored = Files.readAllBytes(fixture);
    assertThat(new String(stored, ISO_8859_1)).startsWith("mutinfo checkpoint " + format);
    into(temp.resolve("more"), FORMAT_1.replace("--realizations 2", "--realizations 3 --range 3"))
        .table();
    merge(fixture.toString(), "more").table();
    assertThat(csv(temp.resolve("merged/summary.csv")).column("count")).contains("3");

    for (int kept : List.of(stored.length, stored.length / 2)) {
      Path folder = folderWith("kept" + kept, Arrays.copyOf(stored, kept));
      assertThat(into(folder, FORMAT_1).err()).contains("resuming", "too few pairs");
      assertThat(Files.readAllBytes(folder.resolve(Checkpoint.NAME)))
          .startsWith(Arrays.copyOf(stored, kept / 2));
      for (String name : List.of("summary.csv", "reference.csv")) {
        Call expected = csv(fixture.resolveSibling(name));
        Call actual = csv(folder.resolve(name));
        assertThat(actual.column("setting")).isEqualTo(expected.column("setting"));
        assertThat(actual.column("count")).isEqualTo(expected.column("count"));
        // Trials that are computed anew may differ by the kernel's tolerance.
        assertThat(finite(actual))
            .containsExactly(finite(expected), within(kept == stored.length ? 1e-14 : 3e-4));
      }
    }
  }

  private static double[] finite(Call table) {
    return Arrays.stream(table.numbers("mean")).filter(Double::isFinite).toArray();
  }

  @Test
  void partsMergeToTheBytesOfOneRun() throws IOException {
    String study = TINY + " --reference-length 90";
    into(temp.resolve("whole"), study + " --estimates").table();
    // The first part was once a whole study, which the others extend.
    into(temp.resolve("a"), study.replace("--realizations 6", "--realizations 2")).table();
    into(temp.resolve("b"), study + " --range 3").table();
    into(temp.resolve("c"), study + " --range 4..6").table();
    assertThat(csv(temp.resolve("c/summary.csv")).column("count"))
        .contains("3")
        .doesNotContain("6");

    merge("c", "a/checkpoint.bin", "b").table();
    assertThat(files(temp.resolve("merged"))).isEqualTo(files(temp.resolve("whole")));

    byte[] merged = Files.readAllBytes(temp.resolve("merged/checkpoint.bin"));
    Files.write(temp.resolve("merged/checkpoint.bin"), Arrays.copyOf(merged, merged.length / 3));
    // What several parts hold counts once, and a torn one is made up for by the others.
    into(temp.resolve("d"), study + " --range 1..4").table();
    folderWith("torn", Arrays.copyOf(merged, merged.length / 2));
    merge("torn", "a", "c", "d", "c").table();
    assertThat(files(temp.resolve("merged"))).isEqualTo(files(temp.resolve("whole")));
  }

  @Test
  void mergeRefusesGapsOtherSettingsAndUnfinishedParts() throws IOException {
    for (String range : List.of("1..2", "3..6", "5..6")) {
      into(temp.resolve(range), TINY + " --range " + range).table();
    }
    into(temp.resolve("other"), TINY + " --range 3..6 --seed 2").table();
    merge("1..2", "5..6").assertRefused("gap", "3..4");
    merge("3..6").assertRefused("gap", "1..2");
    merge("1..2").assertRefused("gap", "3..6");
    merge("1..2", "other").assertRefused("different settings", "seed: '1'");
    merge("1..2", "absent").assertRefused("Cannot read", "no such file");
    merge("1..2", "3..6/summary.csv").assertRefused("no checkpoint");
    byte[] part = Files.readAllBytes(temp.resolve("3..6/checkpoint.bin"));
    folderWith("torn", Arrays.copyOf(part, part.length - 1));
    merge("1..2", "torn").assertRefused("torn", "unfinished");
    assertThat(temp.resolve("merged")).doesNotExist();
  }

  private Call merge(String... parts) {
    List<String> words =
        new ArrayList<>(List.of(Studies.words("merge --estimates", temp.resolve("merged"))));
    Arrays.stream(parts).forEach(part -> words.add(temp.resolve(part).toString()));
    return Call.run(words.toArray(String[]::new));
  }
}
