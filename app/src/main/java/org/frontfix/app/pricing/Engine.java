package org.frontfix.app.pricing;

import com.google.common.cache.CacheBuilder;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.frontfix.api.Contract;
import org.frontfix.api.Estimate;
import org.frontfix.api.Quantity;
import org.frontfix.api.Status;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Problem;
import org.frontfix.app.plugins.Catalog;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Prices under any configuration. It builds each pipeline once, and any thread may call it. */
public final class Engine {
  private static final int MOST_PIPELINES = 256;
  private static final int MOST_SHARED_SOLVES = 256;

  private final Catalog catalog;
  private final Logger log;
  private final Map<Configuration, Pipeline> pipelines;
  private final @Nullable Map<SolveKey, Solution> solves;

  private record SolveKey(Pipeline pipeline, Task task) {}

  /**
   * A task set up for one pipeline.
   *
   * @param unit the money amount that 1 stands for in the solution
   */
  record Prepared(Solution solution, double unit) {}

  public Engine(Catalog catalog, Logger log) {
    this(catalog, log, new ConcurrentHashMap<>(), null);
  }

  private Engine(
      Catalog catalog,
      Logger log,
      Map<Configuration, Pipeline> pipelines,
      @Nullable Map<SolveKey, Solution> solves) {
    this.catalog = catalog;
    this.log = log;
    this.pipelines = pipelines;
    this.solves = solves;
  }

  /**
   * Returns an engine that keeps its recent solves for other spots and strikes. No result changes.
   */
  public Engine sharingSolves() {
    Map<SolveKey, Solution> recent =
        CacheBuilder.newBuilder()
            .maximumSize(MOST_SHARED_SOLVES)
            .softValues()
            .<SolveKey, Solution>build()
            .asMap();
    return new Engine(catalog, log, pipelines, recent);
  }

  public Valuation price(Configuration configuration, Task task, double spot, boolean allGreeks) {
    return guarded(
        configuration,
        pipeline -> {
          Valuation valuation = value(pipeline, task, spot);
          if (allGreeks) {
            new Sensitivities(
                    pipeline.pose(task),
                    task,
                    spot,
                    bumped -> price(configuration, bumped, spot, false))
                .addTo(valuation, pipeline.usesVolatility());
          }
          return valuation;
        });
  }

  /** Finds the volatility at which the price is the quote; the task's own volatility is ignored. */
  public Valuation implied(Configuration configuration, Task task, double spot, double quote) {
    return guarded(
        configuration,
        pipeline -> {
          if (!pipeline.usesVolatility()) {
            throw PricingException.unsupported(
                "model "
                    + configuration.model()
                    + " does not use the volatility, so none is implied");
          }
          return new ImpliedVolatility(
                  task, spot, quote, trial -> price(configuration, trial, spot, false))
              .find();
        });
  }

  /**
   * Prices, and keeps the grids behind the price.
   *
   * @throws PricingException if there is no price
   */
  public Study study(Configuration configuration, Task task, double spot) {
    Pipeline pipeline = pipeline(configuration);
    Problem problem = pipeline.pose(task);
    return Guard.run(
        () -> Study.inWords(pipeline.components(problem)),
        () ->
            new Study(
                problem,
                spot,
                prepare(pipeline, task),
                pipeline.components(problem),
                configuration));
  }

  private Valuation guarded(Configuration configuration, Function<Pipeline, Valuation> work) {
    try {
      return work.apply(pipeline(configuration));
    } catch (PricingException e) {
      return Valuation.refusal(e.status(), e.getMessage());
    }
  }

  private Valuation value(Pipeline pipeline, Task task, double spot) {
    return Guard.run(
        () -> Study.inWords(pipeline.components(pipeline.pose(task))),
        () -> {
          Prepared prepared = prepare(pipeline, task);
          Valuation valuation = prepared.solution().at(spot / prepared.unit());
          valuation.scale(prepared.unit());
          return finish(valuation, task, spot);
        });
  }

  private static Valuation finish(Valuation valuation, Task task, double spot) {
    Optional<Quantity> undefined = valuation.undefined();
    if (undefined.isPresent()) {
      throw PricingException.failed("the " + undefined.get() + " came out as NaN or infinite");
    }
    Estimate price = valuation.price();
    double intrinsic = task.contract().intrinsic(spot);
    // Scaling by the strike rounds, and must not leave a price a hair off the intrinsic value.
    if (price.value() < intrinsic + 2 * Math.ulp(Math.max(spot, task.contract().strike()))
        && intrinsic > 0) {
      valuation.put(Quantity.PRICE, intrinsic, price.error() + Math.abs(intrinsic - price.value()));
    }
    double allowed = task.tolerance() * task.contract().strike();
    if (valuation.status() == Status.OK && valuation.price().error() > allowed * (1 + 1e-9)) {
      valuation.fallShort("the tolerance is below what rounding in double precision allows");
    }
    return valuation;
  }

  private Prepared prepare(Pipeline pipeline, Task task) {
    Contract contract = task.contract();
    boolean scales = pipeline.pose(task).model().scalesWithStrike();
    Task solved = scales ? task.with(new Contract(contract.type(), 1, contract.maturity())) : task;
    Solution solution =
        solves == null ? pipeline.prepare(solved) : shared(solves, new SolveKey(pipeline, solved));
    return new Prepared(solution, scales ? contract.strike() : 1);
  }

  private static Solution shared(Map<SolveKey, Solution> solves, SolveKey key) {
    Solution known = solves.get(key);
    if (known != null) {
      return known;
    }
    Solution fresh = key.pipeline().prepare(key.task());
    return Objects.requireNonNullElse(solves.putIfAbsent(key, fresh), fresh);
  }

  private Pipeline pipeline(Configuration configuration) {
    Pipeline known = pipelines.get(configuration);
    if (known != null) {
      return known;
    }
    // A book with another configuration in every row must not fill the memory.
    if (pipelines.size() >= MOST_PIPELINES) {
      pipelines.clear();
    }
    return pipelines.computeIfAbsent(configuration, key -> PipelineModule.build(key, catalog, log));
  }
}
