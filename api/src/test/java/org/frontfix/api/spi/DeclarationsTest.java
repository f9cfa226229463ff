package org.frontfix.api.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  @Test
  void aRangeLetsNoNanThrough() {
    Parameter cap = Parameter.number("cap", "a limit").atLeast(0).below(1);
    assertThat(DoubleStream.of(-0.1, 0, 0.5, 1, Double.NaN).filter(cap::accepts))
        .containsExactly(0.0, 0.5);
    assertThat(cap.range()).isEqualTo("at least 0 and below 1");
  }

  @Test
  void valuesRefuseNan() {
    assertThatThrownBy(() -> Contract.put(Double.NaN, 1)).hasMessageContaining("strike");
    assertThatThrownBy(() -> Contract.put(1, Double.NaN)).hasMessageContaining("maturity");
    assertThatThrownBy(() -> new Market(Double.NaN, 0, 1)).hasMessageContaining("rate");
    assertThatThrownBy(() -> new Market(0, 0, Double.NaN)).hasMessageContaining("volatility");
  }

  @Test
  void aGridEndsAtInfinityAndRefusesAMapThatDoesNotRise() {
    Grid grid = new Grid(fraction -> fraction / (1 - fraction), 4);
    assertThat(grid.node(3)).isEqualTo(3);
    assertThat(grid.node(4)).isInfinite();
    assertThatThrownBy(() -> new Grid(fraction -> Math.sin(3 * fraction), 4))
        .hasMessageContaining("rise");
  }
}
