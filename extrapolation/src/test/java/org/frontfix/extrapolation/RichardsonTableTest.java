package org.frontfix.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RichardsonTableTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void removesEveryTermWhoseOrderItIsGiven(int ratio) {
    double[] raw = new double[4];
    for (int g = 0; g < raw.length; g++) {
      double h = Math.pow(ratio, -g);
      raw[g] = 7 + 3 * Math.pow(h, 1.5) - 2 * h * h + 5 * Math.pow(h, 4);
    }
    RichardsonTable table = new RichardsonTable(raw, new Orders(ratio, List.of(1.5, 2.0, 4.0)));
    assertThat(table.entry(3, 3)).isCloseTo(7, within(1e-13));
    assertThat(Math.abs(table.entry(3, 2) - 7)).isGreaterThan(1e-6);
  }

  @Test
  void givesBothEstimatesAndTheOrder() {
    RichardsonTable table =
        new RichardsonTable(new double[] {17, 5, 2}, new Orders(2, List.of(2.0)));
    assertThat(table.safeEstimate(2)).isEqualTo(-3);
    assertThat(table.estimate(2)).isEqualTo(-1);
    assertThat(table.observedOrder(1, OptionalDouble.of(1))).hasValue(2);
    assertThat(table.observedOrder(1, OptionalDouble.empty())).isEmpty();
    assertThat(table.observedOrder(2, OptionalDouble.empty())).hasValue(2);
  }
}
