package org.mutinfo.core.chart;

import java.awt.Graphics2D;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Records a figure as SVG that can stand anywhere in an HTML page. */
final class SvgCanvas implements Sheet {
  /** Batik writes these on most elements; they change nothing that a chart shows. */
  private static final List<String> IDLE_ATTRIBUTES =
      List.of("font-family", "text-rendering", "shape-rendering", "stroke-miterlimit", "xml:space");

  private final SVGGraphics2D batik;
  private Element open;

  private SvgCanvas(SVGGeneratorContext context, Element root) {
    batik = new SVGGraphics2D(context, false);
    open = root;
  }

  static String draw(Figure figure, int width, int height) {
    try {
      // The JDK's own XML classes, whatever else the host application has registered.
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      context.setPrecision(2);

      Element svg = document.createElementNS(SVGGraphics2D.SVG_NAMESPACE_URI, "svg");
      svg.setAttribute("width", Integer.toString(width));
      svg.setAttribute("height", Integer.toString(height));
      svg.setAttribute(
          "viewBox",
          "0 0 "
              + context.doubleString(figure.width())
              + " "
              + context.doubleString(figure.height()));
      svg.setAttribute("role", "img");
      svg.setAttribute("aria-label", figure.description());
      // Batik leaves out what equals its defaults, and these of them differ from a browser's.
      svg.setAttribute("stroke", "black");
      svg.setAttribute("stroke-linecap", "square");
      svg.setAttribute("font-size", "12px");
      svg.setAttribute("font-weight", "normal");
      svg.setAttribute("font-family", "Helvetica, Arial, sans-serif");

      svg.setAttribute("text-anchor", "middle");
      var canvas = new SvgCanvas(context, svg);
      figure.draw(canvas);
      canvas.flush();
      return text(svg);
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("The Java runtime cannot write XML.", e);
    }
  }

  @Override
  public Graphics2D graphics() {
    return batik;
  }

  @Override
  public void part(Part part, String name, Supplier<Stream<List<String>>> facts, Runnable drawing) {
    Element group = element("g");
    group.setAttribute("data-part", part.name().toLowerCase(Locale.ROOT));
    group.setAttribute("data-name", Lettering.printable(name));
    if (part == Part.DETAIL) {
      group.setAttribute("display", "none");
    } else if (part == Part.CELLS) {
      group.setAttribute("shape-rendering", "crispEdges");
    }
    String rows =
        facts
            .get()
            .map(row -> row.stream().map(Lettering::printable).collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    if (!rows.isEmpty()) {
      group.appendChild(element("metadata")).setTextContent(rows);
    }
    within(group, drawing);
  }

  @Override
  public void write(String text, double x, double baseline, Anchor anchor) {
    Runnable drawing = () -> batik.drawString(text, (float) x, (float) baseline);
    if (anchor == Anchor.MIDDLE) {
      drawing.run();
    } else {
      Element group = element("g");
      group.setAttribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
      within(group, drawing);
    }
  }

  private Element element(String tag) {
    return open.getOwnerDocument().createElementNS(SVGGraphics2D.SVG_NAMESPACE_URI, tag);
  }

  private void within(Element group, Runnable drawing) {
    flush();
    Element outer = open;
    outer.appendChild(group);
    open = group;
    drawing.run();
    flush();
    open = outer;
  }

  /** Moves what was drawn since the last call into the open element. */
  private void flush() {
    Element drawn = batik.getTopLevelGroup(false);
    tidy(drawn);
    while (drawn.hasChildNodes()) {
      open.appendChild(drawn.getFirstChild());
    }
  }

  private static void tidy(Element element) {
    IDLE_ATTRIBUTES.forEach(element::removeAttribute);
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        tidy(inner);
      }
    }
  }

  private static String text(Element svg) throws TransformerException {
    Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
    writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    var text = new StringWriter();
    writer.transform(new DOMSource(svg), new StreamResult(text));
    return text.toString();
  }
}
