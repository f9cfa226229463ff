package org.frontfix.api.spi;

/** The solution of one grid at one spot. */
public record Sample(Approximation price, Approximation delta, Approximation gamma) {}
