package org.frontfix.api.spi;

/** Provides a solver for the nonlinear equations of a scheme. */
public interface SolverProvider extends Provider {
  Solver create(Parameters parameters);
}
