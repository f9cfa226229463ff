package org.frontfix.app.pricing;

/** One problem's answer at any spot. Threads may share it. */
@FunctionalInterface
interface Solution {
  Valuation at(double spot);
}
