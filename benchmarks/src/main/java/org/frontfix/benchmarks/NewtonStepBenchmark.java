package org.frontfix.benchmarks;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Grid;
import org.frontfix.api.spi.MapProvider;
import org.frontfix.api.spi.Model;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.Provider;
import org.frontfix.api.spi.SchemeProvider;
import org.frontfix.api.spi.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One Newton step of the log-price box scheme, whose time should grow in proportion to N. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class NewtonStepBenchmark {
  @Param({"10000", "100000"})
  public int intervals;

  private DoubleSupplier newtonStep = () -> Double.NaN;

  /** Gets at the scheme's equations as any solver does: by being handed them. */
  @Setup
  public void captureEquations() {
    Contract put = Contract.put(100, Contract.PERPETUAL);
    Market market = new Market(0.1, 0, 0.3);
    Model model =
        find(ModelProvider.class, "frey-patie")
            .create(new Parameters(Map.of("rho", 0.1), Map.of()), put, market);
    Solver capture =
        (equations, unknowns, goal) -> {
          double[] step = new double[unknowns.length];
          newtonStep = () -> equations.newtonStep(unknowns, step);
          return goal;
        };
    find(SchemeProvider.class, "log-box")
        .create(Parameters.NONE)
        .discretize(new Problem(put, market, model, 1e-10), capture, OptionalDouble.empty())
        .solve(new Grid(find(MapProvider.class, "logarithmic").create(Parameters.NONE), intervals));
  }

  @Benchmark
  public double step() {
    return newtonStep.getAsDouble();
  }

  private static <T extends Provider> T find(Class<T> kind, String name) {
    return ServiceLoader.load(kind).stream()
        .map(ServiceLoader.Provider::get)
        .filter(provider -> provider.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
