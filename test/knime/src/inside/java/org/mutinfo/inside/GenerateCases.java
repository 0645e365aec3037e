package org.mutinfo.inside;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mutinfo.core.pipeline.Generation;
import org.mutinfo.core.pipeline.NoiseAddition;
import org.mutinfo.core.system.Ar1;
import org.mutinfo.core.system.Axis;
import org.mutinfo.core.system.Coordinate;
import org.mutinfo.core.system.CoupledHenon;
import org.mutinfo.core.system.DynamicalSystem;
import org.mutinfo.core.system.Henon;
import org.mutinfo.core.system.Ikeda;
import org.mutinfo.core.system.Lorenz;
import org.mutinfo.core.system.MackeyGlass;
import org.mutinfo.core.system.Rossler;

/** The nodes of the category Generate. */
final class GenerateCases {
  private GenerateCases() {}

  static Stream<NodeCase> all() {
    return Stream.of(
        generator("HenonMap", v -> new Henon(v.number("a"), v.number("b"), observable(v)))
            .setting("a", 1.4, 1.39)
            .setting("b", 0.3, 0.29)
            .setting("observable", "X", "Y"),
        generator(
                "IkedaMap",
                v ->
                    new Ikeda(
                        v.number("u"),
                        v.number("p"),
                        v.number("kappa"),
                        v.number("alpha"),
                        observable(v)))
            .setting("u", 0.9, 0.89)
            .setting("p", 1.0, 0.98)
            .setting("kappa", 0.4, 0.41)
            .setting("alpha", 6.0, 6.02)
            .setting("observable", "X", "Y"),
        generator(
                "MackeyGlass",
                v ->
                    new MackeyGlass(
                        v.number("delay"),
                        v.number("sampling"),
                        v.number("beta"),
                        v.number("gamma"),
                        v.number("exponent")))
            .setting("delay", 17.0, 30.0)
            .setting("sampling", 17.0, 6.0)
            .setting("beta", 0.2, 0.21)
            .setting("gamma", 0.1, 0.11)
            .setting("exponent", 10.0, 9.65),
        generator(
                "Lorenz",
                v ->
                    new Lorenz(
                        v.number("sigma"),
                        v.number("rho"),
                        v.number("beta"),
                        v.number("sampling"),
                        Axis.valueOf(v.text("observable"))))
            .setting("sigma", 10.0, 16.0)
            .setting("rho", 28.0, 45.92)
            .setting("beta", 8.0 / 3, 2.5)
            .setting("sampling", 0.01, 0.05)
            .setting("observable", "X", "Z"),
        generator(
                "Rossler",
                v ->
                    new Rossler(
                        v.number("a"),
                        v.number("b"),
                        v.number("c"),
                        v.number("sampling"),
                        Axis.valueOf(v.text("observable"))))
            .setting("a", 0.2, 0.15)
            .setting("b", 0.2, 0.25)
            .setting("c", 5.7, 10.0)
            .setting("sampling", 0.05, 0.2)
            .setting("observable", "X", "Y"),
        generator("CoupledHenonMaps", v -> new CoupledHenon(v.number("coupling"), v.number("b")))
            .setting("coupling", 0.3, 0.5)
            .setting("b", 0.3, 0.1),
        generator("Ar1Process", v -> new Ar1(v.number("phi"))).setting("phi", 0.8, -0.5),
        SeriesCase.ofOneColumn("generate.AddNoise")
            .setting("secondColumn", "<none>", "z")
            .setting("missingValues", "", SeriesCase.MARKS)
            .setting("noise", "0.2", "0,0.4")
            .setting("seed", 1, 7)
            .endless(SeriesCase::longSeries, Map.of("noise", "1..1000"))
            .step(
                v ->
                    new NoiseAddition(
                        SeriesCase.selection(v), v.numbers("noise"), v.whole("seed"))));
  }

  private static NodeCase generator(
      String name, Function<NodeCase.Values, DynamicalSystem> system) {
    return new NodeCase("generate." + name)
        .setting("length", "1024", "32,48")
        .setting("realizations", 10, 3)
        .setting("seed", 1, 7)
        .setting("layout", "LONG", "VECTOR")
        .quick(Map.of("length", "64"))
        .endless(flow -> List.of(), Map.of("realizations", 1_000_000))
        .source(
            v ->
                new Generation(
                    system.apply(v),
                    v.wholes("length"),
                    v.whole("realizations"),
                    v.whole("seed"),
                    Generation.Layout.valueOf(v.text("layout"))));
  }

  private static Coordinate observable(NodeCase.Values values) {
    return Coordinate.valueOf(values.text("observable"));
  }
}
