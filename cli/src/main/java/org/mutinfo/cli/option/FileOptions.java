package org.mutinfo.cli.option;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mutinfo.cli.file.DataFile;
import org.mutinfo.cli.file.FileFormat;
import org.mutinfo.cli.file.FileFormat.Decimal;
import org.mutinfo.cli.file.FileFormat.Delimiter;
import org.mutinfo.cli.file.FileFormat.Header;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;
import org.mutinfo.core.Run;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file, and the flags that settle its form where the file leaves that open. */
public final class FileOptions {
  @Parameters(paramLabel = "FILE", description = "A text table, or - for standard input.")
  private Path file = Path.of("-");

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      order = 850,
      description = "comma, semicolon, tab, pipe, blank or none. Default: detected.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 851,
      description = "The decimal mark. Default: detected.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 852,
      description = "As in windows-1252. Default: UTF-8, or UTF-16 where the file shows it.")
  private @Nullable String encoding;

  @Option(
      names = "--header",
      paramLabel = "yes|no|units",
      order = 853,
      description =
          "Whether the first row holds names; units: and the second units. Default: detected.")
  private @Nullable String header;

  @Option(
      names = "--skip",
      paramLabel = "N",
      order = 854,
      description = "Ignore the first N lines.")
  private String skip = "0";

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      order = 855,
      description = "Also means a missing value, as in -999. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--comment",
      paramLabel = "MARKS|none",
      order = 856,
      description = "Characters that start a comment line. Default: #%%.")
  private String comment = FileFormat.AUTOMATIC.commentMarks();

  @Option(names = "--pad", order = 857, description = "Fill short rows with missing cells.")
  private boolean pad;

  @Option(names = "--no-quotes", order = 858, description = "Quotes are ordinary characters.")
  private boolean noQuotes;

  @Option(
      names = "--no-across",
      order = 859,
      description = "Keep the columns of a table with a year to a row.")
  private boolean noAcross;

  public Path path() {
    return file;
  }

  public static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** Opens a file in this form; see {@link DataFile#open}. */
  public DataFile open(Path path, InputStream standardInput, Collection<String> expected, Run run) {
    return isStandardInput(path)
        ? DataFile.open("standard input", standardInput, format(), expected, run)
        : DataFile.open(path, format(), expected, run);
  }

  private FileFormat format() {
    return new FileFormat(
        encoding == null ? null : charset(encoding),
        delimiter == null ? null : delimiter(delimiter),
        decimal == null ? null : decimal(decimal),
        header == null ? null : Choice.of("--header", header, Header.class),
        NumberList.integer("--skip", skip, 0, Integer.MAX_VALUE),
        commentMarks(),
        !noQuotes,
        pad,
        !noAcross,
        missing.stream().map(String::strip).collect(Collectors.toSet()));
  }

  private String commentMarks() {
    if (comment.equalsIgnoreCase("none")) {
      return "";
    }
    if (comment.matches(".*[\\s\\d.+-].*")) {
      throw new InputException("--comment: blanks, digits, signs and points cannot start one.");
    }
    return comment;
  }

  private static Decimal decimal(String text) {
    return switch (text) {
      case "." -> Decimal.POINT;
      case "," -> Decimal.COMMA;
      default -> Choice.of("--decimal", text, Decimal.class);
    };
  }

  private static Delimiter delimiter(String text) {
    Delimiter named = Delimiter.named(text);
    return named == null ? Choice.of("--delimiter", text, Delimiter.class) : named;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding: "
              + NumberList.quote(name)
              + " is unknown. Usual ones are UTF-8, windows-1252, windows-1251, GBK and Shift_JIS.",
          e);
    }
  }
}
