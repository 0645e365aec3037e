package org.mutinfo.core.chart;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.mutinfo.core.InputException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PictureTest {
  private static final int BLUE = 0x0072B2;
  private static final int VERMILION = 0xD55E00;

  private static Curve curve(String label, double... y) {
    return Curve.of(label, IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(), y);
  }

  private static Chart chart(Curve... curves) {
    return Chart.of("Hénon", "lag τ", "I(τ)", List.of(new Panel("", List.of(curves))));
  }

  private static Picture picture(Curve... curves) {
    return Picture.of(chart(curves), 600, 400);
  }

  private static List<Element> elements(Picture picture, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(picture.svg())))
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static List<String> texts(Picture picture) throws Exception {
    return elements(picture, "text").stream().map(Element::getTextContent).toList();
  }

  private static BufferedImage image(Picture picture) throws Exception {
    return ImageIO.read(new ByteArrayInputStream(picture.png()));
  }

  /** The rows that show a colour between two shares of the width, from the top. */
  private static int[] rowsWith(BufferedImage image, int colour, double from, double to) {
    return IntStream.range(0, image.getHeight())
        .filter(
            y ->
                IntStream.range((int) (from * image.getWidth()), (int) (to * image.getWidth()))
                    .anyMatch(x -> (image.getRGB(x, y) & 0xFFFFFF) == colour))
        .toArray();
  }

  @Test
  void fallingCurveRunsFromTopLeftToBottomRight() throws Exception {
    BufferedImage image = image(picture(curve("", 3, 2, 1)));
    assertThat(rowsWith(image, BLUE, 0, 0.2)).isNotEmpty();
    assertThat(Arrays.stream(rowsWith(image, BLUE, 0, 0.2)).max().orElseThrow()).isLessThan(100);
    assertThat(rowsWith(image, BLUE, 0.85, 1)[0]).isGreaterThan(280);
  }

  @Test
  void pointsAreJoinedInTheOrderOfX() {
    Curve shuffled = Curve.of("a", new double[] {3, 1, NaN, 2}, new double[] {7, 5, 0, 9});
    assertThat(picture(shuffled).svg()).isEqualTo(picture(curve("a", 5, 9, 7)).svg());
  }

  @Test
  void missingValueLeavesAGap() throws Exception {
    assertThat(rowsWith(image(picture(curve("", 1, 2, 3, 4, 5))), BLUE, 0.45, 0.6)).isNotEmpty();
    for (double missing : new double[] {NaN, Double.POSITIVE_INFINITY}) {
      BufferedImage image = image(picture(curve("", 1, 2, missing, 4, 5)));
      assertThat(rowsWith(image, BLUE, 0.45, 0.6)).isEmpty();
      assertThat(rowsWith(image, BLUE, 0.2, 0.3)).isNotEmpty();
      assertThat(rowsWith(image, BLUE, 0.8, 0.9)).isNotEmpty();
    }
  }

  @Test
  void lineBeforeAMissingLastValueIsDrawn() throws Exception {
    assertThat(rowsWith(image(picture(curve("", 1, 2, NaN))), BLUE, 0.25, 0.45)).isNotEmpty();
  }

  @Test
  void singlePointIsVisible() throws Exception {
    assertThat(rowsWith(image(picture(curve("", 0.5))), BLUE, 0, 1)).hasSizeGreaterThan(3);
    assertThat(rowsWith(image(picture(curve("", 0.5).asReference())), 0, 0, 1)).isNotEmpty();
  }

  @Test
  void bandIsShadedAndWidensTheAxis() throws Exception {
    Picture banded =
        picture(curve("", 1, 1, 1).withBand(new double[] {0, 0, 0}, new double[] {9, 9, 9}));
    assertThat(texts(banded)).contains("8");
    var inside = new Color(image(banded).getRGB(200, 150));
    assertThat(inside.getBlue() - inside.getRed()).isGreaterThan(15);
  }

  @Test
  void labelKeepsItsColourInAllPanelsAndIsListedOnce() throws Exception {
    Chart chart =
        Chart.of(
            "",
            "",
            "",
            List.of(
                new Panel("left", List.of(curve("", 1, 2), curve("k=3", 2, 3))),
                new Panel("right", List.of(curve("k=3", 2, 3)))));
    Picture picture = Picture.of(chart, 800, 300);
    assertThat(rowsWith(image(picture), VERMILION, 0.7, 1)).isNotEmpty();
    assertThat(rowsWith(image(picture), BLUE, 0.55, 1)).isEmpty();
    assertThat(texts(picture)).containsOnlyOnce("left", "right", "k=3");
  }

  @Test
  void sharedRangeRepeatsItsTicks() throws Exception {
    Chart chart =
        Chart.of(
            "",
            "",
            "",
            List.of(
                new Panel("", List.of(curve("", 0, 100))),
                new Panel("", List.of(curve("", 0, 5)))));
    assertThat(texts(Picture.of(chart, 800))).containsOnlyOnce("100");
    assertThat(texts(Picture.of(chart.withSharedY(true), 800)))
        .filteredOn("100"::equals)
        .hasSize(2);
  }

  @Test
  void legendExplainsDashesAndRingsOnlyWhereTheyOccur() throws Exception {
    Curve plain = curve("b=16", 3, 1, 2);
    assertThat(picture(plain).svg()).doesNotContain("dasharray", "reference", "first minimum");
    assertThat(picture(plain.withFirstMinimum(7)).svg()).isEqualTo(picture(plain).svg());
    Picture full =
        picture(
            plain.withFirstMinimum(2), plain.asReference(), curve("true", 1, 1, 1).asReference());
    assertThat(texts(full)).containsOnlyOnce("b=16", "true", "reference", "first minimum at 2");
    assertThat(full.svg()).contains("stroke-dasharray");
  }

  @Test
  void firstMinimumIsRinged() throws Exception {
    int[] plain = rowsWith(image(picture(curve("", 1, 1, 1))), BLUE, 0.45, 0.6);
    int[] ringed =
        rowsWith(image(picture(curve("", 1, 1, 1).withFirstMinimum(2))), BLUE, 0.45, 0.6);
    assertThat(plain[plain.length - 1] - plain[0]).isLessThan(7);
    assertThat(ringed[ringed.length - 1] - ringed[0]).isBetween(10, 15);
  }

  @Test
  void emptyChartSaysSo() throws Exception {
    assertThat(texts(Picture.of(Chart.of("", "x", "y", List.of()), 600)))
        .containsExactly("No values to plot");
    assertThat(texts(picture(curve("a", NaN, NaN)))).contains("No values to plot");
  }

  @Test
  void usersTextStaysText() throws Exception {
    String text = "</text><script>a&b\"'</script>]]>";
    Picture picture =
        Picture.of(
            Chart.of(text, text, text, List.of(new Panel(text, List.of(curve(text, 1, 2))))), 800);
    assertThat(texts(picture)).filteredOn(text::equals).hasSize(5);
    assertThat(picture.svg()).doesNotContain("<script");
    assertThat(texts(picture(curve("a\0b\nc" + (char) 0xD800 + "𝜏", 1))))
        .contains("a�b c�𝜏", "Hénon", "lag τ");
  }

  @Property(seed = "1", tries = 30)
  void anyTextAndAnyNumbersGiveWellFormedSvg(
      @ForAll char[] text, @ForAll @Size(max = 5) long[] bits) throws Exception {
    String label = new String(text);
    double[] values = Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();
    Curve curve = Curve.of("a" + label, values, values).withBand(values, values);
    Picture picture =
        Picture.of(Chart.of(label, label, label, List.of(new Panel(label, List.of(curve)))), 400);
    assertThat(texts(picture)).isNotEmpty();
  }

  @Test
  void longLabelKeepsBothEnds() throws Exception {
    assertThat(texts(picture(curve("start" + "x".repeat(100_000) + "end", 1))))
        .anyMatch(text -> text.matches("startx+…x+end"));
  }

  @Test
  void thirtyCurvesAreAllListedInASmallSvgThatCanBeInlined() throws Exception {
    Curve[] curves =
        IntStream.range(0, 30)
            .mapToObj(i -> curve("k=" + i, i, 9, 8, 7, 6, 5, 4, 3, 2, 1))
            .toArray(Curve[]::new);
    Picture picture = picture(curves);
    assertThat(texts(picture)).filteredOn(text -> text.startsWith("k=")).hasSize(30);
    assertThat(picture.svg())
        .startsWith("<svg ")
        .doesNotContain(" id=", "url(", "<style", "href", "<!")
        .hasSizeLessThan(80_000);
    assertThat(IntStream.range(0, 30).mapToObj(i -> Palette.colour(i, 30))).doesNotHaveDuplicates();
  }

  @Test
  void labelsBeyondTheLegendAreCounted() throws Exception {
    Curve[] curves =
        IntStream.range(0, 130)
            .mapToObj(i -> curve("r" + i, i).asReference())
            .toArray(Curve[]::new);
    assertThat(texts(picture(curves))).contains("r119", "and 10 more").doesNotContain("r120");
  }

  /** Lightness is what every kind of colour blindness leaves. */
  @Test
  void fifteenColoursGrowLighterInOrder() {
    List<Double> luma =
        IntStream.range(0, 15)
            .mapToObj(i -> Palette.colour(i, 15))
            .map(c -> 0.2126 * c.getRed() + 0.7152 * c.getGreen() + 0.0722 * c.getBlue())
            .toList();
    assertThat(luma).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void sameChartGivesSameBytesInAnyLocale() {
    Picture first = picture(curve("a", 0.15, 1234.5));
    String svg = first.svg();
    byte[] png = first.png();
    Locale saved = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(picture(curve("a", 0.15, 1234.5)).svg()).isEqualTo(svg);
      assertThat(picture(curve("a", 0.15, 1234.5)).png()).isEqualTo(png);
    } finally {
      Locale.setDefault(saved);
    }
  }

  @Test
  void manyPanelsFitTheGivenSize() throws Exception {
    Picture picture =
        Picture.of(
            Chart.of(
                "", "", "", Collections.nCopies(20, new Panel("panel", List.of(curve("a", 1, 2))))),
            300,
            200);
    assertThat(texts(picture)).filteredOn("panel"::equals).hasSize(20);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png(2)));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 400);
  }

  @Test
  void limitsAreRefusedByName() {
    assertThatThrownBy(() -> Picture.of(chart(), 600, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 100 to 8000 pixels, not 0");
    assertThatThrownBy(() -> picture().png(Integer.MAX_VALUE)).isInstanceOf(InputException.class);
    assertThatThrownBy(
            () -> Chart.of("", "", "", Collections.nCopies(401, new Panel("", List.of()))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("401 panels");
    assertThatThrownBy(() -> Curve.of("a", new double[2], new double[3]))
        .hasMessageContaining("2 values of x but 3 of y");
  }
}
