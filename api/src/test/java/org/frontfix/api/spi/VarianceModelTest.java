package org.frontfix.api.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.frontfix.api.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VarianceModelTest {
  private static final Market MARKET = new Market(0.05, 0.02, 0.3);

  private final VarianceModel model =
      new VarianceModel(MARKET) {
        @Override
        public double variance(double spot, double h) {
          return 0.09 * (1 + h * h) * (1 + 10 / spot);
        }
      };

  @ParameterizedTest
  @ValueSource(doubles = {-3, 1e-40, 1e-6, 0.7, 25, 1e9})
  void curvatureInvertsTheDiffusion(double h) {
    double diffusion = 0.5 * model.varianceAt(80, h) * h;
    assertThat(model.curvature(80, diffusion) / h).isCloseTo(1, within(1e-14));
  }

  @Test
  void derivativesAgreeWithTheNumericalFallback() {
    Model plain = (x, u, v, boundary) -> model.g(x, u, v, boundary);
    double[] analytic = new double[6];
    double[] numerical = new double[6];
    model.derivatives(1.3, 20, -30, 60, analytic);
    plain.derivatives(1.3, 20, -30, 60, numerical);
    assertThat(analytic).containsExactly(numerical, within(1e-6));
  }

  @Test
  void aVarianceOfNanIsAFailure() {
    VarianceModel broken =
        new VarianceModel(MARKET) {
          @Override
          public double variance(double spot, double h) {
            return Double.NaN;
          }
        };
    assertThatThrownBy(() -> broken.varianceAt(1, 1))
        .isInstanceOf(PricingException.class)
        .hasMessageContaining("NaN");
  }
}
