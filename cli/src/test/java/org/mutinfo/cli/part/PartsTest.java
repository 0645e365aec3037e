package org.mutinfo.cli.part;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mutinfo.cli.Call;

/** Parts by hand. What they merge to is compared with one run, which stores and reads nothing. */
class PartsTest {
  private static final String MATRIX = "matrix FILE --group site --columns a,b,c --surrogates 3";

  @TempDir Path temp;
  private Path file;
  private Path folder;

  /**
   * Two sites with a link, gaps, a shared trend and cycle, a constant, and two kinds of classes.
   */
  @BeforeEach
  void writeTable() throws IOException {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("site,a,b,c,d,flat,zip,kind\n");
    for (String site : List.of("north", "south")) {
      double a = 0;
      for (int t = 0; t < (site.equals("north") ? 150 : 110); t++) {
        double b = a + 0.3 * random.nextGaussian();
        a = 0.5 * a + random.nextGaussian();
        double wave = 3 * Math.sin(t / 2.0) + t / 20.0;
        text.append(
            String.format(
                "%s,%s,%s,%s,%s,1,%s,%s\n",
                site,
                t % 37 == 5 ? "" : a,
                b,
                wave + random.nextGaussian(),
                wave + random.nextGaussian(),
                100 * random.nextInt(4),
                b > 0 ? "up" : "down"));
      }
    }
    file = Files.writeString(temp.resolve("table.csv"), text);
    folder = temp.resolve("out.parts");
  }

  private Call call(String command) {
    return Call.run(
        Stream.of((command + " --quiet").split(" +"))
            .map(word -> word.equals("FILE") ? file.toString() : word.replace("~", temp + "/"))
            .toArray(String[]::new));
  }

  private Call part(String command, String share) {
    return call(command + " --out ~out --part " + share);
  }

  private void parts(String command, int count) {
    for (int k = count; k >= 1; k--) {
      assertThat(part(command + " --threads " + (1 + k % 3), k + "/" + count).table()).isEmpty();
    }
  }

  private Call merge() {
    return call("merge ~out.parts");
  }

