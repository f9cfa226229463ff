package org.frontfix.app.pricing;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.frontfix.api.Contract;
import org.frontfix.api.Estimate;
import org.frontfix.api.Market;
import org.frontfix.api.OptionType;
import org.frontfix.api.Quantity;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.VarianceModel;

/** Theta from the pricing equation, and vega and rho from prices at nearby inputs. */
final class Sensitivities {
  private final Problem problem;
  private final Task task;
  private final double spot;
  private final Function<Task, Valuation> pricer;

  /** A difference is most accurate when its step is near the cube root of the prices' error. */
  private final double relativeStep;

  Sensitivities(Problem problem, Task task, double spot, Function<Task, Valuation> pricer) {
    this.problem = problem;
    this.task = task.withTolerance(bumpTolerance(problem));
    this.spot = spot;
    this.pricer = pricer;
    relativeStep = Math.cbrt(this.task.tolerance());
  }

  private static double bumpTolerance(Problem problem) {
    double tolerance = problem.tolerance();
    if (problem.contract().isPerpetual()) {
      return problem.model().isSmooth() ? 1e-12 : 1e-10;
    }
    if (!problem.model().isSmooth()) {
      return 1e-6;
    }
    boolean cheap =
        problem.model() instanceof VarianceModel model && model.constantVariance().isPresent();
    return cheap
        ? Math.max(1e-10, Math.min(tolerance / 1000, 1e-8))
        : Math.max(1e-8, Math.min(tolerance / 10, 1e-5));
  }

  void addTo(Valuation valuation, boolean usesVolatility) {
    Market market = task.market();
    Contract contract = task.contract();
    addTheta(valuation);
    if (contract.maturity() == 0) {
      valuation.put(Quantity.VEGA, 0, 0).put(Quantity.RHO, 0, 0);
      return;
    }
    Valuation centre = pricer.apply(task);
    double sigma = market.volatility();
    if (usesVolatility) {
      double step = relativeStep * (sigma > 0 ? sigma : 0.01);
      add(valuation, Quantity.VEGA, centre, step, shift -> task.withVolatility(sigma + shift));
    } else {
      valuation.put(Quantity.VEGA, 0, 0);
    }
    if (contract.isPerpetual() && contract.type() == OptionType.PUT && market.rate() == 0) {
      valuation.remark("a perpetual put has no rho at a zero rate");
      return;
    }
    add(
        valuation,
        Quantity.RHO,
        centre,
        relativeStep * rateScale(),
        shift -> task.with(new Market(market.rate() + shift, market.dividend(), sigma)));
  }

  /** Returns roughly the change of rate over which the price bends. */
  private double rateScale() {
    Market market = task.market();
    double years = task.contract().maturity();
    double rate = Math.abs(market.rate());
    if (task.contract().isPerpetual()) {
      boolean put = task.contract().type() == OptionType.PUT;
      return put ? rate : Math.max(Math.max(rate, market.dividend()), 1e-3);
    }
    double diffusive = Math.min(1 / years, market.volatility() / Math.sqrt(years));
    return Math.max(1e-3, Math.min(Math.max(diffusive, rate / 2), 0.2));
  }

  /** Where the option is held, the equation gives theta; where it is exercised, theta is zero. */
  private void addTheta(Valuation valuation) {
    if (task.contract().isPerpetual()) {
      valuation.put(Quantity.THETA, 0, 0);
      return;
    }
    Optional<Estimate> gamma = valuation.estimate(Quantity.GAMMA);
    if (gamma.isEmpty() || !(problem.model() instanceof VarianceModel model)) {
      return;
    }
    Estimate price = valuation.price();
    Estimate delta = valuation.estimate(Quantity.DELTA).orElseThrow();
    double rate = task.market().rate();
    double carry = (rate - task.market().dividend()) * spot;
    double middle = diffusion(model, gamma.get().value());
    double upper = diffusion(model, gamma.get().value() + gamma.get().error());
    double lower = diffusion(model, gamma.get().value() - gamma.get().error());
    double theta = rate * price.value() - carry * delta.value() - middle;
    double error =
        Math.abs(rate) * price.error()
            + Math.abs(carry) * delta.error()
            + Math.max(upper - middle, middle - lower)
            + 8
                * Math.ulp(
                    Math.abs(rate * price.value()) + Math.abs(carry * delta.value()) + middle);
    valuation.put(Quantity.THETA, Math.min(theta, 0), theta > error ? 0 : error);
  }

  private double diffusion(VarianceModel model, double gamma) {
    return 0.5 * model.varianceAt(spot, spot * gamma) * spot * spot * gamma;
  }

  private void add(
      Valuation valuation,
      Quantity greek,
      Valuation centre,
      double step,
      DoubleFunction<Task> bump) {
    Optional<Estimate> slope =
        centre.isTrusted() ? slope(centre.price(), step, bump) : Optional.empty();
    if (slope.isPresent()) {
      valuation.put(greek, slope.get());
    } else {
      valuation.fallShort(
          "there is no " + greek + ": the prices at nearby inputs cannot be trusted");
    }
  }

  /**
   * The price has a kink in its slope where the spot meets the boundary. At most one of the two
   * one-sided differences crosses it, so their distance from the central one covers the error.
   */
  private Optional<Estimate> slope(Estimate centre, double step, DoubleFunction<Task> bump) {
    Optional<Estimate> up = oneSided(centre, step, bump);
    Optional<Estimate> down = oneSided(centre, -step, bump);
    if (up.isPresent() && down.isPresent()) {
      double mean = (up.get().value() + down.get().value()) / 2;
      double spread = Math.abs(up.get().value() - down.get().value());
      return Optional.of(
          new Estimate(mean, spread + Math.max(up.get().error(), down.get().error())));
    }
    // At the edge of a regime only one side exists, and a wider step has to show the bend.
    double side = up.isPresent() ? step : -step;
    return up.or(() -> down)
        .flatMap(
            near ->
                oneSided(centre, 4 * side, bump)
                    .map(
                        far ->
                            new Estimate(
                                near.value(),
                                near.error() + 8 * Math.abs(near.value() - far.value()))));
  }

  /** Returns the third-order difference, with twice its distance from the second-order one. */
  private Optional<Estimate> oneSided(Estimate centre, double step, DoubleFunction<Task> bump) {
    double[] changes = new double[4];
    double noise = centre.error();
    for (int k = 1; k < changes.length; k++) {
      Valuation moved;
      try {
        moved = pricer.apply(bump.apply(k * step));
      } catch (IllegalArgumentException negativeVolatility) {
        return Optional.empty();
      }
      if (!moved.isTrusted()) {
        return Optional.empty();
      }
      changes[k] = moved.price().value() - centre.value();
      noise = Math.max(noise, moved.price().error());
    }
    double second = (2 * changes[1] - changes[2] / 2) / step;
    double third = (3 * changes[1] - 1.5 * changes[2] + changes[3] / 3) / step;
    // 20/3 is the sum of the sizes of the third-order weights.
    double error = 2 * Math.abs(third - second) + 20.0 / 3 * noise / Math.abs(step);
    return Optional.of(new Estimate(third, error));
  }
}
