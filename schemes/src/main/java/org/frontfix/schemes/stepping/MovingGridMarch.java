package org.frontfix.schemes.stepping;

import org.frontfix.api.math.Normal;
import org.frontfix.api.spi.PricingException;
import org.frontfix.api.Contract;
import org.frontfix.api.spi.Grid;
import org.frontfix.api.Market;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.math.PutRates;
import org.frontfix.api.math.Roots;
import org.frontfix.api.spi.VarianceModel;
import org.frontfix.schemes.stepping.DiffusionStep.Frame;

/** Steps the price from expiry to today on nodes that follow the boundary, with strike 1. */
final class MovingGridMarch {
  static final int GRADING = Integer.getInteger("gr", 4);
  static final int ORDER = Integer.getInteger("or", 4);
  static final int SD = Integer.getInteger("sd", 2);

  /** The largest H at the kink is about this, divided by the kink's width. */
  private static final double PEAK = 0.4;

  /** The front may move freely in the steps before this one. */
  private static final int FREE_STEPS = 7;

  private final Problem problem;
  private final VarianceModel model;
  private final PutRates rates;
  private final int sign;
  private final int intervals;
  private final boolean american;
  private final double logStart;
  private final double calmVariance;
  private final TimeGrid clock;
  private final NodeLayout layout;
  private final FittedStencil stencil;
  private final DiffusionStep equations;
  private final FrontSearch search = new FrontSearch();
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
  private double frontSlope = 1;

  MovingGridMarch(Problem problem, VarianceModel model, Grid grid, double scale) {
    this.problem = problem;
    this.model = model;
    Contract contract = problem.contract();
    rates = PutRates.of(contract.type(), problem.market());
    sign = contract.type().sign();
    intervals = grid.intervals();
    american = rates.earlyExercisePays();
    logStart = american ? Math.log(rates.boundaryAtExpiry()) : 0;
    calmVariance = model.varianceAt(contract.strike(), 0);
    int steps = intervals / SD;
    double settling = Math.max(rates.settlingRate(calmVariance), 0);
    clock = new TimeGrid(contract.maturity(), settling, GRADING, steps);
    layout = new NodeLayout(grid, scale, !american, -logStart);
    stencil = new FittedStencil(intervals, sign);
    equations = new DiffusionStep(problem, model, american, stencil, layout.split());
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
    double[] positions = offsets.at(steps);
    for (int i = 0; i <= intervals; i++) {
      positions[i] += logStart + anchors[steps];
    }
    return new MovingGridSolution.Profile(
        positions,
        values.at(steps),
        layout.split(),
        lineAt(clock.time(steps)),
        length,
        frontSlope, blur(), american ? clock.times() : new double[0],
        logBoundaries);
  }

  private void advance(int step) {
    double time = clock.time(step);
    times[step] = time;
    double deviation = kinkWidth(time);
    length = lengthAt(time, deviation);
    double[] places = offsets.at(step);
    layout.place(length, places);
    stencil.fit(places);

    // Differencing τ by the same formula keeps values that grow like τ exact from the first step.
    double[] bdf = Backward.derivative(Math.min(step, ORDER));
    double perTime = 1 / (bdf[0] * time + Backward.past(bdf, times, step));
    if (step > 1) {
      bends.past(Backward.prediction(step), step, 1 / length, bends.at(step));
      values.past(bdf, step, perTime, past);
      offsets.past(bdf, step, perTime, speeds);
      for (int i = 0; i <= intervals; i++) {
        speeds[i] += bdf[0] * perTime * places[i];
      }
    }
    if (american) {
      followFront(step, deviation, bdf, perTime);
    } else {
      solveAt((rates.dividend() - rates.rate()) * time, step, bdf, perTime);
    }
    double[] solved = bends.at(step);
    for (int i = 0; i <= intervals; i++) {
      solved[i] *= length;
    }
  }

  private void followFront(int step, double deviation, double[] bdf, double perTime) {
    double time = clock.time(step);
    double unit = Math.min(1, length);
    double typical = typicalDepth(deviation);
    double guess = length * Backward.past(Backward.prediction(step), fronts, step);
    // The first steps hardly matter to today's price, and their fronts are hard to predict.
    double earliness = (double) clock.steps() / step;
    double precision = step == clock.steps() ? 1e-2 : Math.min(earliness * earliness, 0.03 * intervals);
    double closeEnough = precision * unit / intervals / intervals;
    // A jump of the front shifts every node, and so would spoil the price as well.
    double last = anchors[step - 1];
    double stride = step < FREE_STEPS ? Double.POSITIVE_INFINITY : 5 * Math.max(-last, length) / step;
    double deepest = Math.max(-greatestDepth(time, deviation), last - stride);
    search.limit(deepest, Math.max(deepest, last + stride / 2));
    search.start(
        step == 1 ? (logStart < 0 ? -typical : -3 * deviation) : Math.min(guess, 0), Math.min(unit, typical + unit / intervals));
    double mismatch;
    do {
      solveAt(search.position(), step, bdf, perTime);
      double width = stencil.widths[0];
      double bend = bendAtBoundary(search.position());
      mismatch = (values.at(step)[1] - bend * stencil.firstExcess()) / width;
      double depth = Math.min(search.position(), -typical / 2);
      frontSlope = Math.abs(bendAtBoundary(depth - width / 2));
    } while (!search.accepts(mismatch, frontSlope, closeEnough));
    if (step == clock.steps() && search.isStopped()) {
      throw PricingException.notConverged("the exercise boundary was not found");
    }
    if (Boolean.getBoolean("dbg") && intervals == Integer.getInteger("dn")) { System.out.printf("%d:%.3f/%d/%d ", step, search.position()/length, MovingGridScheme.solves, MovingGridScheme.its); MovingGridScheme.solves=MovingGridScheme.its=0; }
    double front = search.position() + search.correction();
    fronts[step] = front / length;
    logBoundaries[step - 1] = logStart + front;
  }

