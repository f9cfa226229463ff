package org.frontfix.api;

import java.util.Locale;

/** The numbers that a result can hold. Later releases may add more. */
public enum Quantity {
  PRICE,
  DELTA,
  GAMMA,
  /** Today's exercise boundary; absent where early exercise never pays. */
  BOUNDARY,
  /** The change of the price per year that passes. */
  THETA,
  /** The change of the price per unit of volatility. */
  VEGA,
  /** The change of the price per unit of interest rate. */
  RHO,
  IMPLIED_VOLATILITY;

  /** Returns the name as output files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
