package org.frontfix.api.spi;

/** A closed form for one contract, at any spot. */
public interface ExactSolution {
  double boundary();

  double price(double spot);

  double delta(double spot);

  double gamma(double spot);
}
