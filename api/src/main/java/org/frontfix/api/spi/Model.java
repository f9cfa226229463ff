package org.frontfix.api.spi;

import java.util.Optional;
import org.frontfix.api.Contract;

/**
 * A perpetual option's equations u' = f and v' = g after Landau's transformation: x = S/R and u(x)
 * = P(xR), where R is the exercise boundary. A put has x ≥ 1 and a call x ≤ 1.
 *
 * <p>Most models are easier to write as a {@link VarianceModel}, which also serves finite
 * maturities.
 */
public interface Model {
  /** Returns du/dx. */
  default double f(double x, double u, double v, double boundary) {
    return v;
  }

  /** Returns dv/dx. */
  double g(double x, double u, double v, double boundary);

  /**
   * Writes ∂f/∂u, ∂f/∂v, ∂f/∂R, ∂g/∂u, ∂g/∂v and ∂g/∂R, in that order. The default takes central
   * differences.
   */
  default void derivatives(double x, double u, double v, double boundary, double[] out) {
    double share = 1e-5;
    double du = share * Math.max(Math.abs(u) + Math.abs(x * v), 1e-30 * boundary * Math.min(x, 1));
    double dv = du / x;
    double dr = share * boundary;
    out[0] = (f(x, u + du, v, boundary) - f(x, u - du, v, boundary)) / (2 * du);
    out[1] = (f(x, u, v + dv, boundary) - f(x, u, v - dv, boundary)) / (2 * dv);
    out[2] = (f(x, u, v, boundary + dr) - f(x, u, v, boundary - dr)) / (2 * dr);
    out[3] = (g(x, u + du, v, boundary) - g(x, u - du, v, boundary)) / (2 * du);
    out[4] = (g(x, u, v + dv, boundary) - g(x, u, v - dv, boundary)) / (2 * dv);
    out[5] = (g(x, u, v, boundary + dr) - g(x, u, v, boundary - dr)) / (2 * dr);
  }

  /**
   * Returns true if doubling spot and strike doubles the price. Contracts that differ only in their
   * strike can then share a solve.
   */
  default boolean scalesWithStrike() {
    return false;
  }

  /**
   * Returns true to promise that the equations have no kink or jump. Without the promise, errors
   * are estimated more warily, which takes finer grids.
   */
  default boolean isSmooth() {
    return false;
  }

  /** Returns the closed form, if there is one. It serves convergence studies, never a price. */
  default Optional<ExactSolution> exactSolution(Contract contract) {
    return Optional.empty();
  }
}
