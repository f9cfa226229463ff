package org.frontfix.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.frontfix.api.spi.Equations;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Solver;
import org.frontfix.api.spi.SolverProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolversTest {
  static List<SolverProvider> solvers() {
    return List.of(new Newton(), new LevenbergMarquardt());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void convergesWhereUndampedNewtonFliesOff(SolverProvider provider) {
    double[] unknown = {9};
    Equations equations = scalar(x -> Math.atan(x - 2), x -> 1 / (1 + (x - 2) * (x - 2)));
    double remaining = provider.create(Parameters.NONE).solve(equations, unknown, 1e-13);
    assertThat(unknown[0]).isCloseTo(2, within(1e-12));
    assertThat(remaining).isLessThan(1e-12);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void givesUpOnEquationsWithoutARoot(SolverProvider provider) {
    Solver solver = provider.create(Parameters.NONE);
    assertThatThrownBy(
            () -> solver.solve(scalar(x -> x * x + 1, x -> 2 * x), new double[] {3}, 1e-13))
        .isInstanceOf(PricingException.class);
  }

  private static Equations scalar(DoubleUnaryOperator function, DoubleUnaryOperator slope) {
    return new Equations() {
      @Override
      public void residual(double[] unknowns, double[] residual) {
        residual[0] = function.applyAsDouble(unknowns[0]);
      }

      @Override
      public double newtonStep(double[] unknowns, double[] step) {
        double residual = function.applyAsDouble(unknowns[0]);
        step[0] = -residual / slope.applyAsDouble(unknowns[0]);
        return residual * residual;
      }
    };
  }
}
