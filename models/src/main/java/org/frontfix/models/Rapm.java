package org.frontfix.models;

import java.util.List;
import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Model;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameter;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.VarianceModel;

/** The risk-adjusted pricing methodology: the variance is σ²(1 + μ·H^(1/3)). */
public final class Rapm implements ModelProvider {
  @Override
  public String name() {
    return "rapm";
  }

  @Override
  public String description() {
    return "transaction costs and hedging risk, with the best hedging interval";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.number("mu", "the weight of cost and risk").atLeast(0));
  }

  @Override
  public Model create(Parameters parameters, Contract contract, Market market) {
    double mu = parameters.number("mu");
    return mu == 0 ? new ConstantVariance(market, market.variance()) : new RiskAdjusted(market, mu);
  }

  private static final class RiskAdjusted extends VarianceModel {
    private static final int MOST_STEPS = 50;

    private final double base;
    private final double mu;

    RiskAdjusted(Market market, double mu) {
      super(market);
      this.base = market.variance();
      this.mu = mu;
    }

    @Override
    public double variance(double spot, double h) {
      return base * (1 + mu * Math.cbrt(h));
    }

    @Override
    protected double varianceGrowth(double spot, double h, double variance) {
      return (variance - base) / 3;
    }

    /** With t = H^(1/3), t³(1 + μt) = a is convex, so Newton's method descends to its root. */
    @Override
    protected double solveCurvature(double spot, double diffusion) {
      double a = 2 * diffusion / base;
      double t = Math.min(Math.cbrt(a), Math.sqrt(Math.sqrt(a / mu)));
      for (int i = 0; i < MOST_STEPS; i++) {
        double step = (t * t * t * (1 + mu * t) - a) / (t * t * (3 + 4 * mu * t));
        t -= step;
        if (step < 1e-9 * t) {
          break;
        }
      }
      return a / (1 + mu * t);
    }

    @Override
    public boolean scalesWithStrike() {
      return true;
    }

    @Override
    public boolean isSmooth() {
      return true;
    }
  }
}
