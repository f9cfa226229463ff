package org.frontfix.schemes.stepping;

import java.util.List;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.Problem;
import org.frontfix.api.spi.Scheme;
import org.frontfix.api.spi.SchemeProvider;
import org.frontfix.api.spi.VarianceModel;

/** Front fixing for the price itself, of order 2, under any variance model. */
public final class MovingGridScheme implements SchemeProvider {

  @Override
  public String name() {
    return "moving-grid";
  }

  @Override
  public String description() {
    return "second-order time stepping; the default where the variance varies";
  }

  @Override
  public Scheme create(Parameters parameters) {
    return new SteppingScheme(List.of(2.0, 3.0), 2) {
      @Override
      Stepper prepare(Problem problem, VarianceModel model) {
        return (grid, scale) ->
            new MovingGridSolution(
                problem.contract(), new MovingGridMarch(problem, model, grid, scale).run(), scale);
      }
    };
  }
}
