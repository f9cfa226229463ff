package org.frontfix.schemes.stepping;

import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.math.Normal;
import org.frontfix.api.math.PutRates;
import org.frontfix.api.spi.Grid;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.VarianceModel;
import org.frontfix.schemes.stepping.DiffusionStep.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Steps the price from expiry to today on nodes that follow the front or else the kink, with strike
 * 1.
 */
final class MovingGridMarch {
  private static final int GRADING = 4;

  private static final double FARTHEST_SPLIT = 1.5;
  private static final double[] NO_FLOORS = {};

  private final Problem problem;
  private final PutRates rates;
  private final int sign;
  private final int intervals;
  private final boolean tracksFront;
  private final double logStart;
  private final TimeGrid clock;
  private final NodeLayout layout;
  private int split;
  private final ModelScales scales;
  private final FittedStencil stencil;
  private final DiffusionStep equations;
  private final FrontSearch search = new FrontSearch();
  private final @Nullable Contact contact;
  private final History values;
  private final History offsets;

  /** S·H, times the length once a step is done, which makes it easy to predict. */
  private final History bends;

  private final double[] past;
  private final double[] speeds;
  private final double[] times;

  /** Per step, counted from the start: where the anchor stood, and the true front in lengths. */
  private final double[] anchors;

  private final double[] fronts;
  private final double[] logBoundaries;
  private double length;
  private Front front = new Front(0, 0, 0, 0);

  /** The largest error in value from a front held at its limit, times the length at that time. */
  private double strain;

  MovingGridMarch(Problem problem, VarianceModel model, Grid grid, double scale) {
    this.problem = problem;
    Contract contract = problem.contract();
    rates = PutRates.of(contract.type(), problem.market());
    sign = contract.type().sign();
    intervals = grid.intervals();
    boolean american = rates.earlyExercisePays();
    double start = american ? Math.log(rates.boundaryAtExpiry()) : 0;
    scales = new ModelScales(problem, model, start);
    tracksFront = american && !scales.isFrontFaint(contract.maturity());
    logStart = tracksFront ? start : 0;
    int steps = intervals / 2;
    clock = new TimeGrid(contract.maturity(), scales.settlingRate(), GRADING, steps);
    layout = new NodeLayout(grid, scale, !tracksFront, -logStart);
    split = layout.split();
    contact = american && !tracksFront ? new Contact(problem, scales, start, split) : null;
    stencil = new FittedStencil(intervals, sign);
    equations = new DiffusionStep(problem, model, tracksFront, stencil);
    values = new History(intervals + 1);
    offsets = new History(intervals + 1);
    bends = new History(intervals + 1);
    past = new double[intervals + 1];
    speeds = new double[intervals + 1];
    times = new double[steps + 1];
    anchors = new double[steps + 1];
    fronts = new double[steps + 1];
    logBoundaries = new double[american ? steps : 0];
  }

  MovingGridSolution.Profile run() {
    int steps = clock.steps();
    for (int step = 1; step <= steps; step++) {
      advance(step);
    }
    double[] today = values.at(steps);
    double[] positions = offsets.at(steps);
    for (int i = 0; i <= intervals; i++) {
      positions[i] += logStart + anchors[steps];
    }
    return new MovingGridSolution.Profile(
        positions,
        today,
        split,
        lineAt(clock.time(steps)),
        length,
        front,
        nearCutoff(today),
        jitter(),
        logBoundaries.length > 0 ? clock.times() : new double[0],
        logBoundaries);
  }

  private double nearCutoff(double[] today) {
    if (contact != null) {
      double maturity = problem.contract().maturity();
      return contact.cutoff(maturity, scales.kinkWidth(maturity), today);
    }
    return tracksFront ? strain / length : 8 * Math.abs(today[1]);
  }

  /**
   * The front is hard to follow in the first steps, and more so where it meets the kink's layer
   * later. That leaves an erratic error which two grids can share by chance.
   */
  private double jitter() {
    boolean meetsKink =
        tracksFront && rates.dividend() > 0.9 * rates.rate() && -logStart < 4 * length;
    return (meetsKink ? 6 : 1) * Math.min(length, 1) / intervals / intervals;
  }

  private void advance(int step) {
    double time = clock.time(step);
    times[step] = time;
    double deviation = scales.kinkWidth(time);
    length = scales.length(time, deviation, tracksFront);
    double[] places = offsets.at(step);
    layout.place(length, places);
    stencil.fit(places);
    if (tracksFront) {
      retreatSplit(step);
    }

    // Differencing τ by the same formula keeps values that grow like τ exact from the first step.
    double[] bdf = Backward.derivative(Math.min(step, Backward.DEPTH));
    double perTime = 1 / (bdf[0] * time + Backward.past(bdf, times, step));
    if (step > 1) {
      bends.past(Backward.prediction(step), step, 1 / length, bends.at(step));
      values.past(bdf, step, perTime, past);
      offsets.past(bdf, step, perTime, speeds);
      for (int i = 0; i <= intervals; i++) {
        speeds[i] += bdf[0] * perTime * places[i];
      }
    }
    if (tracksFront) {
      followFront(step, deviation, bdf, perTime);
    } else {
      solveAt((rates.dividend() - rates.rate()) * time, step, bdf, perTime);
    }
    if (contact != null) {
      front = contact.locate(time, deviation, anchors[step], places, values.at(step));
      logBoundaries[step - 1] = front.position();
    }
    double[] solved = bends.at(step);
    for (int i = 0; i <= intervals; i++) {
      solved[i] *= length;
    }
  }

