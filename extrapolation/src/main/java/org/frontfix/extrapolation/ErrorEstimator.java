package org.frontfix.extrapolation;

import java.util.List;
import java.util.Optional;
import org.frontfix.api.spi.Approximation;
import org.frontfix.extrapolation.Verdict.Doubt;

/**
 * Picks the best entry of a Richardson table and bounds its error.
 *
 * <p>It walks to the right only past columns that converge at their assumed order, and never counts
 * on the extrapolation that it reports: the error is a multiple of the last correction made.
 */
public final class ErrorEstimator {
  /** The multiple of the last correction, for a column that has twice shrunk as assumed. */
  private static final double REGULAR_SAFETY = 4;

  /** The multiple of the last changes, for any other column. */
  private static final double IRREGULAR_SAFETY = 2;

  /** High orders set in late, so a correction is never taken as smaller than at this shrinkage. */
  private static final double MOST_CREDITED = 8;

  /**
   * After this many regular columns the series has shown itself, and one regular step is enough.
   */
  private static final int PROVEN_COLUMNS = 2;

  /** A kink leaves an erratic error that no extrapolation removes; it shrinks about this fast. */
  private static final double ROUGH_RATE = 3;

  private static final double ROUGH_SAFETY = 4;

  /** Changes that shrink by less than this per grid give no useful bound on what remains. */
  private static final double LEAST_RATE = 1.8;

  private ErrorEstimator() {}

  /**
   * Judges one quantity.
   *
   * @param values one per grid, coarsest first
   * @param smooth whether the error may be assumed to be a series in the orders
   */
  public static Verdict assess(List<Approximation> values, Orders orders, boolean smooth) {
    int last = values.size() - 1;
    double[] raw = new double[last + 1];
    for (int g = 0; g <= last; g++) {
      raw[g] = values.get(g).value();
    }
    RichardsonTable table = new RichardsonTable(raw, orders);
    Approximation finest = values.get(last);
    double noise = 2 * finest.noise();
    if (last < 2) {
      double change = last == 0 ? Double.POSITIVE_INFINITY : Math.abs(table.safeEstimate(1));
      return new Verdict(
          table.entry(last, last),
          IRREGULAR_SAFETY * change,
          noise,
          finest.cutoff(),
          Optional.of(new Verdict.TooFewGrids()));
    }

    // Changes below this are explained by errors that the verdict counts anyway.
    double floor = noise + finest.cutoff();
    double value = raw[last];
    double error = Double.POSITIVE_INFINITY;
    Optional<Doubt> doubt = Optional.empty();
    for (int k = 0; k <= Math.min(last - 2, orders.count()); k++) {
      Column column = Column.of(table, k);
      boolean regular = column.isRegular() && k < orders.count();
      double bound = bound(column, k, regular, smooth);
      boolean usable = k == 0 || smooth || column.hasOldest();
      boolean converges = Math.abs(column.rate()) >= LEAST_RATE;
      boolean atFloor = Math.abs(column.newest()) <= floor;
      if (atFloor && !regular) {
        bound =
            smooth
                ? IRREGULAR_SAFETY * column.envelope(column.shrinkage())
                : ROUGH_SAFETY * column.longEnvelope(ROUGH_RATE);
      }
      if (k == orders.count()) {
        // No order is known for this column, so nothing checks that its changes are not luck.
        bound = Math.max(bound, column.longEnvelope(column.shrinkage()));
        usable = column.hasOldest();
      }
      if (k == 0 || (usable && bound < error)) {
        value = table.entry(last, regular ? k + 1 : k);
        error = bound;
      } else if (!converges && !atFloor) {
        error = Math.max(error, bound);
      }
      if (!atFloor && isDoubtful(column, k, smooth)) {
        doubt =
            Optional.of(new Verdict.WrongOrder(k, orders.orderOf(column.rate()), orders.power(k)));
      }
      if (!regular) {
        break;
      }
    }
    return new Verdict(value, error, noise, finest.cutoff(), doubt);
  }

  private static double bound(Column column, int k, boolean regular, boolean smooth) {
    double shrinkage = column.shrinkage();
    if (!smooth) {
      return ROUGH_SAFETY * Math.max(column.longEnvelope(ROUGH_RATE), column.remainder());
    }
    if (regular && (column.isRegularTwice() || k >= PROVEN_COLUMNS)) {
      return REGULAR_SAFETY * column.envelope(shrinkage) / (Math.min(shrinkage, MOST_CREDITED) - 1);
    }
    // Two grids can agree by luck, most of all the coarsest, so the older change is given weight.
    double assumed = Math.sqrt(shrinkage);
    if (k > 0 || column.hasOldest()) {
      assumed = regular ? shrinkage : assumed * Math.sqrt(assumed);
    }
    return IRREGULAR_SAFETY * Math.max(column.envelope(assumed), column.remainder());
  }

  private static boolean isDoubtful(Column column, int k, boolean smooth) {
    if (k > 0) {
      return smooth && column.creeps(LEAST_RATE);
    }
    double least = smooth ? Math.max(LEAST_RATE, Math.pow(column.shrinkage(), 0.7)) : LEAST_RATE;
    if (!column.hasOldest()) {
      return smooth ? Math.abs(column.rate()) < least : !column.isRegular();
    }
    // One slow step is no alarm if the two steps together shrank enough: the middle was lucky.
    boolean shrank = Math.abs(column.oldest() / column.newest()) >= least * least;
    return column.creeps(least) || (Math.abs(column.rate()) < least && !shrank);
  }
}