  private void solveAt(double anchor, int step, double[] bdf, double perTime) {
    double[] places = offsets.at(step);
    double origin = logStart + anchor;
    anchors[step] = anchor; MovingGridScheme.solves++;
    if (step == 1) {
      startFromPayoff(origin, perTime);
    }
    Line line = lineAt(clock.time(step));
    int split = layout.split();
    Frame frame =
        new Frame(
            Math.exp(sign * origin),
            bdf[0] * perTime,
            (bdf[0] * anchor + Backward.past(bdf, anchors, step)) * perTime,
            line.at(origin + places[split - 1]),
            line.at(origin + places[split]));
    equations.solve(frame, past, speeds, bends.at(step), values.at(step));
  }

  /** The first step keeps its nodes still, and starts from the payoff on them. */
  private void startFromPayoff(double origin, double perTime) {
    double[] places = offsets.at(1);
    double[] payoff = values.at(0);
    Line intrinsic = lineAt(0);
    for (int i = 1; i < intervals; i++) {
      double y = origin + places[i];
      boolean holdsPrice = i >= layout.split();
      payoff[i] = holdsPrice == y < 0 ? Math.abs(intrinsic.at(y)) : 0;
      past[i] = -payoff[i] * perTime;
 bends.at(1)[i] = Normal.density(y / length) / length;
    }
    
    System.arraycopy(places, 0, offsets.at(0), 0, places.length);
    anchors[0] = anchors[1];
  }

  private Line lineAt(double time) {
    Market market = problem.market();
    return american
        ? new Line(sign, 1, 0)
        : new Line(
            sign, Math.exp(-market.rate() * time), (market.rate() - market.dividend()) * time);
  }

  /** Returns S·H at a boundary this far from its start, from the pricing equation. */
  private double bendAtBoundary(double front) {
    double spot = Math.exp(sign * (logStart + front));
    double mirrorGain =
        logStart < 0
            ? -rates.rate() * Math.expm1(front)
            : rates.rate() - rates.dividend() - rates.dividend() * Math.expm1(front);
    double diffusion = sign > 0 ? mirrorGain / spot : mirrorGain;
    return spot * model.curvature(spot * problem.contract().strike(), diffusion);
  }

  /** Returns roughly how far the boundary has moved from its start. */
  private double typicalDepth(double deviation) {
    double decay = Math.max(rates.decay(calmVariance), 0);
    return Math.min(0.64 * deviation, Math.max(logStart + Math.log1p(1 / decay), 1e-9 * deviation));
  }

  /**
   * Returns how far the boundary can be at most. Holding pays only while the chance of crossing the
   * strike outweighs the interest forgone, and that chance falls like a normal tail. Near expiry the
   * interest is below the scheme's error, and without this limit the front would chase the error.
   */
  private double greatestDepth(double time, double deviation) {
    double interest = time * (rates.rate() - Math.min(rates.dividend(), rates.rate()) * Math.exp(-deviation));
    double deviations = Math.sqrt(2 * Math.log(8 + 1 / (interest + 1e-300) * deviation));
    double byTail = deviations * deviation + Math.max(-rates.drift(deviation * deviation / time), 0) * time;
    return byTail + deviation * deviation;
  }

  /** If the drift outruns diffusion across the first interval, the boundary is lost within it. */
  private double blur() {
    double width = stencil.widths[0];
    return Math.abs(rates.rate() - rates.dividend()) * width > calmVariance / 2 ? 2 * width : 0;
  }

  /** Solves width² = τ·variance(H), where H is that of a kink smoothed to this width. */
  private double kinkWidth(double time) {
    double strike = problem.contract().strike();
    return Roots.ofRising(
        width -> width * width / (time * model.varianceAt(strike, PEAK / width)),
        Math.sqrt(calmVariance * time));
  }

  private double lengthAt(double time, double deviation) {
    double variance = deviation * deviation / time;
    if (!american) {
      return Spread.at(time, deviation, variance / 2, 0).length();
    }
    // A call is S times its mirror put, so it decays faster by one.
    double decay = rates.decay(variance) + (sign > 0 ? 0 : 1);
    return Spread.at(time, deviation, -rates.drift(variance), decay).length();
  }
}
