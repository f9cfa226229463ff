package org.frontfix.api;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * The answer for one contract. Only {@link Status#OK} and {@link Status#INACCURATE} results hold
 * numbers. Frontfix alone implements this interface, and later releases may add methods.
 */
public interface Result {
  Status status();

  /** Returns why the status is not {@code ok}; otherwise a remark, or the empty string. */
  String message();

  /** Returns the quantity with its error, if this result holds it. */
  Optional<Estimate> estimate(Quantity quantity);

  /**
   * Returns the exercise boundary from expiry back to today. It is empty for a perpetual option and
   * where early exercise never pays. It is computed on demand, which may take a finer solve.
   */
  List<BoundaryPoint> boundaryCurve();

  /**
   * Returns the price.
   *
   * @throws NoSuchElementException with the status and message, if there is no price
   */
  default Estimate price() {
    return estimate(Quantity.PRICE)
        .orElseThrow(() -> new NoSuchElementException("no price: " + status() + ", " + message()));
  }
}
