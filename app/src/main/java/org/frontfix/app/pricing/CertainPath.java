package org.frontfix.app.pricing;

import java.util.List;
import org.frontfix.api.BoundaryPoint;
import org.frontfix.api.Contract;
import org.frontfix.api.Estimate;
import org.frontfix.api.Market;
import org.frontfix.api.OptionType;
import org.frontfix.api.Quantity;
import org.frontfix.api.math.PutRates;

/**
 * An option with no uncertainty left, or next to none. The holder picks the time t that makes
 * ±(E·exp(−rt) − S·exp(−qt)) largest, which is now, at expiry, or where its slope is zero.
 */
final class CertainPath implements Solution {
  private static final double ROUNDING = 32 * Math.ulp(1.0);

  private final Contract contract;
  private final double rate;
  private final double dividend;
  private final PutRates mirror;

  /** The share of the spot by which the asset may stray from its certain path. */
  private final double blur;

  private record Choice(double price, double delta, double gamma) {}

  /** Takes the standard deviation of ln S that is being ignored, which may be zero. */
  CertainPath(Contract contract, Market market, double deviation) {
    blur = ROUNDING + 40 * deviation;
    this.contract = contract;
    rate = market.rate();
    dividend = market.dividend();
    mirror = PutRates.of(contract.type(), market);
  }

  @Override
  public Valuation at(double spot) {
    Choice best = best(spot);
    Choice below = best(spot * (1 - blur));
    Choice above = best(spot * (1 + blur));
    double years = contract.isPerpetual() ? 0 : contract.maturity();
    double rounding = (ROUNDING + blur / 20) * (1 + (Math.abs(rate) + Math.abs(dividend)) * years);
    double deltaJump = Math.abs(above.delta() - below.delta());
    double size = best.price() + spot * (Math.abs(best.delta()) + deltaJump);
    Valuation valuation = new Valuation().put(Quantity.PRICE, best.price(), rounding * size);
    if (deltaJump > 1e-4) {
      valuation
          .put(Quantity.DELTA, (above.delta() + below.delta()) / 2, deltaJump / 2)
          .remark("the price has a kink at this spot, so gamma is not defined");
    } else {
      double gammaJump = Math.abs(above.gamma() - below.gamma());
      valuation
          .put(Quantity.DELTA, best.delta(), deltaJump + rounding * Math.abs(best.delta()))
          .put(Quantity.GAMMA, best.gamma(), gammaJump + rounding * best.gamma());
    }
    if (mirror.earlyExercisePays()) {
      double share = contract.maturity() == 0 ? 1 : mirror.boundaryAtExpiry();
      double boundary = contract.strike() * (contract.type() == OptionType.PUT ? share : 1 / share);
      Estimate estimate = new Estimate(boundary, blur * boundary);
      valuation.put(Quantity.BOUNDARY, estimate);
      if (years > 0) {
        valuation.setCurve(
            () -> List.of(new BoundaryPoint(0, estimate), new BoundaryPoint(years, estimate)));
      }
    }
    return valuation;
  }

  private Choice best(double spot) {
    double turn = Math.log(dividend * spot / (rate * contract.strike())) / (dividend - rate);
    Choice best = new Choice(0, 0, 0);
    for (double time : new double[] {0, contract.maturity(), turn}) {
      if (!(time >= 0 && time <= contract.maturity())) {
        continue;
      }
      int sign = contract.type().sign();
      double delta = -sign * discount(dividend, time);
      double price = sign * contract.strike() * discount(rate, time) + spot * delta;
      if (price > best.price()) {
        boolean inside = time > 0 && time < contract.maturity();
        best = new Choice(price, delta, inside ? delta * dividend / ((rate - dividend) * spot) : 0);
      }
    }
    return best;
  }

  private static double discount(double yield, double time) {
    return yield == 0 ? 1 : Math.exp(-yield * time);
  }
}
