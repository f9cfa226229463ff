package org.frontfix.api;

import java.util.Locale;

/** How far a result can be trusted. */
public enum Status {
  /** The tolerance is met and every error covers its true error. */
  OK,
  /** The best values found, but the tolerance is not met or the convergence is in doubt. */
  INACCURATE,
  /** A sound contract that Frontfix cannot price. */
  UNSUPPORTED,
  /** Bad input. */
  INVALID,
  /** A solver or a plugin failed. */
  FAILED;

  /** Returns the name as output files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
