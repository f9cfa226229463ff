package org.frontfix.app.pricing;

import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Parameters;

/**
 * Everything about one valuation that a book may vary from row to row, but for the spot.
 *
 * @param tolerance the allowed error as a share of the strike
 */
public record Task(Contract contract, Market market, Parameters modelParameters, double tolerance) {
  public static double defaultTolerance(Contract contract) {
    return contract.isPerpetual() ? 1e-10 : 1e-6;
  }

  Task with(Contract other) {
    return new Task(other, market, modelParameters, tolerance);
  }

  Task with(Market other) {
    return new Task(contract, other, modelParameters, tolerance);
  }

  Task withVolatility(double volatility) {
    return with(new Market(market.rate(), market.dividend(), volatility));
  }

  Task withTolerance(double other) {
    return new Task(contract, market, modelParameters, other);
  }
}
