package org.frontfix.maps;

import org.frontfix.api.spi.GridMap;
import org.frontfix.api.spi.MapProvider;
import org.frontfix.api.spi.Parameters;

/** z = ξ/(1 − ξ). Its last finite node is at N − 1, so it suits a solution that decays slowly. */
public final class AlgebraicMap implements MapProvider {
  @Override
  public String name() {
    return "algebraic";
  }

  @Override
  public String description() {
    return "z = xi/(1 - xi), for solutions that decay like a power";
  }

  @Override
  public GridMap create(Parameters parameters) {
    return fraction -> fraction / (1 - fraction);
  }
}
