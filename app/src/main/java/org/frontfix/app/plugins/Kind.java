package org.frontfix.app.plugins;

import java.util.Locale;
import org.frontfix.api.spi.MapProvider;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameter;
import org.frontfix.api.spi.Provider;
import org.frontfix.api.spi.SchemeProvider;
import org.frontfix.api.spi.SolverProvider;

/** The four extension points. */
public enum Kind {
  MODEL(ModelProvider.class),
  SCHEME(SchemeProvider.class),
  MAP(MapProvider.class),
  SOLVER(SolverProvider.class);

  /** The key that every map takes without declaring it. */
  public static final Parameter MAP_SCALE =
      Parameter.number("c", "the scale; chosen for the contract if absent").above(0).optional();

  private final Class<? extends Provider> service;
  private final String key = name().toLowerCase(Locale.ROOT);

  Kind(Class<? extends Provider> service) {
    this.service = service;
  }

  Class<? extends Provider> service() {
    return service;
  }

  /** Returns the key that chooses a provider of this kind. */
  public String key() {
    return key;
  }
}
