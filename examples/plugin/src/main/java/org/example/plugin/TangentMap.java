package org.example.plugin;

import org.frontfix.api.spi.GridMap;
import org.frontfix.api.spi.MapProvider;
import org.frontfix.api.spi.Parameters;

/** A map is only a shape that rises from 0 to infinity. Frontfix supplies the scale. */
public final class TangentMap implements MapProvider {
  @Override
  public String name() {
    return "tangent";
  }

  @Override
  public String description() {
    return "z = tan(pi xi / 2)";
  }

  @Override
  public GridMap create(Parameters parameters) {
    return fraction -> Math.tan(Math.PI * fraction / 2);
  }
}
