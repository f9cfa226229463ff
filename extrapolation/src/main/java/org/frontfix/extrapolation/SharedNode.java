package org.frontfix.extrapolation;

import java.util.ArrayList;
import java.util.List;
import org.frontfix.api.spi.GridSolution;
import org.frontfix.api.spi.Sample;

/**
 * The solution and its derivative at one node that nested grids share, extrapolated. The node is
 * fixed relative to the boundary, as in the paper, so its spot converges with the boundary.
 */
public record SharedNode(RichardsonTable spot, RichardsonTable price, RichardsonTable delta) {
  /** Returns the tables for every finite node of the first, coarsest grid. */
  public static List<SharedNode> of(List<GridSolution> run, Orders orders) {
    int coarsest = run.get(0).intervals();
    List<SharedNode> nodes = new ArrayList<>();
    for (int n = 0; n < coarsest; n++) {
      double[] spots = new double[run.size()];
      double[] prices = new double[run.size()];
      double[] deltas = new double[run.size()];
      for (int g = 0; g < run.size(); g++) {
        GridSolution solution = run.get(g);
        spots[g] = solution.nodeSpot(n * (solution.intervals() / coarsest));
        Sample sample = solution.at(spots[g]);
        prices[g] = sample.price().value();
        deltas[g] = sample.delta().value();
      }
      nodes.add(
          new SharedNode(
              new RichardsonTable(spots, orders),
              new RichardsonTable(prices, orders),
              new RichardsonTable(deltas, orders)));
    }
    return nodes;
  }
}
