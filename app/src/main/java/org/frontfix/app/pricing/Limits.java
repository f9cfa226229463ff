package org.frontfix.app.pricing;

import java.util.Optional;
import org.frontfix.api.Contract;
import org.frontfix.api.OptionType;
import org.frontfix.api.Quantity;
import org.frontfix.api.math.EuropeanFormula;
import org.frontfix.api.math.PutRates;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.VarianceModel;

/** The contracts that have no free boundary to find: their price is a limit in closed form. */
final class Limits {
  private static final double MOST_LOG_DISTANCE = 500;

  private Limits() {}

  /**
   * Returns the limit, or nothing if the problem needs a grid.
   *
   * @throws PricingException if it has two boundaries or no finite price
   */
  static Optional<Solution> of(Problem problem) {
    Contract contract = problem.contract();
    PutRates rates = PutRates.of(contract.type(), problem.market());
    if (contract.maturity() == 0) {
      return Optional.of(new CertainPath(contract, problem.market(), 0));
    }
    boolean put = contract.type() == OptionType.PUT;
    if (!(problem.model() instanceof VarianceModel)
        && (rates.rate() < 0 || !rates.earlyExercisePays())) {
      throw PricingException.unsupported(
          "a model given as f and g takes its first guess from Black-Scholes, which has no exercise boundary here: it needs a "
              + (put ? "rate" : "dividend")
              + " above 0");
    }
    if (rates.hasTwoBoundaries()) {
      throw PricingException.unsupported(
          (put ? "a put with dividend < rate < 0" : "a call with rate < dividend < 0")
              + " has two exercise boundaries, and one front cannot represent them");
    }
    if (contract.isPerpetual() && rates.rate() < 0) {
      throw PricingException.unsupported(
          (put ? "a perpetual put at a negative rate" : "a perpetual call with a negative dividend")
              + " has no finite value: waiting longer always pays more");
    }
    double deviation = deviation(problem);
    double variance =
        problem.model() instanceof VarianceModel model ? model.constantVariance().orElse(0) : 0;
    if (variance > 0 && !contract.isPerpetual() && !rates.earlyExercisePays()) {
      return Optional.of(european(problem, variance));
    }
    if (deviation < (contract.isPerpetual() ? 1e-20 : 1e-9)) {
      return Optional.of(new CertainPath(contract, problem.market(), deviation));
    }
    Optional<Solution> waiting =
        contract.isPerpetual() && rates.rate() == 0
            ? withoutDiscount(problem, rates)
            : Optional.empty();
    return waiting.isEmpty() && variance > 0
        ? ofConstantVariance(problem, rates, variance)
        : waiting;
  }

  /** Returns the standard deviation of ln S until expiry, or over a year if there is none. */
  private static double deviation(Problem problem) {
    Contract contract = problem.contract();
    if (!(problem.model() instanceof VarianceModel model)) {
      return Double.POSITIVE_INFINITY;
    }
    double calm = model.varianceAt(contract.strike(), 0);
    if (contract.isPerpetual()) {
      return Math.sqrt(calm);
    }
    double deviation = Math.sqrt(calm * contract.maturity());
    return deviation == 0 || deviation > 1e-6
        ? deviation
        : Math.sqrt(model.varianceAt(contract.strike(), 1 / deviation) * contract.maturity());
  }

  private static Optional<Solution> ofConstantVariance(
      Problem problem, PutRates rates, double variance) {
    Contract contract = problem.contract();
    if (rates.rate() == 0 && rates.drift(variance) * contract.maturity() < -MOST_LOG_DISTANCE) {
      throw PricingException.unsupported("the exercise boundary lies beyond the range of a double");
    }
    return DriftLimit.applies(rates, variance, contract.maturity())
        ? Optional.of(new DriftLimit(contract, problem.market(), variance))
        : Optional.empty();
  }

  /** With nothing lost by waiting, the holder waits for the whole strike or the whole asset. */
  private static Optional<Solution> withoutDiscount(Problem problem, PutRates rates) {
    Contract contract = problem.contract();
    if (!(problem.model() instanceof VarianceModel model && model.scalesWithStrike())) {
      if (rates.earlyExercisePays()) {
        return Optional.empty();
      }
      throw PricingException.unsupported(
          "early exercise never pays here, so this model's perpetual option has no boundary to fix");
    }
    if (rates.drift(model.varianceAt(contract.strike(), 0)) > 0) {
      return Optional.empty();
    }
    boolean put = contract.type() == OptionType.PUT;
    return Optional.of(
        spot ->
            new Valuation()
                .put(Quantity.PRICE, put ? contract.strike() : spot, 0)
                .put(Quantity.DELTA, put ? 0 : 1, 0)
                .put(Quantity.GAMMA, 0, 0));
  }

  private static Solution european(Problem problem, double variance) {
    EuropeanFormula formula = new EuropeanFormula(problem.contract(), problem.market(), variance);
    return spot -> {
      EuropeanFormula.Value value = formula.at(spot);
      EuropeanFormula.Value rounding = formula.rounding(spot, value);
      return new Valuation()
          .put(Quantity.PRICE, value.price(), rounding.price())
          .put(Quantity.DELTA, value.delta(), rounding.delta())
          .put(Quantity.GAMMA, value.gamma(), rounding.gamma());
    };
  }
}
