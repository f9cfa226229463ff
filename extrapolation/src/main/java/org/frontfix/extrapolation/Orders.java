package org.frontfix.extrapolation;

import java.util.List;

/** The powers of 1/N in a scheme's error, and how much each term shrinks from grid to grid. */
public final class Orders {
  private final int ratio;
  private final double[] powers;
  private final double[] shrinkage;

  /** Takes the whole ratio between neighbouring grids, and at least one power. */
  public Orders(int ratio, List<Double> powers) {
    this.ratio = ratio;
    this.powers = new double[powers.size()];
    shrinkage = new double[powers.size()];
    for (int k = 0; k < shrinkage.length; k++) {
      this.powers[k] = powers.get(k);
      shrinkage[k] = Math.pow(ratio, this.powers[k]);
    }
  }

  public int ratio() {
    return ratio;
  }

  public int count() {
    return powers.length;
  }

  /** Returns the order of column k. Past the last known order, that one is all we can assume. */
  public double power(int k) {
    return powers[Math.min(k, powers.length - 1)];
  }

  /** Returns ratio^power(k). */
  public double shrinkage(int k) {
    return shrinkage[Math.min(k, shrinkage.length - 1)];
  }

  /** Returns the order at which an error shrinks by this factor per grid. */
  public double orderOf(double factor) {
    return Math.log(Math.abs(factor)) / Math.log(ratio);
  }
}
