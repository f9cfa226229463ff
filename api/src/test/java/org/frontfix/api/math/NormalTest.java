package org.frontfix.api.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class NormalTest {
  @Test
  void agreesWithCommonsMathRelativeToItsOwnSize() {
    for (double x = -30; x < 8; x += 0.0137) {
      double expected = Erf.erfc(-x / Math.sqrt(2)) / 2;
      assertThat(Normal.cumulative(x) / expected)
          .as("x = " + x)
          .isCloseTo(1, within(2e-14 + 1e-15 * x * x));
    }
  }

  @Test
  void hasItsLimitsAndCentre() {
    assertThat(Normal.cumulative(0)).isCloseTo(0.5, within(3e-16));
    assertThat(Normal.cumulative(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(Normal.cumulative(Double.POSITIVE_INFINITY)).isOne();
  }
}
