package org.frontfix.api.math;

/**
 * The standard normal distribution, accurate relative to its own size far into the tail.
 *
 * <p>The tail is density × M, and Mills' ratio M obeys M' = xM − 1. That equation gives every
 * Taylor coefficient of M from its value, so a table of short series is built on first use.
 */
public final class Normal {
  private static final double DENSITY_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);
  private static final int PER_UNIT = 8;
  private static final int REACH = 10;
  private static final int TERMS = 10;
  private static final double[] SERIES = tabulate();

  private Normal() {}

  public static double density(double x) {
    return DENSITY_AT_ZERO * Math.exp(-0.5 * x * x);
  }

  public static double cumulative(double x) {
    double tail = density(x) * millsRatio(Math.abs(x));
    return x < 0 ? tail : 1 - tail;
  }

  /** Returns the upper tail divided by the density, for x ≥ 0. */
  public static double millsRatio(double x) {
    if (!(x < REACH)) {
      return continuedFraction(x);
    }
    int row = (int) (x * PER_UNIT + 0.5);
    double offset = x - (double) row / PER_UNIT;
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * offset + SERIES[row * TERMS + k];
    }
    return sum;
  }

  private static double continuedFraction(double x) {
    double denominator = x;
    for (int k = 14; k > 0; k--) {
      denominator = x + k / denominator;
    }
    return 1 / denominator;
  }

  /** Steps inwards from the tail, the direction in which the equation damps errors. */
  private static double[] tabulate() {
    int rows = REACH * PER_UNIT + 1;
    double[] table = new double[rows * TERMS];
    double[] series = new double[2 * TERMS];
    series[0] = continuedFraction(REACH);
    for (int row = rows - 1; row >= 0; row--) {
      double x = (double) row / PER_UNIT;
      series[1] = x * series[0] - 1;
      for (int k = 2; k < series.length; k++) {
        series[k] = (x * series[k - 1] + series[k - 2]) / k;
      }
      System.arraycopy(series, 0, table, row * TERMS, TERMS);
      double next = 0;
      for (int k = series.length - 1; k >= 0; k--) {
        next = series[k] - next / PER_UNIT;
      }
      series[0] = next;
    }
    return table;
  }
}
