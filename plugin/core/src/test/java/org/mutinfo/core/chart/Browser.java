package org.mutinfo.core.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a page in a headless Chromium that can reach no host, and runs a script in it. */
final class Browser {
  /** Moves and clicks as a mouse does: whatever lies on top at the place gets the event. */
  private static final String MOUSE =
      """
      const said = [];
      const say = (text) => said.push(String(text).replaceAll("\\n", " / "));
      const all = (selector) => [...document.querySelectorAll(selector)];
      const text = (words, nth = 0) => all("text").filter((t) => t.textContent === words).at(nth);
      const middle = (element) => {
        const box = element.getBoundingClientRect();
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      };
      const send = (type, x, y) =>
        document.elementFromPoint(x.x, y.y).dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: x.x, clientY: y.y }));
      // At the x of one element and the y of another, such as two ticks.
      const point = (across, down = across) => {
        send("pointermove", middle(across), middle(down));
        return document.querySelector("[role=tooltip]")?.textContent ?? "nothing";
      };
      const click = (across, down = across) => send("click", middle(across), middle(down));
      const visible = () => [...new Set(all("[data-part=line], [data-part=faint]")
        .filter((line) => getComputedStyle(line).opacity === "1").map((line) => line.dataset.name))];
      """;

  private Browser() {}

  /** A script element that takes these steps, and then reports what they said to the top page. */
  static String steps(String script) {
    return "<script>setTimeout(() => {"
        + MOUSE
        + "try {"
        + script
        + "} catch (error) { say(error.stack); } top.postMessage({ said }, '*'); }, 500);</script>";
  }

  /** What the {@link #steps} in a page, or in its frame, said. Skips the test without Chromium. */
  static List<String> open(String html, Path folder) throws IOException, InterruptedException {
    Optional<Path> chromium =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(
                bin ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(bin, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "There is no Chromium on the PATH.");
    String collector =
        """
        <script>addEventListener("message", ({ data }) => {
          if (data.said) document.documentElement.dataset.said = encodeURIComponent(data.said.join("\\n"));
        });</script>""";
    Path page = Files.writeString(folder.resolve("page.html"), html + collector);
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(
                chromium.orElseThrow().toString(),
                "--headless",
                // Its sandbox does not start for root, nor in most containers.
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1100,2600",
                "--virtual-time-budget=5000",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    Matcher said = Pattern.compile("data-said=\"([^\"]*)\"").matcher(Files.readString(dom));
    assertThat(said.find()).as(Files.readString(log)).isTrue();
    return URLDecoder.decode(said.group(1), StandardCharsets.UTF_8).lines().toList();
  }
}
