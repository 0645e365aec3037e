package org.mutinfo.core.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.mutinfo.core.Limits;

/**
 * One HTML page of text and pictures that needs no other file, and may load none. Its pictures
 * answer the pointer. All text is escaped. The page holds no date, so two can be compared.
 */
public final class WebPage {
  /** The width of the page's column, in pixels. Pictures in a row share it. */
  public static final int WIDTH = 1000;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      <style>
      body { font: 15px/1.5 sans-serif; color: #222; background: #fff; max-width: 1000px; margin: 2em auto; padding: 0 1em; }
      figure { display: flex; flex-wrap: wrap; align-items: flex-start; margin: 1em 0; }
      svg { max-width: 100%; height: auto; }
      table { border-collapse: collapse; }
      th, td { text-align: left; vertical-align: top; padding: 0.1em 1.2em 0.1em 0; }
      th { white-space: nowrap; }
      thead { border-bottom: 1px solid #aaa; }
      td { overflow-wrap: anywhere; }
      pre { font-size: 13px; overflow-x: auto; }
      .warning { background: #fff4d6; padding: 0.5em 1em; white-space: pre-line; }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);
  private boolean pictured;

  /** Starts a page with this name in the browser's tab. */
  public WebPage(String title) {
    element("title", title);
    html.append("</head>\n<body>\n");
  }

  /** Adds a heading of a level from 1 to 6. */
  public WebPage heading(int level, String text) {
    return element("h" + Limits.within("A heading's level", level, 1, 6), text);
  }

  /** Adds a paragraph. */
  public WebPage paragraph(String text) {
    return element("p", text);
  }

  /** Adds a paragraph that stands out, and keeps its line breaks. */
  public WebPage warning(String text) {
    return element("p class=\"warning\"", text);
  }

  /** Adds text in a font of fixed width. */
  public WebPage preformatted(String text) {
    return element("pre", text);
  }

  /** Adds a table. Without a header, the first cell of each row names the row. */
  public WebPage table(List<String> header, List<List<String>> rows) {
    html.append("<table>\n");
    if (!header.isEmpty()) {
      html.append("<thead><tr>");
      header.forEach(name -> element("th", name));
      html.append("</tr></thead>\n");
    }
    for (List<String> row : rows) {
      html.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        element(i == 0 && header.isEmpty() ? "th" : "td", row.get(i));
      }
      html.append("</tr>\n");
    }
    html.append("</table>\n");
    return this;
  }

  /** Adds pictures side by side, as far as there is room. */
  public WebPage pictures(Picture... row) {
    html.append("<figure>\n");
    for (Picture picture : row) {
      html.append(picture.svg()).append('\n');
      pictured = true;
    }
    html.append("</figure>\n");
    return this;
  }

  /** Returns the page, to save as UTF-8. */
  public String html() {
    return html + (pictured ? "<script>\n" + script() + "</script>\n" : "") + "</body>\n</html>\n";
  }

  /** Returns the script that makes all pictures of a page answer, also those that come later. */
  public static String script() {
    try (InputStream script =
        Objects.requireNonNull(WebPage.class.getResourceAsStream("chart.js"))) {
      return new String(script.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private WebPage element(String tag, String text) {
    html.append('<').append(tag).append('>');
    html.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    html.append("</").append(tag.split(" ", 2)[0]).append(">\n");
    return this;
  }
}
