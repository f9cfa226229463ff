package org.example.plugin;

import java.util.List;
import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Model;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameter;
import org.frontfix.api.spi.Parameters;

/**
 * A perpetual option that lapses at a random time. That changes the discounting and not the
 * variance, so the model is written as the paper's g; f is v by default.
 */
public final class Cancellable implements ModelProvider {
  @Override
  public String name() {
    return "cancellable";
  }

  @Override
  public String description() {
    return "a perpetual option that lapses at a constant hazard rate";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("hazard", "lapses per year").atLeast(0).withDefault(0.02));
  }

  @Override
  public Model create(Parameters parameters, Contract contract, Market market) {
    double discount = market.rate() + parameters.number("hazard");
    double carry = market.rate() - market.dividend();
    // ½σ²x²·v' + (r − q)·x·v − (r + hazard)·u = 0
    return (x, u, v, boundary) -> 2 * (discount * u - carry * x * v) / (market.variance() * x * x);
  }
}
