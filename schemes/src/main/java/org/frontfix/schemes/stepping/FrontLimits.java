package org.frontfix.schemes.stepping;

/**
 * A jump of the front shifts every node, which makes errors that make it jump again. So the front
 * may hold its pace or return to that of the length, but leave both only gradually.
 */
final class FrontLimits {
  /** How fast the front may change its pace, in units of its depth over the step number squared. */
  private static final double LEEWAY = 6;

  /**
   * Further leeway that does not shrink with the steps, so that fine grids follow any true path.
   */
  private static final double SHALLOW_TURN = 0.03;

  private static final double DEEP_TURN = 0.001;

  /** The front may move freely in this many steps. */
  static final int FREE_STEPS = 3;

  private FrontLimits() {}

  /**
   * Limits the search of one step.
   *
   * @param anchors where the front stood at each step
   * @param scaled where it would be if it had grown with the length
   * @param floor the deepest that it can be at all
   */
  static void apply(
      FrontSearch search,
      int step,
      double[] anchors,
      double scaled,
      double floor,
      double deviation,
      double length) {
    double last = anchors[step - 1];
    double onward = last + (last - anchors[step - 2]) * (1 + 1.0 / step);
    // A shallow front does turn sharply, when the kink's layer reaches it.
    double turn = -last < 2 * deviation ? SHALLOW_TURN : DEEP_TURN;
    double leeway = (LEEWAY / step / step + turn) * Math.max(-last, length);
    double deepest = Math.max(floor, Math.min(scaled, onward) - leeway);
    search.limit(deepest, Math.max(deepest, Math.max(scaled, onward) + leeway));
  }
}
