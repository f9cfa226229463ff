import org.jspecify.annotations.NullMarked;

/** Solvers for the nonlinear equations of a scheme. */
@NullMarked
module org.frontfix.solvers {
  requires org.frontfix.api;
  requires commons.math3;
  requires static org.jspecify;

  provides org.frontfix.api.spi.SolverProvider with
      org.frontfix.solvers.Newton,
      org.frontfix.solvers.LevenbergMarquardt;
}
