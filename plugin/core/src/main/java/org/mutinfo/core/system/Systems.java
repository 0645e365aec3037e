package org.mutinfo.core.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.mutinfo.core.InputException;
import org.mutinfo.core.NumberList;

/** Turns a label, such as {@code mackey-glass-30} or {@code henon;a=1.2}, back into its system. */
public final class Systems {
  private static final String MACKEY_GLASS = "mackey-glass";

  private final String name;
  private final Map<String, String> unread = new LinkedHashMap<>();
  private final Set<String> known = new TreeSet<>();

  private Systems(String label) {
    String[] parts = label.toLowerCase(Locale.ROOT).split(";", -1);
    name = parts[0].strip().replace('é', 'e').replace('ö', 'o');
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair.length < 2 || unread.put(pair[0].strip(), pair[1].strip()) != null) {
        throw new InputException(
            "In the system "
                + NumberList.quote(label)
                + ", give each constant once, as in henon;a=1.2.");
      }
    }
  }

  /** The system with this label. */
  public static DynamicalSystem parse(String label) {
    Systems reader = new Systems(label);
    DynamicalSystem system = reader.system();
    if (!reader.unread.isEmpty()) {
      throw new InputException(
          String.format(
              "The system %s has no constant %s. It has: %s.",
              reader.name,
              NumberList.quote(reader.unread.keySet().iterator().next()),
              String.join(", ", reader.known)));
    }
    return system;
  }

  /** The systems of a list of labels separated by commas, without repeats. */
  public static List<DynamicalSystem> parseList(String labels) {
    return NumberList.entries("Systems", labels).stream().map(Systems::parse).distinct().toList();
  }

  private DynamicalSystem system() {
    if (name.equals(MACKEY_GLASS) || name.startsWith(MACKEY_GLASS + "-")) {
      return mackeyGlass(name.substring(MACKEY_GLASS.length()));
    }
    return switch (name) {
      case "henon" ->
          new Henon(number("a", Henon.STANDARD.a()), number("b", Henon.STANDARD.b()), observable());
      case "ikeda" ->
          new Ikeda(
              number("u", Ikeda.STANDARD.u()),
              number("p", Ikeda.STANDARD.p()),
              number("kappa", Ikeda.STANDARD.kappa()),
              number("alpha", Ikeda.STANDARD.alpha()),
              observable());
      case "lorenz" ->
          new Lorenz(
              number("sigma", Lorenz.STANDARD.sigma()),
              number("rho", Lorenz.STANDARD.rho()),
              number("beta", Lorenz.STANDARD.beta()),
              number("sampling", Lorenz.STANDARD.sampling()),
              axis());
      case "rossler" ->
          new Rossler(
              number("a", Rossler.STANDARD.a()),
              number("b", Rossler.STANDARD.b()),
              number("c", Rossler.STANDARD.c()),
              number("sampling", Rossler.STANDARD.sampling()),
              axis());
      case "coupled-henon" ->
          new CoupledHenon(
              number("coupling", CoupledHenon.STANDARD.coupling()),
              number("b", CoupledHenon.STANDARD.b()));
      case "ar1" -> new Ar1(number("phi", Ar1.STANDARD.phi()));
      default ->
          throw new InputException(
              "There is no system "
                  + NumberList.quote(name)
                  + ". Choose henon, ikeda, mackey-glass-DELAY, lorenz, rossler, coupled-henon or ar1.");
    };
  }

  private MackeyGlass mackeyGlass(String suffix) {
    MackeyGlass standard = MackeyGlass.STANDARD;
    return new MackeyGlass(
        suffix.isEmpty()
            ? standard.delay()
            : NumberList.decimal("Mackey-Glass's delay", suffix.substring(1)),
        number("sampling", standard.sampling()),
        number("beta", standard.beta()),
        number("gamma", standard.gamma()),
        number("exponent", standard.exponent()));
  }

  private double number(String constant, double standard) {
    known.add(constant);
    String text = unread.remove(constant);
    return text == null ? standard : NumberList.decimal("The constant " + constant, text);
  }

  private Coordinate observable() {
    return Coordinate.valueOf(variable(List.of("x", "y"), "x or y"));
  }

  private Axis axis() {
    return Axis.valueOf(variable(List.of("x", "y", "z"), "x, y or z"));
  }

  private String variable(List<String> variables, String choices) {
    known.add("observable");
    String text = Objects.requireNonNullElse(unread.remove("observable"), "x");
    if (!variables.contains(text)) {
      throw new InputException(
          "The observable must be " + choices + ", not " + NumberList.quote(text) + ".");
    }
    return text.toUpperCase(Locale.ROOT);
  }
}