  private Path journal(String share) throws IOException {
    return Journals.in(folder).stream()
        .filter(journal -> journal.getFileName().toString().startsWith(share.replace("/", "-of-")))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 | matrix FILE --group site --categories zip --lags -1..1 --surrogates 19
          3 | matrix FILE --group site --target b --lags 0..2,500 --estimator knn --unit bits
          5 | matrix FILE --group site --columns a,b,c --segment 60 --step 40 --surrogates 5 --detrend linear
          9 | matrix FILE --group site --columns c,d,a --estimator kernel --exact --missing 7 --missing 8
          4 | transfer FILE --group site --columns a,b,c,d,flat --lags 1,2,500 --surrogates 19 --history 1
          3 | transfer FILE --group site --columns a,c,d --given b@3 --segment 100 --step 25 --estimator gaussian
          1 | transfer FILE --group site --column b --with a --lags 1..2 --surrogates 0
          """)
  void aTableAndItsWarningsAreThoseOfOneRun(int count, String command) {
    Call whole = call(command);
    assertThat(whole.column("mi")).hasSizeGreaterThan(3);
    assertThat(whole.err()).contains("warning");
    parts(command, count);
    assertThat(temp.resolve("out")).doesNotExist();
    assertThat(merge()).isEqualTo(whole);
  }

  @Test
  void soAreAStudysFiles() throws IOException {
    String study =
        "study --system ar1 --length 40,60 --lags 1,2,50 --realizations 5 --reference-length 90";
    Call whole = call(study + " --estimates --out ~out");
    assertThat(whole.err()).contains("too few pairs");
    Files.move(temp.resolve("out"), temp.resolve("whole"));
    parts(study, 4);
    assertThat(temp.resolve("out")).doesNotExist();
    assertThat(call("merge ~out.parts --estimates --out ~out")).isEqualTo(whole);
    try (Stream<Path> files = Files.list(temp.resolve("whole"))) {
      assertThat(files)
          .hasSize(6)
          .allSatisfy(
              one ->
                  assertThat(temp.resolve("out").resolve(one.getFileName()))
                      .hasSameBinaryContentAs(one));
    }
    call("merge ~out.parts ~whole").assertRefused("whole holds no journal");
    call("merge ~out.parts --input FILE").assertRefused("read no file");
  }

  @Test
  void aPartGoesOnFromWhereverItWasCutOrDamaged() throws IOException {
    String command = "matrix FILE --group site --columns a,b,c --estimator equidistant";
    Call whole = call(command);
    parts(command, 2);
    Path sibling = journal("2/2");
    Path own = journal("1/2");
    byte[] bytes = Files.readAllBytes(own);
    int header = new String(bytes, ISO_8859_1).indexOf("\n\n") + 2;
    Set<String> computed = new HashSet<>();
    for (int at = 0; at < bytes.length; at += 31) {
      byte[] left = at % 2 == 0 || at < header ? Arrays.copyOf(bytes, at) : bytes.clone();
      if (left.length == bytes.length) {
        left[at] ^= 0x40;
      }
      for (Path journal : Journals.in(folder)) {
        if (!journal.equals(sibling)) {
          Files.delete(journal);
        }
      }
      Files.write(own, left);
      computed.add(part(command, "1/2").err().replaceAll("(?s).*; (\\d+) of them.*", "$1"));
      assertThat(merge()).as("byte %d", at).isEqualTo(whole);
    }
    assertThat(computed).contains("1", "2", "3");
  }

  @Test
  void whatIsDoneIsNotDoneAgainAndCountsOnce() throws IOException {
    parts(MATRIX, 2);
    assertThat(part(MATRIX, "1/2").err()).contains("3 of the 6 pieces; 0 of them");
    assertThat(Journals.in(folder)).hasSize(2);
    assertThat(part(MATRIX, "2/3").err()).contains("2 of the 6 pieces; 0 of them");
    call(MATRIX + " --out ~other --part 1/1").table();
    assertThat(call("merge ~other.parts ~out.parts " + journal("1/2"))).isEqualTo(call(MATRIX));
  }

  @Test
  void missingPartsAreNamed() throws IOException {
    Files.createDirectory(folder);
    merge().assertRefused("no part has begun");
    part(MATRIX, "2/6").table();
    byte[] bytes = Files.readAllBytes(journal("2/6"));
    Files.write(journal("2/6"), Arrays.copyOf(bytes, bytes.length - 1));
    merge().assertRefused("No part has finished");
    part(MATRIX, "6/6").table();
    call("merge ~out.parts --out ~out")
        .assertRefused("Parts 1,3-5 of 6", "2 of 6 pieces", "--part 1/6");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void anotherQuestionOrInputIsRefused() throws IOException {
    part(MATRIX, "1/2").table();
    part(MATRIX + " --seed 2", "2/2").assertRefused("other flags", "'--seed=2' now");
    part("transfer FILE --columns a,b", "2/2").assertRefused("another command");
    call(MATRIX + " --seed 2 --out ~other --part 2/2").table();
    call("merge ~out.parts ~other.parts").assertRefused("other flags", "--seed=2");

    // The order of the flags and the place of the file are no part of the question.
    Call whole = call(MATRIX);
    Path moved = Files.move(file, temp.resolve("moved.csv"));
    part("matrix --surrogates 3 --columns a,b,c ~moved.csv --group site", "2/2").table();
    Files.move(moved, temp.resolve("again.csv"));
    merge().assertRefused("not there", "--input");
    assertThat(call("merge ~out.parts --input ~again.csv")).isEqualTo(whole);
    Files.writeString(file, Files.readString(temp.resolve("again.csv")).replaceFirst("3", "4"));
    call("merge ~out.parts --input FILE").assertRefused("other content");
    part(MATRIX, "1/2").assertRefused("other content");
  }

  /** Writes a journal anew with sound checksums, as another program would have. */
  private void forge(Path from, Path to, String program, int change) throws IOException {
    Files.createDirectories(to.getParent());
    Files.createFile(to);
    try (FileChannel in = FileChannel.open(from);
        FileChannel out = FileChannel.open(to, StandardOpenOption.WRITE)) {
      byte[] header = Journal.header(in);
      byte[] forged = new String(header, UTF_8).replace(Program.digest(), program).getBytes(UTF_8);
      Journal source = new Journal(from, in, header, Integer.MAX_VALUE);
      Journal.begin(out, forged);
      Journal copy = new Journal(to, out, forged, 0);
      for (Journal.Entry entry = source.next(); entry != null; entry = source.next()) {
        entry.bytes()[entry.bytes().length - 1] ^= (byte) change;
        copy.append(entry.bytes());
      }
    }
  }

  @Test
  void otherArithmeticIsRefused() throws IOException {
    parts(MATRIX, 1);
    forge(journal("1/1"), temp.resolve("old.parts/1.journal"), "0123456789ab", 0);
    call("merge ~old.parts").assertRefused("another build", "mutinfo-0123456789ab.jar");
    call("merge ~old.parts ~out.parts").assertRefused("another build");
    call(MATRIX + " --out ~old --part 1/1").assertRefused("another build");
    forge(journal("1/1"), temp.resolve("odd.parts/1.journal"), Program.digest(), 1);
    call("merge ~odd.parts ~out.parts").assertRefused("different numbers for the same work");
  }

  @Test
  void editingAHeaderCannotPassPiecesOffAsAnotherQuestions() throws IOException {
    parts(MATRIX, 1);
    String text = Files.readString(journal("1/1"), ISO_8859_1);
    Files.writeString(journal("1/1"), text.replace("surrogates=3", "surrogates=4"), ISO_8859_1);
    merge().assertRefused("0 pieces are done");
    Files.writeString(journal("1/1"), "someone's notes\n");
    merge().assertRefused("no journal of a part");
  }

  @Test
  void moreJournalsThanStayOpenAreReadButNoneThatHasChanged() throws IOException {
    try (Catalogue catalogue = new Catalogue()) {
      for (int piece = 0; piece < 600; piece++) {
        Path journal = Files.writeString(temp.resolve("j" + piece), "#" + piece);
        catalogue.add(piece, new Journal.Entry(journal, 1, ("" + piece).getBytes(UTF_8)));
      }
      for (int turn = 0; turn < 1200; turn++) {
        assertThat(catalogue.read(turn % 600).bytes()).asString(UTF_8).isEqualTo("" + turn % 600);
      }
      Files.writeString(temp.resolve("j7"), "#8");
      assertThatThrownBy(() -> catalogue.read(7)).hasMessageContaining("j7 changed");
    }
  }

  @Test
  void aHeaderKeepsAnyFlag() {
    List<String> flags = List.of("--columns=a\n\nb", "--missing=\\n", "--target=é: 'x'\r", "--x=");
    PartHeader header =
        new PartHeader(new Share(2, 3), new Question("matrix", flags, "", "p"), "C:\\t");
    assertThat(PartHeader.parse(header.bytes(), file)).contains(header);
  }

  @Test
  void everyPartGetsItsShareOfEachColumn() {
    int[][] pairs = new int[16][16];
    IntStream.range(0, 16 * 4096).forEach(piece -> pairs[Share.owner(piece, 16) - 1][piece % 16]++);
    for (int[] part : pairs) {
      assertThat(IntStream.of(part).sum()).isEqualTo(4096);
      assertThat(IntStream.of(part).boxed()).allMatch(count -> Math.abs(count - 256) < 64);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix FILE --part 1/2                              | Give --out
          matrix FILE --part 1/2 --out -                      | Give --out
          matrix - --part 1/2 --out ~out                      | standard input
          matrix ~absent --part 1/2 --out ~out                | no such file
          matrix FILE --part 3/2 --out ~out                   | from 1 to 2
          matrix FILE --part 3 --out ~out                     | K/N
          matrix FILE --part 1/2 --out ~out --lags x          | not a number
          matrix FILE --part 1/2 --out ~out --columns a       | two columns
          transfer FILE --part 1/2 --out ~out --columns a,e   | no column 'e'
          study --part 1/2 --out ~out --system duffing        | duffing
          """)
  void badInputLeavesNothingBehind(String command, String cause) {
    call(command).assertRefused(cause);
    assertThat(temp.toFile().list()).containsExactly("table.csv");
  }
}
