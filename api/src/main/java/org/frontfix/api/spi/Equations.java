package org.frontfix.api.spi;

/** The equations of one grid. One thread uses them at a time. */
public interface Equations {
  /** Writes one residual per unknown; all are zero at the solution. */
  void residual(double[] unknowns, double[] residual);

  /**
   * Writes the Newton step −J⁻¹F, using the structure of the Jacobian to take time and memory in
   * proportion to the number of unknowns.
   *
   * @return the sum of the squared residuals; NaN where the equations are undefined
   */
  double newtonStep(double[] unknowns, double[] step);
}
