package org.frontfix.schemes.box;

import java.util.OptionalDouble;
import org.frontfix.api.spi.Discretization;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.Scheme;
import org.frontfix.api.spi.SchemeProvider;
import org.frontfix.api.spi.Solver;

/** The paper's stencil in ln(S/R), where the solution decays exponentially. */
public final class LogBoxScheme implements SchemeProvider {
  @Override
  public String name() {
    return "log-box";
  }

  @Override
  public String description() {
    return "the box scheme in log-price; the default for perpetual options";
  }

  @Override
  public Scheme create(Parameters parameters) {
    return new PerpetualScheme() {
      @Override
      public Discretization discretize(Problem problem, Solver solver, OptionalDouble mapScale) {
        PowerLaw guess = PowerLaw.fit(problem);
        return new BoxDiscretization(
            problem, guess, new LogFormulation(problem, guess), solver, mapScale);
      }
    };
  }
}
