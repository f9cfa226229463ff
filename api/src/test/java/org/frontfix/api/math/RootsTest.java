package org.frontfix.api.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RootsTest {
  /** These are so steep that no double makes them 1, and the bracket has to end the search. */
  @Test
  void findsTheRootOfASteepFunction() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double pole = 0.01 + random.nextDouble();
      double room = 0.02 + 0.1 * random.nextDouble();
      double root = Roots.ofRising(x -> Math.pow(Math.max(0.01, 1 - pole / x) / room, 2), pole / 3);
      assertThat(root).isCloseTo(pole / (1 - room), withinPercentage(1e-11));
    }
  }

  @Test
  void givesNanWhereThereIsNoRoot() {
    assertThat(Roots.ofRising(x -> 0.5 * x / (1 + x), 1)).isNaN();
  }
}
