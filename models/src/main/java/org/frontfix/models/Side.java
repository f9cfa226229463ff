package org.frontfix.models;

import org.frontfix.api.spi.Parameter;
import org.frontfix.api.spi.Parameters;

/** The side of a quote, for the models in which hedging makes the ask dearer than the bid. */
final class Side {
  static final Parameter PARAMETER =
      Parameter.choice("side", "the seller's price or the buyer's", "ask", "bid");

  private Side() {}

  static boolean isAsk(Parameters parameters) {
    return parameters.choice(PARAMETER.name()).equals("ask");
  }
}
