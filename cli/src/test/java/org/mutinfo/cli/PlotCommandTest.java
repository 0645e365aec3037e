package org.mutinfo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandTest {
  private static final String CURVE =
      """
      estimator,setting,lag,pairs,mi,unit,se,low,high,p_corrected,threshold,column,with
      knn,k=3,1,99,0.25,nats,0.1,0.05,0.45,0.01,,01,1
      knn,k=3,2,98,0.5,nats,0.1,0.3,0.7,0.01,0.2,01,1
      """;

  @TempDir Path folder;

  private Call plot(String table, String file, String... flags) {
    return Call.piped(
        table.getBytes(StandardCharsets.UTF_8),
        Stream.concat(
                Stream.of("plot", "-", "--out", folder.resolve(file).toString()), Stream.of(flags))
            .toArray(String[]::new));
  }

  private String drawn(String table, String file, String... flags) throws IOException {
    assertThat(plot(table, file, flags).table()).isEmpty();
    return Files.readString(folder.resolve(file));
  }

  @Test
  void theFilesNameChoosesItsFormat() throws IOException {
    String svg = drawn(CURVE, "a.svg");
    assertThat(svg).startsWith("<svg").contains(">01 with 1<", "0.5 (0.3 to 0.7) (threshold 0.2)");
    assertThat(drawn(CURVE, "a.HTML"))
        .startsWith("<!DOCTYPE html>")
        .contains(svg, "<script>")
        .doesNotContain("src=", "href=");

    plot(CURVE, "a.png", "--width", "300", "--height", "200").table();
    BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(300, 200);
  }

  @Test
  void readsPairsWindowsAndTheTablesOfOthers() throws IOException {
    assertThat(drawn("column,with,lag,mi,r,p_corrected\na,b,2,0.5,0.8,\n", "pairs.svg"))
        .contains(">0.80<", "b earlier by 2");
    assertThat(drawn("lag,mi,start\n1,0.1,1990-01-01\n1,0.2,2000-01-01\n", "time.svg"))
        .contains(">1996<");
    assertThat(drawn("Mean(mi),lag\n0.125,1\n0.375,2\n", "mean.svg")).contains("\t2\t0.375");
    assertThat(
            drawn(
                "shift;u;v\n1;7;0,125\n2;8;0,375\n",
                "any.svg",
                "--lag-column",
                "shift",
                "--column",
                "v"))
        .contains("\t2\t0.375");
  }

  @Test
  void aRefusalLeavesAnEarlierPictureAsItWas() throws IOException {
    String before = drawn(CURVE, "a.svg");

    plot(CURVE, "a.pdf").assertRefused(".png, .svg or .html");
    plot(CURVE, "a.svg", "--lines", "pairs").assertRefused("'pairs' cannot tell lines apart");
    plot(CURVE, "a.svg", "--width", "5").assertRefused("--width");
    plot(CURVE, "a.svg", "--reference", "-").assertRefused("standard input");
    plot("t,x\n1,0.5\n2,0.7\n", "a.svg").assertRefused("Estimate first");
    String file = folder.resolve("a.svg").toString();
    Call.run("plot", file, "--out", file).assertRefused("would replace the input");
    assertThat(folder.toFile().list()).containsExactly("a.svg");
    assertThat(folder.resolve("a.svg")).hasContent(before);
  }
}
