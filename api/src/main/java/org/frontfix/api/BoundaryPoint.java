package org.frontfix.api;

/**
 * The exercise boundary at one moment.
 *
 * @param timeToExpiry years left
 * @param boundary the spot at which exercise becomes best
 */
public record BoundaryPoint(double timeToExpiry, Estimate boundary) {}
