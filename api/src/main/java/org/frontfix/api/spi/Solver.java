package org.frontfix.api.spi;

/** Solves as many equations as unknowns. */
public interface Solver {
  /**
   * Replaces a starting guess by the solution.
   *
   * @param goal how far from the solution an unknown may stay, as a share of max(1, |unknown|)
   * @return how far it may still be, in the same measure; rounding can keep this above the goal
   * @throws PricingException from {@link PricingException#notConverged} if no solution is found
   */
  double solve(Equations equations, double[] unknowns, double goal);

  /**
   * Returns the largest N that the solver takes. A ladder that asks for more is refused at once.
   */
  default int mostIntervals() {
    return Integer.MAX_VALUE;
  }
}
