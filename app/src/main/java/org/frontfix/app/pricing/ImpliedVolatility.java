package org.frontfix.app.pricing;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.frontfix.api.Contract;
import org.frontfix.api.Estimate;
import org.frontfix.api.Quantity;
import org.frontfix.api.Status;
import org.frontfix.api.spi.PricingException;

/**
 * Finds the volatility that matches a quote. The error is not derived from vega: it is the distance
 * to two volatilities whose prices, errors included, lie on either side of the quote.
 */
final class ImpliedVolatility {
  private static final double FIRST_GUESS = 0.3;
  private static final double HIGHEST = 20;
  private static final double LOWEST = 1e-4;
  private static final int MOST_EVALUATIONS = 100;
  private static final int MOST_WIDENINGS = 30;

  /** A quote is taken to be known to this share of the strike. */
  private static final double QUOTE_ACCURACY = 1e-10;

  /** If the error is above this, the search is repeated with more accurate prices. */
  private static final double WANTED_ERROR = 1e-5;

  /** A user who asks for this tolerance or a looser one wants speed, and gets no repeat. */
  private static final double ROUGH_TOLERANCE = 1e-5;

  private final double spot;
  private final double quote;
  private final double margin;
  private final Function<Task, Valuation> pricer;
  private final Map<Double, Valuation> prices = new HashMap<>();
  private Task task;

  ImpliedVolatility(Task task, double spot, double quote, Function<Task, Valuation> pricer) {
    this.task = task;
    this.spot = spot;
    this.quote = quote;
    this.pricer = pricer;
    margin = QUOTE_ACCURACY * task.contract().strike();
  }

  Valuation find() {
    refuseQuoteWithoutVolatility();
    Valuation found = search(FIRST_GUESS, 2);
    Estimate first = found.estimate(Quantity.IMPLIED_VOLATILITY).orElseThrow();
    boolean couldBeSharper =
        task.tolerance() > QUOTE_ACCURACY && task.tolerance() < ROUGH_TOLERANCE;
    if (first.error() <= WANTED_ERROR
        || !couldBeSharper
        || price(first.value()).status() != Status.OK) {
      return found;
    }
    task =
        task.withTolerance(
            Math.max(QUOTE_ACCURACY, task.tolerance() * WANTED_ERROR / first.error() / 4));
    prices.clear();
    try {
      Valuation sharper = search(first.value(), 1 + Math.min(1, first.error() / first.value()));
      return sharper.status() == Status.OK ? sharper : found;
    } catch (PricingException e) {
      return found;
    }
  }

  private void refuseQuoteWithoutVolatility() {
    Contract contract = task.contract();
    double intrinsic = contract.intrinsic(spot);
    double rounding = 4 * Math.ulp(Math.max(spot, contract.strike()));
    if (!(quote > 0)) {
      throw PricingException.invalid(
          "the quote is " + (quote == 0 ? "zero" : "negative") + ", which implies no volatility");
    }
    if (quote < intrinsic - rounding) {
      throw PricingException.invalid(
          "the quote " + quote + " is below the intrinsic value " + (float) intrinsic);
    }
    if (intrinsic > 0 && quote <= intrinsic + margin) {
      throw PricingException.unsupported(
          "the quote is at the intrinsic value, so no single volatility fits it");
    }
    if (contract.maturity() == 0) {
      throw PricingException.unsupported("at expiry the price does not depend on the volatility");
    }
  }

  private Valuation search(double guess, double firstFactor) {
    double low = guess;
    double high = guess;
    for (double factor = firstFactor; miss(high) < 0; factor = Math.min(2, factor * factor)) {
      if (high >= HIGHEST) {
        throw PricingException.invalid(
            "the quote " + quote + " is above the price at any volatility up to 2000%");
      }
      low = high;
      high = Math.min(high * factor, HIGHEST);
    }
    for (double factor = firstFactor; miss(low) > 0; factor = Math.min(4, factor * factor)) {
      if (low == 0) {
        throw PricingException.invalid(
            "the quote "
                + quote
                + " is below "
                + (float) price(0).price().value()
                + ", the price at zero volatility");
      }
      high = low;
      low = low < LOWEST ? 0 : low / factor;
    }
    double root = low;
    if (low < high) {
      try {
        double allowed = task.tolerance() * task.contract().strike() / 1000;
        root =
            new BrentSolver(1e-12, 1e-12, Math.min(allowed, margin))
                .solve(MOST_EVALUATIONS, this::miss, low, high);
      } catch (MathIllegalStateException e) {
        throw PricingException.failed("the search for the volatility did not converge");
      }
    }
    double slope = (miss(high) - miss(low)) / (high - low);
    return enclose(root, slope > 0 ? slope : task.contract().strike());
  }

  private Valuation enclose(double root, double slope) {
    double band = Math.abs(miss(root)) + price(root).price().error() + margin;
    double start = Math.min(1.5 * band / slope, 0.01);
    OptionalDouble below = clearance(root, -start);
    OptionalDouble above = clearance(root, start);
    double error = Math.max(below.orElse(root), above.orElse(HIGHEST));
    Valuation valuation = new Valuation().put(Quantity.IMPLIED_VOLATILITY, root, error);
    if (below.isEmpty() || above.isEmpty()) {
      valuation.fallShort(
          "vega is too small: every "
              + (below.isEmpty() ? "lower" : "higher")
              + " volatility fits the quote as well");
    }
    if (!price(root).isTrusted()) {
      valuation.distrust(price(root).message());
    }
    return valuation;
  }

  /** Returns how far from the root, in one direction, the price surely differs from the quote. */
  private OptionalDouble clearance(double root, double firstShift) {
    double shift = firstShift;
    for (int i = 0; i < MOST_WIDENINGS; i++, shift *= 2.5) {
      double volatility = Math.max(0, Math.min(root + shift, HIGHEST));
      Valuation there = price(volatility);
      double gap = Math.signum(shift) * miss(volatility);
      if (there.isTrusted() && gap > there.price().error() + margin) {
        return OptionalDouble.of(Math.abs(volatility - root));
      }
      if (volatility == 0 || volatility == HIGHEST) {
        break;
      }
    }
    return OptionalDouble.empty();
  }

  private double miss(double volatility) {
    return price(volatility).price().value() - quote;
  }

  private Valuation price(double volatility) {
    Valuation valuation =
        prices.computeIfAbsent(volatility, key -> pricer.apply(task.withVolatility(key)));
    return switch (valuation.status()) {
      case OK, INACCURATE -> valuation;
      case INVALID -> belowModel(valuation);
      case UNSUPPORTED -> throw PricingException.unsupported(valuation.message());
      case FAILED -> throw PricingException.failed(valuation.message());
    };
  }

  /** Leland's bid ends at a lowest volatility, where its variance and its time value run out. */
  private Valuation belowModel(Valuation refusal) {
    if (pricer.apply(task.withVolatility(HIGHEST).withTolerance(1)).status() == Status.INVALID) {
      throw PricingException.invalid(refusal.message());
    }
    return new CertainPath(task.contract(), task.market(), 0).at(spot);
  }
}
