package org.frontfix.schemes.box;

import org.frontfix.schemes.Interpolation;

/** Predicts the unknowns of each grid from the solutions before it. */
final class Continuation {
  /** Grids that differ by more than this are too coarse to show a trend. */
  private static final double STEADY = 0.01;

  private double[] last = {};
  private double[] beforeLast = {};

  boolean isEmpty() {
    return last.length == 0;
  }

  void accept(double[] solution) {
    beforeLast = last;
    last = solution;
  }

  double[] start(int intervals) {
    int ratio = intervals / intervalsOf(last);
    boolean nested = beforeLast.length > 0 && intervalsOf(beforeLast) * ratio == intervalsOf(last);
    return refine(nested ? continueTrend(ratio) : last, intervals);
  }

  /** The scheme has order 2, so the next change is the last one over ratio². */
  private double[] continueTrend(int ratio) {
    double[] next = refine(beforeLast, intervalsOf(last));
    double share = 1.0 / ratio / ratio;
    for (int i = 0; i < next.length; i++) {
      double change = last[i] - next[i];
      if (Math.abs(change) > STEADY * (1 + Math.abs(last[i]))) {
        return last;
      }
      next[i] = last[i] + share * change;
    }
    return next;
  }

  private static int intervalsOf(double[] unknowns) {
    return (unknowns.length - 3) / 2;
  }

  /** Interpolates a coarser solution in ξ: by cubics where there are four nodes, else by lines. */
  private static double[] refine(double[] coarse, int intervals) {
    int cells = intervalsOf(coarse);
    int ratio = intervals / cells;
    double[] fine = new double[2 * intervals + 3];
    for (int cell = 0; cell < cells; cell++) {
      fine[2 * cell * ratio] = coarse[2 * cell];
      fine[2 * cell * ratio + 1] = coarse[2 * cell + 1];
    }
    double[] weights = new double[4];
    for (int part = 1; part < ratio; part++) {
      double share = (double) part / ratio;
      if (cells < 3) {
        for (int i = 0; i < 2 * cells; i++) {
          fine[2 * (i / 2 * ratio + part) + i % 2] =
              (1 - share) * coarse[i] + share * coarse[i + 2];
        }
        continue;
      }
      Interpolation.uniformWeights(1 + share, weights);
      for (int cell = 1; cell < cells - 1; cell++) {
        blend(weights, coarse, cell - 1, fine, cell * ratio + part);
      }
      Interpolation.uniformWeights(share, weights);
      blend(weights, coarse, 0, fine, part);
      Interpolation.uniformWeights(2 + share, weights);
      blend(weights, coarse, cells - 3, fine, (cells - 1) * ratio + part);
    }
    System.arraycopy(coarse, coarse.length - 3, fine, fine.length - 3, 3);
    return fine;
  }

  private static void blend(double[] weights, double[] coarse, int first, double[] fine, int node) {
    for (int unknown = 0; unknown < 2; unknown++) {
      int at = 2 * first + unknown;
      fine[2 * node + unknown] =
          weights[0] * coarse[at]
              + weights[1] * coarse[at + 2]
              + weights[2] * coarse[at + 4]
              + weights[3] * coarse[at + 6];
    }
  }
}
