package org.frontfix.api.spi;

import org.frontfix.api.Contract;
import org.frontfix.api.Market;

/** Provides a model. */
public interface ModelProvider extends Provider {
  /**
   * Creates the model for one contract and market.
   *
   * @throws PricingException if the model has no solution for these values
   */
  Model create(Parameters parameters, Contract contract, Market market);

  /** Returns false if the model ignores the market's volatility, which users may then omit. */
  default boolean usesVolatility() {
    return true;
  }
}
