package org.frontfix.solvers;

/** The measure of a step that both solvers use. */
final class Steps {
  private Steps() {}

  /** Returns the largest change as a share of max(1, |unknown|), or infinity if any is NaN. */
  static double size(double[] step, double[] unknowns) {
    double largest = 0;
    double sum = 0;
    for (int i = 0; i < step.length; i++) {
      double change = Math.abs(step[i]);
      sum += change;
      if (change > largest) {
        largest = Math.max(largest, change / Math.max(1, Math.abs(unknowns[i])));
      }
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : largest;
  }
}
