package org.frontfix.api;

/**
 * A number and how wrong it can be.
 *
 * @param value the best value found
 * @param error in an {@link Status#OK} result, the true value lies within this distance
 */
public record Estimate(double value, double error) {
  @Override
  public String toString() {
    return value + " ± " + error;
  }
}
