package org.frontfix.api.spi;

import java.util.List;

/** One problem under one scheme. One thread uses it at a time. */
public interface Discretization {
  /** Returns the powers of 1/N in the error, rising. */
  List<Double> orders();

  /** Returns the smallest N that the scheme takes. */
  int fewestIntervals();

  /** Returns the largest N that the scheme takes. */
  int mostIntervals();

  /**
   * Solves on one grid. Grids come in rising order, so each can start from the one before.
   *
   * @throws PricingException if there is no solution to give
   */
  GridSolution solve(Grid grid);
}
