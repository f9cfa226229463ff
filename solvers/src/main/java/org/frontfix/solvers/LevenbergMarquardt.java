package org.frontfix.solvers;

import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.frontfix.api.spi.Equations;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Solver;
import org.frontfix.api.spi.SolverProvider;

/** The paper's solver. It ignores the block structure, so its time grows like N³. */
public final class LevenbergMarquardt implements SolverProvider {
  private static final int MOST_INTERVALS = 640;

  private static final int MOST_EVALUATIONS = 400;

  /** A least-squares minimum further than this from a root is not a solution. */
  private static final double ROOT_DISTANCE = 1e-8;

  @Override
  public String name() {
    return "levenberg-marquardt";
  }

  @Override
  public String description() {
    return "the paper's solver; dense, so it takes at most " + MOST_INTERVALS + " intervals";
  }

  @Override
  public Solver create(Parameters parameters) {
    return new Dense();
  }

  /** A class of its own, so that listing the providers does not load Commons Math. */
  private static final class Dense implements Solver {
    @Override
    public int mostIntervals() {
      return MOST_INTERVALS;
    }

    @Override
    public double solve(Equations equations, double[] unknowns, double goal) {
      LeastSquaresProblem problem =
          new LeastSquaresBuilder()
              .start(unknowns)
              .model(point -> residual(equations, point), point -> jacobian(equations, point))
              .target(new double[unknowns.length])
              .lazyEvaluation(false)
              .checker(
                  (iteration, before, now) ->
                      distanceToRoot(equations, now.getPoint().toArray()) <= goal)
              .maxEvaluations(MOST_EVALUATIONS)
              .maxIterations(MOST_EVALUATIONS)
              .build();
      try {
        double[] found =
            new LevenbergMarquardtOptimizer()
                .withParameterRelativeTolerance(1e-14)
                .optimize(problem)
                .getPoint()
                .toArray();
        double distance = distanceToRoot(equations, found);
        if (distance > ROOT_DISTANCE) {
          throw PricingException.notConverged("levenberg-marquardt stopped short of a solution");
        }
        System.arraycopy(found, 0, unknowns, 0, found.length);
        return 2 * distance;
      } catch (MathIllegalStateException e) {
        throw PricingException.notConverged("levenberg-marquardt stopped: " + e.getMessage());
      }
    }

    private static double distanceToRoot(Equations equations, double[] point) {
      double[] step = new double[point.length];
      equations.newtonStep(point, step);
      return Steps.size(step, point);
    }

    private static double[] residual(Equations equations, double[] point) {
      double[] residual = new double[point.length];
      equations.residual(point, residual);
      return residual;
    }

    private static double[][] jacobian(Equations equations, double[] point) {
      double[] base = residual(equations, point);
      double[] moved = new double[point.length];
      double[][] jacobian = new double[point.length][point.length];
      for (int column = 0; column < point.length; column++) {
        double kept = point[column];
        double step = 1e-8 * Math.max(Math.abs(kept), 1e-2);
        point[column] = kept + step;
        equations.residual(point, moved);
        point[column] = kept;
        for (int row = 0; row < point.length; row++) {
          jacobian[row][column] = (moved[row] - base[row]) / step;
        }
      }
      return jacobian;
    }
  }
}
