package org.mutinfo.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mutinfo.cli.study.Studies.into;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mutinfo.cli.Call;
import org.mutinfo.core.study.Revisions;
import org.mutinfo.core.study.Trial;

/** Checkpoints from a version whose arithmetic differs from this one's. */
class ProvenanceTest {
  private static final String STUDY =
      "study --system ar1 --length 40 --noise 0.2 --lags 1 --estimator knn --realizations 4";

  @TempDir Path temp;

  /**
   * The first trials of a range, as a version with revision 99 of one name would have left them.
   */
  private Path begunElsewhere(String range, int kept, String name) throws IOException {
    Path ours = temp.resolve("ours");
    assertThat(into(ours, STUDY + " --range " + range).err()).doesNotContain("revision");
    Map<String, Integer> other = new HashMap<>(Revisions.CURRENT.byName());
    other.put(name, 99);
    Revisions revisions = new Revisions(other);
    Path theirs = temp.resolve("theirs");
    try (Checkpoint source = Checkpoint.read(ours);
        StudyFolder folder = StudyFolder.open(theirs, Header.of(source.plan(), revisions))) {
      folder
          .checkpoint()
          .append(
              source.recall(source.plan().grid().realizations()).stream()
                  .limit(kept)
                  .map(
                      t ->
                          new Trial(t.realization(), t.pairs(), t.lines(), t.warnings(), revisions))
                  .toList());
    }
    return theirs;
  }

  private Call merge(String out, Path... parts) {
    Stream<String> start = Stream.of("merge", "--out", temp.resolve(out).toString());
    return Call.run(
        Stream.concat(start, Stream.of(parts).map(Path::toString)).toArray(String[]::new));
  }

  @Test
  void resumingReportsTheMixAndSoDoesEveryLaterReading() throws IOException {
    Path folder = begunElsewhere("1..4", 1, "knn");
    String[] mix = {
      "mix different arithmetic of 'knn'", "3 series from", "1 series from revision 99"
    };
    assertThat(into(folder, STUDY).err())
        .contains("begun with another revision of knn")
        .contains(mix)
        .doesNotContain("'ar1'");
    assertThat(into(folder, STUDY).err()).contains(mix);
    assertThat(merge("merged", folder).err()).contains(mix);
    assertThat(folder.resolve("report.html")).content().contains("mix different arithmetic");
  }

  @Test
  void mergingReportsTheMix() throws IOException {
    Path second = begunElsewhere("3..4", 2, "ar1");
    into(temp.resolve("first"), STUDY + " --range 1..2").table();
    assertThat(merge("merged", temp.resolve("first"), second).err())
        .contains("mix different arithmetic of 'ar1'", "2 series from revision 99");
    assertThat(into(temp.resolve("merged"), STUDY).err()).contains("2 series from revision 99");
  }

  @Test
  void aFinishedStudyOfAnotherRevisionIsNamedButIsNoMix() throws IOException {
    assertThat(into(begunElsewhere("1..4", 4, "noise"), STUDY).err())
        .contains("come from other arithmetic of 'noise'")
        .doesNotContain("mix different");
  }
}
