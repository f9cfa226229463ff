package org.frontfix.api.spi;

/** Provides a discretization scheme. */
public interface SchemeProvider extends Provider {
  Scheme create(Parameters parameters);
}
