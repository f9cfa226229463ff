package org.frontfix.maps;

import org.frontfix.api.spi.GridMap;
import org.frontfix.api.spi.MapProvider;
import org.frontfix.api.spi.Parameters;

/** z = −ln(1 − ξ). Its last finite node is at ln N, so it suits a solution that decays fast. */
public final class LogarithmicMap implements MapProvider {
  @Override
  public String name() {
    return "logarithmic";
  }

  @Override
  public String description() {
    return "z = -ln(1 - xi), for solutions that decay exponentially";
  }

  @Override
  public GridMap create(Parameters parameters) {
    return fraction -> -Math.log1p(-fraction);
  }
}
