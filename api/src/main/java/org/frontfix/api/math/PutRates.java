package org.frontfix.api.math;

import org.frontfix.api.Market;
import org.frontfix.api.OptionType;

/**
 * The rates of the put that mirrors an option. A call is a put on the strike, paid in the asset, so
 * its rate and dividend trade places. Stating a fact for this put states it for both types.
 */
public record PutRates(double rate, double dividend) {
  public static PutRates of(OptionType type, Market market) {
    return type == OptionType.PUT
        ? new PutRates(market.rate(), market.dividend())
        : new PutRates(market.dividend(), market.rate());
  }

  /**
   * Early exercise earns rE − qS per year, so it pays only if that is positive for some S &lt; E.
   */
  public boolean earlyExercisePays() {
    return rate > 0 || dividend < rate;
  }

  public boolean hasTwoBoundaries() {
    return rate < 0 && dividend < rate;
  }

  /** Returns boundary/strike just before expiry. */
  public double boundaryAtExpiry() {
    return dividend > rate ? rate / dividend : 1;
  }

  /** Returns the drift of ln S. */
  public double drift(double variance) {
    return rate - dividend - variance / 2;
  }

  /** Returns γ, where the perpetual put decays like S^−γ. */
  public double decay(double variance) {
    double drift = drift(variance);
    double root = discriminant(variance);
    return drift >= 0 ? (drift + root) / variance : 2 * rate / (root - drift);
  }

  /** Returns β, where the solution that the condition at infinity removes grows like S^β. */
  public double growth(double variance) {
    double drift = drift(variance);
    double root = discriminant(variance);
    return drift > 0 ? 2 * rate / (root + drift) : (root - drift) / variance;
  }

  /** Returns λ, where the boundary approaches the perpetual one like exp(−λτ). */
  public double settlingRate(double variance) {
    double drift = drift(variance);
    return rate + drift * drift / (2 * variance);
  }

  private double discriminant(double variance) {
    double drift = drift(variance);
    return Math.sqrt(drift * drift + 2 * rate * variance);
  }
}
