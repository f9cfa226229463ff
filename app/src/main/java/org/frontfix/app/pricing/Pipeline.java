package org.frontfix.app.pricing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.frontfix.api.Contract;
import org.frontfix.api.spi.Discretization;
import org.frontfix.api.spi.Model;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.Solver;
import org.frontfix.extrapolation.Ladder;
import org.frontfix.extrapolation.Orders;
import org.slf4j.Logger;

/** The wired components of one configuration. It is immutable, so any thread may use it. */
final class Pipeline {
  private static final int FIRST_INTERVALS = 8;

  /** A model that depends on S may have a feature which coarse grids all step over. */
  private static final int WARY_INTERVALS = 512;

  /** Where refinement gives up, unless half the scheme's own limit comes first. */
  private static final int LAST_INTERVALS = 1 << 17;

  private static final double BOUND_TOLERANCE = 1e-6;

  private final Configuration configuration;
  private final ModelProvider models;
  private final Solver solver;
  private final Routes routes;
  private final Logger log;

  /**
   * The ways to solve.
   *
   * @param candidates the first without an objection is taken
   * @param forBounds gives the perpetual price that a finite maturity must stay below
   */
  record Routes(List<Route> candidates, Route forBounds, Solver boundsSolver) {}

  Pipeline(
      Configuration configuration, ModelProvider models, Solver solver, Routes routes, Logger log) {
    this.configuration = configuration;
    this.models = models;
    this.solver = solver;
    this.routes = routes;
    this.log = log;
  }

  boolean usesVolatility() {
    return models.usesVolatility();
  }

  Problem pose(Task task) {
    Model model =
        Guard.run(
            () -> "model " + configuration.model(),
            () ->
                Objects.requireNonNull(
                    models.create(task.modelParameters(), task.contract(), task.market()),
                    "it gave null"));
    return new Problem(task.contract(), task.market(), model, task.tolerance());
  }

  /** Names what is at work on a problem, by kind. */
  Map<String, String> components(Problem problem) {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("model", configuration.model());
    try {
      Route route = route(problem);
      names.put("scheme", route.schemeName());
      names.put("map", route.mapName());
      names.put("solver", configuration.solver());
    } catch (RuntimeException e) {
      configuration.scheme().ifPresent(scheme -> names.put("scheme", scheme));
    }
    return names;
  }

  /** Sets a problem up. Grids are solved later, as readings need them. */
  Solution prepare(Task task) {
    Problem problem = pose(task);
    Route route = route(problem);
    Optional<Solution> limit = Limits.of(problem);
    if (limit.isPresent()) {
      return limit.get();
    }
    Discretization discretization = route.scheme().discretize(problem, solver, route.mapScale());
    List<Integer> sizes = sizes(route, discretization, problem);
    int ratio = sizes.size() > 1 ? sizes.get(1) / sizes.get(0) : 2;
    List<Double> orders =
        configuration.orders().isEmpty() ? discretization.orders() : configuration.orders();
    return new LadderSolution(
        problem,
        new Ladder(discretization, route::grid, sizes),
        new Orders(ratio, orders),
        configuration.grids().isEmpty(),
        new Bounds(problem, () -> perpetualCounterpart(task)),
        log);
  }

  private Route route(Problem problem) {
    String refusal = "";
    for (Route route : routes.candidates()) {
      Optional<String> objection = route.scheme().objection(problem);
      if (objection.isEmpty()) {
        if (!route.scheme().usesSolver()
            && !configuration.solver().equals(Configuration.DEFAULT_SOLVER)) {
          throw PricingException.unsupported(
              "scheme "
                  + route.schemeName()
                  + " steps in time with its own Newton iteration and"
                  + " cannot use solver "
                  + configuration.solver()
                  + ": use solver=newton");
        }
        return route;
      }
      refusal =
          "scheme "
              + route.schemeName()
              + " cannot price this contract under model "
              + configuration.model()
              + ": "
              + objection.get();
    }
    throw PricingException.unsupported(refusal);
  }

  private List<Integer> sizes(Route route, Discretization discretization, Problem problem) {
    int fewest = discretization.fewestIntervals();
    int most = discretization.mostIntervals();
    List<Integer> grids = configuration.grids();
    if (grids.isEmpty()) {
      int last = Math.min(Math.min(LAST_INTERVALS, most / 2), solver.mostIntervals());
      int wary = Math.min(WARY_INTERVALS, Integer.highestOneBit(last / 16));
      int first =
          Math.max(
              Math.max(FIRST_INTERVALS, fewest), problem.model().scalesWithStrike() ? 0 : wary);
      return Ladder.doubling(first, Math.max(first, last));
    }
    int finest = grids.get(grids.size() - 1);
    if (grids.get(0) < fewest || finest > most) {
      throw PricingException.invalid(
          "grids: scheme "
              + route.schemeName()
              + " takes from "
              + fewest
              + " to "
              + most
              + " intervals, not "
              + (finest > most ? finest : grids.get(0)));
    }
    if (finest > solver.mostIntervals()) {
      throw PricingException.invalid(
          "grids: solver "
              + configuration.solver()
              + " takes at most "
              + solver.mostIntervals()
              + " intervals, not "
              + finest
              + ": use solver=newton");
    }
    return grids;
  }

  private Solution perpetualCounterpart(Task task) {
    Contract contract = task.contract();
    Contract perpetual = new Contract(contract.type(), contract.strike(), Contract.PERPETUAL);
    Problem problem = pose(task.with(perpetual).withTolerance(BOUND_TOLERANCE));
    Route route = routes.forBounds();
    Discretization discretization =
        route.scheme().discretize(problem, routes.boundsSolver(), route.mapScale());
    return new LadderSolution(
        problem,
        new Ladder(discretization, route::grid, Ladder.doubling(FIRST_INTERVALS, 1024)),
        new Orders(2, discretization.orders()),
        true,
        new Bounds(problem, () -> perpetualCounterpart(task)),
        log);
  }
}
