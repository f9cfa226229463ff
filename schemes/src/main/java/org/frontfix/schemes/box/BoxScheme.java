package org.frontfix.schemes.box;

import java.util.OptionalDouble;
import org.frontfix.api.spi.Discretization;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.Scheme;
import org.frontfix.api.spi.SchemeProvider;
import org.frontfix.api.spi.Solver;

/** The paper's scheme, in x = S/R. */
public final class BoxScheme implements SchemeProvider {
  @Override
  public String name() {
    return "box";
  }

  @Override
  public String description() {
    return "the paper's box scheme in x = S/R, for perpetual options";
  }

  @Override
  public Scheme create(Parameters parameters) {
    return new PerpetualScheme() {
      @Override
      public Discretization discretize(Problem problem, Solver solver, OptionalDouble mapScale) {
        PowerLaw guess = PowerLaw.fit(problem);
        return new BoxDiscretization(
            problem, guess, new SpotFormulation(problem, guess), solver, mapScale);
      }

      /** In x the solution decays like a power, which the logarithmic map cuts short. */
      @Override
      public String preferredMap() {
        return "algebraic";
      }
    };
  }
}
