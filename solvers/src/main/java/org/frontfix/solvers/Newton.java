package org.frontfix.solvers;

import org.frontfix.api.spi.Equations;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Solver;
import org.frontfix.api.spi.SolverProvider;

/** Damped Newton iteration. Each step takes time and memory in proportion to N. */
public final class Newton implements SolverProvider {
  private static final int MOST_TRIALS = 300;
  private static final double LEAST_DAMPING = 1e-8;

  /** A step this small that no longer shrinks is rounding. */
  private static final double ROUNDING = 1e-6;

  @Override
  public String name() {
    return "newton";
  }

  @Override
  public String description() {
    return "damped Newton iteration on the block structure, O(N) per step";
  }

  @Override
  public Solver create(Parameters parameters) {
    return Newton::solve;
  }

  private static double solve(Equations equations, double[] unknowns, double goal) {
    double[] step = new double[unknowns.length];
    double[] trial = new double[unknowns.length];
    double[] trialStep = new double[unknowns.length];
    double squares = equations.newtonStep(unknowns, step);
    double size = Steps.size(step, unknowns);
    if (Double.isNaN(squares)) {
      throw PricingException.notConverged("the equations gave NaN at the first guess");
    }
    double remaining = size;
    double damping = 1;
    for (int i = 0; i < MOST_TRIALS && damping >= LEAST_DAMPING; i++) {
      if (remaining <= goal) {
        advance(unknowns, step, 1, unknowns);
        return remaining;
      }
      advance(unknowns, step, damping, trial);
      double trialSquares = equations.newtonStep(trial, trialStep);
      double trialSize = Steps.size(trialStep, trial);
      if (size < ROUNDING && trialSize < ROUNDING && trialSize > size / 2) {
        return 2 * Math.max(size, trialSize);
      }
      // Either test alone stalls: residuals are badly scaled, and steps grow near a fold.
      if (Double.isFinite(trialSize) && (trialSize < size || trialSquares < squares)) {
        double contraction = trialSize / size;
        boolean fast = damping == 1 && contraction < 0.1 && trialSize < 1e-6;
        remaining = fast ? trialSize * contraction / (1 - contraction) : trialSize;
        System.arraycopy(trial, 0, unknowns, 0, trial.length);
        double[] spare = step;
        step = trialStep;
        trialStep = spare;
        squares = trialSquares;
        size = trialSize;
        damping = Math.min(1, 4 * damping);
      } else {
        damping /= 2;
      }
    }
    throw PricingException.notConverged("Newton's iteration did not converge");
  }

  private static void advance(double[] from, double[] step, double share, double[] to) {
    for (int i = 0; i < from.length; i++) {
      to[i] = from[i] + share * step[i];
    }
  }
}
