package org.frontfix.api.math;

import org.frontfix.api.Contract;
import org.frontfix.api.Market;

/** The Black-Scholes formula for an option without early exercise. */
public final class EuropeanFormula {
  private final int sign;
  private final double strike;
  private final double strikeToday;
  private final double assetDiscount;
  private final double drift;
  private final double deviation;

  /** The price and its first two derivatives in the spot. */
  public record Value(double price, double delta, double gamma) {}

  public EuropeanFormula(Contract contract, Market market, double variance) {
    double years = contract.maturity();
    sign = contract.type().sign();
    strike = contract.strike();
    strikeToday = strike * Math.exp(-market.rate() * years);
    assetDiscount = Math.exp(-market.dividend() * years);
    drift = (market.rate() - market.dividend()) * years;
    deviation = Math.sqrt(variance * years);
  }

  public Value at(double spot) {
    double d1 = (Math.log(spot / strike) + drift) / deviation + deviation / 2;
    double delta = -sign * assetDiscount * Normal.cumulative(-sign * d1);
    double cash = sign * strikeToday * Normal.cumulative(-sign * (d1 - deviation));
    double gamma = assetDiscount * Normal.density(d1) / (spot * deviation);
    return new Value(Math.max(cash + spot * delta, 0), delta, gamma);
  }

  /** Returns bounds on the rounding errors of a value that {@link #at} gave for this spot. */
  public Value rounding(double spot, Value value) {
    double unit = 16 * Math.ulp(1.0) * (2 + Math.abs(drift) + deviation * deviation);
    // The rounding of ln(S/E) shifts d1, by more the smaller the deviation.
    double shift = unit * (1 + 1 / deviation);
    return new Value(
        unit * (value.price() + spot * Math.abs(value.delta())),
        unit * (Math.abs(value.delta()) + spot * value.gamma() * (1 + deviation)),
        value.gamma() * Math.min(1, 40 * shift));
  }
}
