package org.frontfix.app.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.frontfix.api.Quantity;
import org.frontfix.api.spi.Approximation;
import org.frontfix.api.spi.ExactSolution;
import org.frontfix.api.spi.GridSolution;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.Sample;
import org.frontfix.extrapolation.Orders;
import org.frontfix.extrapolation.RichardsonTable;
import org.frontfix.extrapolation.SharedNode;

/** The grids behind one price, in the contract's own money, for tables and plots. */
public final class Study {
  private final Problem problem;
  private final double spot;
  private final double unit;
  private final Map<String, String> components;
  private final List<GridSolution> run;
  private final Orders orders;

  /**
   * The solution at one node of a coarse grid.
   *
   * @param price the Richardson table of the price there
   * @param delta likewise
   * @param exactPrice the true value at the same multiple of the boundary, where it is known
   */
  public record Node(
      double spot,
      RichardsonTable price,
      RichardsonTable delta,
      OptionalDouble exactPrice,
      OptionalDouble exactDelta) {}

  Study(
      Problem problem,
      double spot,
      Engine.Prepared prepared,
      Map<String, String> components,
      Configuration configuration) {
    this.problem = problem;
    this.spot = spot;
    this.components = components;
    unit = prepared.unit();
    if (prepared.solution() instanceof LadderSolution ladder) {
      run = ladder.climb(spot / unit).run();
      orders = ladder.orders();
    } else {
      run = List.of();
      orders = new Orders(2, List.of(2.0));
    }
    if (!run.isEmpty() && run.size() < configuration.grids().size()) {
      int unsolved = configuration.grids().get(configuration.grids().size() - run.size() - 1);
      throw PricingException.failed("the grid with N = " + unsolved + " has no solution");
    }
  }

  /** Returns the names of the model, scheme, map and solver, by kind. */
  public Map<String, String> components() {
    return components;
  }

  /** Lists components as in "model rapm, scheme box". */
  public static String inWords(Map<String, String> components) {
    return components.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Returns each grid's N; none for a contract whose price is a limit in closed form. */
  public List<Integer> sizes() {
    return run.stream().map(GridSolution::intervals).toList();
  }

  public double mapScale() {
    return run.get(0).mapScale();
  }

  public boolean hasBoundary() {
    return !run.isEmpty() && run.get(0).boundary().isPresent();
  }

  /** Tabulates the boundary, or the price, delta or gamma at the spot. */
  public RichardsonTable table(Quantity quantity) {
    return new RichardsonTable(
        run.stream().mapToDouble(solution -> raw(solution, quantity)).toArray(), orders);
  }

  public OptionalDouble exact(Quantity quantity) {
    return exact(
        solution ->
            switch (quantity) {
              case PRICE -> solution.price(spot);
              case DELTA -> solution.delta(spot);
              case GAMMA -> solution.gamma(spot);
              default -> solution.boundary();
            });
  }

  /** Returns the finite nodes of one grid, extrapolated over the grids from that one to another. */
  public List<Node> nodes(int first, int last) {
    List<Node> nodes = new ArrayList<>();
    for (SharedNode node : SharedNode.of(run.subList(first, last + 1), orders)) {
      double nodeSpot = unit * node.spot().entry(last - first, 0);
      double multiple = hasBoundary() ? nodeSpot / raw(run.get(last), Quantity.BOUNDARY) : 1;
      double[] prices = new double[last - first + 1];
      Arrays.setAll(prices, g -> unit * node.price().entry(g, 0));
      nodes.add(
          new Node(
              nodeSpot,
              new RichardsonTable(prices, orders),
              node.delta(),
              exact(solution -> solution.price(multiple * solution.boundary())),
              exact(solution -> solution.delta(multiple * solution.boundary()))));
    }
    return nodes;
  }

  private OptionalDouble exact(ToDoubleFunction<ExactSolution> reading) {
    Optional<ExactSolution> solution = problem.model().exactSolution(problem.contract());
    return solution.isPresent()
        ? OptionalDouble.of(reading.applyAsDouble(solution.get()))
        : OptionalDouble.empty();
  }

  private double raw(GridSolution solution, Quantity quantity) {
    double boundary = unit * solution.boundary().map(Approximation::value).orElse(Double.NaN);
    if (quantity == Quantity.BOUNDARY) {
      return boundary;
    }
    int sign = problem.contract().type().sign();
    boolean exercised = sign * (spot - boundary) < 0;
    Sample sample = solution.at(spot / unit);
    return switch (quantity) {
      case PRICE -> exercised ? problem.contract().intrinsic(spot) : unit * sample.price().value();
      case DELTA -> exercised ? -sign : sample.delta().value();
      default -> exercised ? 0 : sample.gamma().value() / unit;
    };
  }
}
