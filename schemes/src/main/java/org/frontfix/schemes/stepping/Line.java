package org.frontfix.schemes.stepping;

/**
 * ±discount·(1 − S·exp(carry)) for strike 1: the intrinsic value, or the value of a forward.
 *
 * @param sign +1 for a put and −1 for a call
 */
record Line(int sign, double discount, double carry) {
  /** Returns the value at y = ±ln S. */
  double at(double y) {
    return -sign * discount * Math.expm1(sign * y + carry);
  }

  /** Returns the derivative in S. */
  double delta() {
    return -sign * discount * Math.exp(carry);
  }
}
