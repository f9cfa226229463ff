package org.frontfix.app.pricing;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.frontfix.api.Contract;
import org.frontfix.api.Estimate;
import org.frontfix.api.Market;
import org.frontfix.api.OptionType;
import org.frontfix.api.Quantity;
import org.frontfix.api.math.EuropeanFormula;
import org.frontfix.api.math.PerpetualFormula;
import org.frontfix.api.math.PutRates;
import org.frontfix.api.spi.ExactSolution;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.VarianceModel;

/**
 * What must hold of any American option. A ladder can converge on a wrong root with a tiny error
 * estimate, and only a check from outside the ladder shows it.
 */
final class Bounds {
  private static final double ROUNDING = 1e-13;

  private final Problem problem;
  private final Contract contract;
  private final PutRates rates;
  private final Optional<EuropeanFormula> european;
  private final Optional<ExactSolution> perpetualFormula;
  private final Supplier<Optional<Solution>> perpetualSolve;

  /** Takes a way to solve the perpetual option, for a model without a closed form. */
  Bounds(Problem problem, Supplier<Solution> perpetual) {
    this.problem = problem;
    contract = problem.contract();
    Market market = problem.market();
    rates = PutRates.of(contract.type(), market);
    OptionalDouble variance =
        problem.model() instanceof VarianceModel model && !contract.isPerpetual()
            ? model.constantVariance()
            : OptionalDouble.empty();
    boolean bounded = !contract.isPerpetual() && rates.rate() > 0;
    european =
        variance.isPresent()
            ? Optional.of(new EuropeanFormula(contract, market, variance.getAsDouble()))
            : Optional.empty();
    perpetualFormula =
        bounded && variance.isPresent()
            ? Optional.of(new PerpetualFormula(contract, market, variance.getAsDouble()))
            : Optional.empty();
    perpetualSolve =
        bounded && variance.isEmpty()
            ? Suppliers.memoize(() -> attempt(perpetual))
            : Optional::empty;
  }

  /**
   * Moves values that are outside a bound onto it, and distrusts those outside by over their error.
   */
  void enforce(Valuation valuation, double spot) {
    double strike = contract.strike();
    boolean put = contract.type() == OptionType.PUT;
    double lowest = contract.intrinsic(spot);
    if (!(problem.model() instanceof VarianceModel)) {
      // Equations given as f and g need not use the market's rates, so little else is certain.
      confine(valuation, Quantity.PRICE, lowest, Double.POSITIVE_INFINITY, strike);
      return;
    }
    double highest = (put ? strike : spot) * growth(rates.rate());
    if (european.isPresent()) {
      lowest = Math.max(lowest, european.get().at(spot).price());
    }
    double nearest = put ? strike * rates.boundaryAtExpiry() : strike / rates.boundaryAtExpiry();
    double farthest = put ? 0 : Double.POSITIVE_INFINITY;
    if (perpetualFormula.isPresent()) {
      highest = Math.min(highest, perpetualFormula.get().price(spot));
      farthest = perpetualFormula.get().boundary();
    }
    Optional<Valuation> forever =
        perpetualSolve.get().flatMap(solve -> attempt(() -> solve.at(spot)));
    if (forever.isPresent() && forever.get().isTrusted()) {
      Estimate price = forever.get().price();
      Estimate boundary = forever.get().estimate(Quantity.BOUNDARY).orElseThrow();
      highest = Math.min(highest, price.value() + price.error());
      farthest = boundary.value() - contract.type().sign() * boundary.error();
    }
    double steepest = growth(problem.market().dividend());
    confine(valuation, Quantity.PRICE, lowest, highest, Math.max(strike, highest));
    confine(valuation, Quantity.DELTA, put ? -steepest : 0, put ? 0 : steepest, 1);
    confine(valuation, Quantity.GAMMA, 0, Double.POSITIVE_INFINITY, 1 / spot);
    confine(
        valuation, Quantity.BOUNDARY, put ? farthest : nearest, put ? nearest : farthest, nearest);
  }

  /** Returns the most by which a negative yield can inflate a payment until expiry. */
  private double growth(double yield) {
    return yield < 0 ? Math.exp(-yield * contract.maturity()) : 1;
  }

  private static void confine(
      Valuation valuation, Quantity quantity, double low, double high, double size) {
    Estimate estimate = valuation.estimate(quantity).orElse(null);
    if (estimate == null || !(estimate.value() < low || estimate.value() > high)) {
      return;
    }
    double confined = Math.max(low, Math.min(estimate.value(), high));
    double excess = Math.abs(confined - estimate.value());
    if (excess > estimate.error() + ROUNDING * size) {
      valuation.distrust(
          "the computed " + quantity + " breaks a bound that must hold, by more than its error");
    }
    valuation.put(quantity, confined, Math.max(estimate.error(), excess));
  }

  /** A bound that cannot be computed is skipped; it says nothing against the result. */
  private static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (PricingException e) {
      return Optional.empty();
    }
  }
}
