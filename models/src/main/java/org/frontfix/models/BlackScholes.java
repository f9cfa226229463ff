package org.frontfix.models;

import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Model;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameters;

/** The variance is σ². */
public final class BlackScholes implements ModelProvider {
  @Override
  public String name() {
    return "black-scholes";
  }

  @Override
  public String description() {
    return "constant volatility";
  }

  @Override
  public Model create(Parameters parameters, Contract contract, Market market) {
    return new ConstantVariance(market, market.variance());
  }
}
