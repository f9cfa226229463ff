package org.frontfix.api.math;

import java.util.function.DoubleUnaryOperator;

/**
 * Root finding for the hot loops, where a general solver's set-up would cost more than the search.
 */
public final class Roots {
  private static final int MOST_STEPS = 200;

  private Roots() {}

  /**
   * Returns the positive x at which a rising positive function equals 1, or NaN if there is none.
   * The secant steps are taken on logarithms, so that a power law needs a single one.
   */
  public static double ofRising(DoubleUnaryOperator function, double start) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double x = start;
    double slope = 1;
    double lastStep = 0;
    double lastMiss = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
      double miss = Math.log(function.applyAsDouble(x));
      if (Double.isNaN(miss)) {
        return Double.NaN;
      }
      if (miss > 0) {
        high = x;
      } else {
        low = x;
      }
      // In a narrower bracket the midpoint could round onto an end, and the search would stall.
      if (Math.abs(miss) < 5e-16 || high - low <= 8 * Math.ulp(low)) {
        return x;
      }
      double secant = (miss - lastMiss) / lastStep;
      if (secant > 0 && Double.isFinite(secant)) {
        slope = secant;
      }
      double next = x * Math.exp(Math.max(-20, Math.min(20, -miss / slope)));
      if (next == x) {
        return x;
      }
      boolean slow = i > 8 && i % 2 == 0;
      if ((slow || next <= low || next >= high) && low > 0 && Double.isFinite(high)) {
        next = Math.sqrt(low) * Math.sqrt(high);
      }
      lastStep = Math.log(next / x);
      lastMiss = miss;
      x = next;
    }
    return Double.NaN;
  }
}
