package org.frontfix.api.spi;

/**
 * The shape z(ξ) of a map from [0, 1] onto the half line: smooth, strictly increasing, with z(0) =
 * 0 and z'(0) above 0, and unbounded as ξ nears 1. A scheme places its nodes at c · z(n/N).
 */
@FunctionalInterface
public interface GridMap {
  /** Returns z(ξ) for 0 ≤ ξ &lt; 1. */
  double distance(double fraction);
}
