package org.frontfix.app.pricing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.frontfix.api.BoundaryPoint;
import org.frontfix.api.Estimate;
import org.frontfix.api.Quantity;
import org.frontfix.api.Result;
import org.frontfix.api.Status;

/** The result of one valuation. It is filled by one thread, and not changed once handed out. */
public final class Valuation implements Result {
  private final Map<Quantity, Estimate> estimates = new EnumMap<>(Quantity.class);
  private Status status = Status.OK;
  private String message = "";
  private boolean trusted = true;
  private Supplier<List<BoundaryPoint>> curve = List::of;

  Valuation() {}

  /** Returns a result that holds no numbers. */
  public static Valuation refusal(Status status, String message) {
    Valuation refusal = new Valuation();
    refusal.status = status;
    refusal.message = message;
    refusal.trusted = false;
    return refusal;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public String message() {
    return message;
  }

  @Override
  public Optional<Estimate> estimate(Quantity quantity) {
    return Optional.ofNullable(estimates.get(quantity));
  }

  @Override
  public List<BoundaryPoint> boundaryCurve() {
    return curve.get();
  }

  /** Returns true if the errors cover the true ones, whether or not the tolerance was met. */
  boolean isTrusted() {
    return trusted;
  }

  Valuation put(Quantity quantity, double value, double error) {
    // Adding zero turns −0 into 0.
    estimates.put(quantity, new Estimate(value + 0.0, error));
    return this;
  }

  Valuation put(Quantity quantity, Estimate estimate) {
    return put(quantity, estimate.value(), estimate.error());
  }

  void setCurve(Supplier<List<BoundaryPoint>> points) {
    curve = points;
  }

  /** Adds to the message without changing the status. */
  public Valuation remark(String text) {
    message = message.isEmpty() ? text : message + "; " + text;
    return this;
  }

  /** Records that the errors hold but are larger than wanted. */
  Valuation fallShort(String why) {
    status = Status.INACCURATE;
    return remark(why);
  }

  /** Records that the errors may not hold. */
  Valuation distrust(String why) {
    trusted = false;
    return fallShort(why);
  }

  /** Converts from strike 1 to this strike. */
  void scale(double strike) {
    scale(Quantity.PRICE, strike);
    scale(Quantity.BOUNDARY, strike);
    scale(Quantity.GAMMA, 1 / strike);
    Supplier<List<BoundaryPoint>> unscaled = curve;
    curve =
        () ->
            unscaled.get().stream()
                .map(
                    point ->
                        new BoundaryPoint(point.timeToExpiry(), times(point.boundary(), strike)))
                .toList();
  }

  private void scale(Quantity quantity, double factor) {
    Estimate estimate = estimates.get(quantity);
    if (estimate != null) {
      estimates.put(quantity, times(estimate, factor));
    }
  }

  private static Estimate times(Estimate estimate, double factor) {
    return new Estimate(estimate.value() * factor, estimate.error() * factor);
  }

  /** Returns the first quantity that is not a number, or whose error is not. */
  Optional<Quantity> undefined() {
    for (Map.Entry<Quantity, Estimate> entry : estimates.entrySet()) {
      Estimate estimate = entry.getValue();
      boolean bounded = trusted ? Double.isFinite(estimate.error()) : estimate.error() >= 0;
      if (!Double.isFinite(estimate.value()) || !bounded) {
        return Optional.of(entry.getKey());
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return status + " " + estimates + (message.isEmpty() ? "" : " " + message);
  }
}
