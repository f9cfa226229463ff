package org.frontfix.api.spi;

/**
 * A value from one grid, with bounds on the errors that a comparison of grids cannot reveal.
 *
 * @param value the value on this grid
 * @param noise the error from rounding and from stopping an iteration
 * @param cutoff the error from what the grid does not resolve: the far tail, or a kink between
 *     nodes
 */
public record Approximation(double value, double noise, double cutoff) {}
