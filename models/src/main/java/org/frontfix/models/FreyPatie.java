package org.frontfix.models;

import java.util.List;
import java.util.OptionalDouble;
import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Model;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameter;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.VarianceModel;

/** The variance is σ²/(1 − min(cap, ρH))². */
public final class FreyPatie implements ModelProvider {
  @Override
  public String name() {
    return "frey-patie";
  }

  @Override
  public String description() {
    return "an illiquid market, in which hedging moves the price";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("rho", "the market's illiquidity").atLeast(0),
        Parameter.number("cap", "the limit on rho*H; required for a finite maturity")
            .atLeast(0)
            .below(1)
            .optional());
  }

  @Override
  public Model create(Parameters parameters, Contract contract, Market market) {
    double rho = parameters.number("rho");
    OptionalDouble cap = parameters.optionalNumber("cap");
    if (cap.isEmpty() && !contract.isPerpetual()) {
      throw PricingException.invalid(
          "frey-patie needs model.cap (below 1, such as 0.9) for a finite maturity,"
              + " because H is unbounded at the strike as expiry nears");
    }
    return rho == 0 || cap.orElse(1) == 0
        ? new ConstantVariance(market, market.variance())
        : new Feedback(market, rho, cap.orElse(1));
  }

  private static final class Feedback extends VarianceModel {
    private final double base;
    private final double rho;
    private final double cap;

    Feedback(Market market, double rho, double cap) {
      super(market);
      this.base = market.variance();
      this.rho = rho;
      this.cap = cap;
    }

    @Override
    public double variance(double spot, double h) {
      double room = 1 - (rho * h < cap ? rho * h : cap);
      return base / (room * room);
    }

    @Override
    protected double varianceGrowth(double spot, double h, double variance) {
      return rho * h < cap ? 2 * variance * rho * h / (1 - rho * h) : 0;
    }

    /** Below the cap, H/(1 − ρH)² = a is a quadratic; this is its root with ρH below 1. */
    @Override
    protected double solveCurvature(double spot, double diffusion) {
      double a = diffusion * (2 / base);
      double h = 2 * a / (1 + 2 * a * rho + Math.sqrt(1 + 4 * a * rho));
      return rho * h <= cap ? h : a * (1 - cap) * (1 - cap);
    }

    @Override
    public boolean scalesWithStrike() {
      return true;
    }

    @Override
    public boolean isSmooth() {
      return cap == 1;
    }
  }
}
