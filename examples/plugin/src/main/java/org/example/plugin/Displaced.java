package org.example.plugin;

import java.util.List;
import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Model;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameter;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.VarianceModel;

/** A displaced diffusion, dS = σ(S + shift)·dW plus drift, whose volatility rises as S falls. */
public final class Displaced implements ModelProvider {
  @Override
  public String name() {
    return "displaced";
  }

  @Override
  public String description() {
    return "local volatility sigma (1 + shift/S)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("shift", "the displacement, in money").atLeast(0));
  }

  @Override
  public Model create(Parameters parameters, Contract contract, Market market) {
    double shift = parameters.number("shift");
    return new VarianceModel(market) {
      @Override
      public double variance(double spot, double h) {
        return market.variance() * (1 + shift / spot) * (1 + shift / spot);
      }

      @Override
      public boolean isSmooth() {
        return true;
      }
    };
  }
}
