package org.mutinfo.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Pages and KNIME's view in a real browser. Places are found by the ticks, as a reader finds them.
 */
class PointerTest {
  @TempDir Path folder;

  @Test
  void aPageNamesLinesAndCellsAndIsolatesALine() throws Exception {
    Chart pairs =
        Results.chart(
            Results.pairs(
                List.of(
                    "rain <b>wind -2 0.3 0.67 0.005",
                    "rain sun 0 0.01 0.14 0.9",
                    "<b>wind sun 0 0 0 1")));
    Chart windows =
        Results.chart(
            Results.windows(
                "11 0.1 ? 2020-01-01",
                "12 0.2 ? 2020-01-01",
                "11 0.3 ? 2021-01-01",
                "12 0.7 0.25 2021-01-01"));
    String page =
        new WebPage("Test")
            .pictures(Picture.of(Results.chart(Results.crowd()), 900))
            .pictures(Picture.of(pairs, 480), Picture.of(windows, 480))
            .html();
    String steps =
        """
        say(point(text("3"), text("0.6")));
        say(point(text("−2"), text("0.3")));
        say(point(text("−4"), text("0.6")));
        say(point(text("sun", 0), text("sun", 0)));
        say(point(text("<b>wind", 1), text("rain", 0)));
        say(point(text("rain", 1), text("sun", 0)));
        say(point(text("2021-01"), text("12")) );
        say(visible().length);
        click(text("c4 with c20", -1));
        say(visible());
        say(point(text("3"), text("0.6")));
        click(text("c4 with c20", -1));
        say(visible().length);
        const faint = point(text("−4"), text("0.0")).split("\\n")[0];
        click(text("−4"), text("0.0"));
        say(visible().join() === faint && /^c\\d+ with c\\d+$/.test(faint));
        dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
        say(visible().length);
        say(performance.getEntriesByType("resource").length);
        """;

    assertThat(Browser.open(page + Browser.steps(steps), folder))
        .containsExactly(
            "c2 with c9 / lag: 3 / mutual information (nats): 0.6 (peak)",
            "c4 with c20 / lag: -2 / mutual information (nats): 0.4 (peak)",
            "nothing",
            "nothing",
            "rain with <b>wind / dependence r: 0.67 / mi 0.3, p_corrected 0.005, rain earlier by 2",
            "sun with rain / dependence r: 0.14 / mi 0.01, p_corrected 0.9",
            "start: 2021-01-01, lag: 12 / mi: 0.7 / (threshold 0.25)",
            "435",
            "c4 with c20",
            "nothing",
            "435",
            "true",
            "435",
            "0");
  }

  /** The outer page stands in for KNIME, which hands the node's drawing to the view's frame. */
  @Test
  void knimesViewAnswersAtTheSizeOfItsFrame() throws Exception {
    Curve curve =
        Curve.of("a", new double[] {1, 2, 3}, new double[] {10, 30, 20})
            .withBand(new double[] {9, 28, 19}, new double[] {11, 33, 21});
    Curve dots = Curve.dots("b", new double[] {1, 3}, new double[] {30, 10});
    String svg =
        Picture.of(Chart.of("", "x", "y", List.of(new Panel("", List.of(curve, dots)))), 900).svg();
    Path template =
        Path.of(
            System.getProperty("mutinfo.root"),
            "plugin/nodes/src/main/resources/org/mutinfo/knime/view/chart-view.html");
    String view =
        Files.readString(template).replace("/* chart.js */", WebPage.script())
            + Browser.steps(
                """
                say(point(text("2"), text("30")));
                say(point(text("3"), text("10")));
                click(text("b"));
                say(visible());
                """);
    String host =
        """
        <!DOCTYPE html><meta charset="utf-8"><iframe width="600" height="450"></iframe><script>
        const decode = (text) => new TextDecoder().decode(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)));
        addEventListener("message", ({ source, data }) => {
          if (data.type === "UIExtensionRequest" && data.payload.method === "getConfig") {
            const payload = { initialData: JSON.stringify({ result: decode("%s") }) };
            source.postMessage({ type: "UIExtensionResponse", requestId: data.requestId, payload }, "*");
          }
        });
        document.querySelector("iframe").srcdoc = decode("%s");
        </script>"""
            .formatted(base64(svg), base64(view));

    assertThat(Browser.open(host, folder))
        .containsExactly("a / x: 2 / y: 30 (28 to 33)", "b / x: 3 / y: 10", "b");
  }

  private static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
  }
}