  /** Past the strike the line grows like S, and must not be left to dwarf the price. */
  private void retreatSplit(int step) {
    Line line = lineAt(0);
    while (split > 2 && position(step - 1, split) > FARTHEST_SPLIT) {
      split--;
      for (int back = 1; back <= Math.min(step, Backward.DEPTH); back++) {
        values.at(step - back)[split] += line.at(position(step - back, split));
      }
    }
  }

  private double position(int step, int node) {
    return logStart + anchors[step] + offsets.at(step)[node];
  }

  private void followFront(int step, double deviation, double[] bdf, double perTime) {
    double time = clock.time(step);
    double unit = Math.min(1, length);
    double typical = scales.typicalDepth(deviation);
    double guess = length * Backward.past(Backward.prediction(step), fronts, step);
    // The first steps hardly matter to today's price, and their fronts are hard to predict.
    double earliness = (double) clock.steps() / step;
    double precision =
        step == clock.steps() ? 1e-2 : Math.min(earliness * earliness, 0.03 * intervals);
    double closeEnough = precision * unit / intervals / intervals;
    double deepest = -scales.greatestDepth(time, deviation);
    if (step > FrontLimits.FREE_STEPS && step < clock.steps()) {
      FrontLimits.apply(
          search, step, anchors, fronts[step - 1] * length, deepest, deviation, length);
    } else {
      search.limit(deepest, Double.POSITIVE_INFINITY);
    }
    search.start(
        step == 1 ? (logStart < 0 ? -typical : -3 * deviation) : Math.min(guess, 0),
        Math.min(unit, typical + unit / intervals));
    double mismatch;
    double frontSlope;
    do {
      solveAt(search.position(), step, bdf, perTime);
      double width = stencil.widths[0];
      double bend = scales.bendAtBoundary(search.position());
      mismatch = (values.at(step)[1] - bend * stencil.firstExcess()) / width;
      double depth = Math.min(search.position(), -typical / 2);
      frontSlope = Math.abs(scales.bendAtBoundary(depth - width / 2));
    } while (!search.accepts(mismatch, frontSlope, closeEnough));
    if (step == clock.steps() && search.isStopped()) {
      throw PricingException.notConverged("the exercise boundary was not found");
    }
    if (search.isStopped()) {
      double miss = Math.abs(mismatch) * Math.min(Math.abs(mismatch) / frontSlope, length);
      strain = Math.max(strain, miss * length);
    }
    double found = search.position() + search.correction();
    fronts[step] = found / length;
    front = new Front(logStart + found, scales.blur(stencil.widths[0]), 0, frontSlope);
    logBoundaries[step - 1] = front.position();
  }

  private void solveAt(double anchor, int step, double[] bdf, double perTime) {
    double[] places = offsets.at(step);
    double origin = logStart + anchor;
    anchors[step] = anchor;
    if (step == 1) {
      startFromPayoff(origin, perTime);
    }
    Line line = lineAt(clock.time(step));
    Frame frame =
        new Frame(
            split,
            Math.exp(sign * origin),
            bdf[0] * perTime,
            (bdf[0] * anchor + Backward.past(bdf, anchors, step)) * perTime,
            line.at(origin + places[split - 1]),
            line.at(origin + places[split]));
    double[] floors =
        contact == null
            ? NO_FLOORS
            : contact.floors(clock.time(step), frame.anchorSpot(), stencil.ratios);
    equations.solve(frame, floors, past, speeds, bends.at(step), values.at(step));
  }

  /** The first step keeps its nodes still, and starts from the payoff on them. */
  private void startFromPayoff(double origin, double perTime) {
    double[] places = offsets.at(1);
    double[] payoff = values.at(0);
    Line intrinsic = lineAt(0);
    for (int i = 1; i < intervals; i++) {
      double y = origin + places[i];
      boolean holdsPrice = i >= split;
      payoff[i] = holdsPrice == y < 0 ? Math.abs(intrinsic.at(y)) : 0;
      past[i] = -payoff[i] * perTime;
      bends.at(1)[i] = Normal.density(y / length) / length;
    }

    System.arraycopy(places, 0, offsets.at(0), 0, places.length);
    anchors[0] = anchors[1];
  }

  private Line lineAt(double time) {
    Market market = problem.market();
    return tracksFront
        ? new Line(sign, 1, 0)
        : new Line(
            sign, Math.exp(-market.rate() * time), (market.rate() - market.dividend()) * time);
  }
}
