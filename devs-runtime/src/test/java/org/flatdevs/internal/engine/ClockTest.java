package org.flatdevs.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.TreeLimits;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockTest {
  @ParameterizedTest
  @CsvSource({
    "1e-9, 300000000, 0.3",
    "1e-9, 30100000000, 30.1",
    "0.1, 3, 0.3",
    "0.3, 3, 0.9",
    "60, 7, 420",
    "0.25, 3, 0.75",
    "1e-12, 1, 1e-12",
    "2.5, 3, 7.5",
    "1000, 2, 2000"
  })
  void ticksReadAsTheDecimalThatAPersonWouldWrite(double resolution, long ticks, String time) {
    Clock clock = new Clock(resolution);
    assertThat(clock.toTime(ticks)).isEqualTo(Double.parseDouble(time));
    assertThat(clock.nearest(Double.parseDouble(time))).isEqualTo(ticks);
    assertThat(clock.toExactTime(ticks)).isEqualByComparingTo(time);
  }

  @Property(seed = "4")
  void everyTickLiesInTheInstantThatItReadsAs(@ForAll long seed) {
    Random random = new Random(seed);
    Clock clock = new Clock(List.of(1e-9, 0.3, 1.0, 60.0, 1 / 3.0).get(random.nextInt(5)));
    long tick = Math.min(Clock.LAST, random.nextLong() >>> (1 + random.nextInt(20)));
    double time = clock.toTime(tick);
    assertThat(tick).isBetween(clock.firstTickOf(time), clock.lastTickOf(time));
    assertThat(clock.toTime(clock.firstTickOf(time) - 1)).isLessThan(time);
    assertThat(clock.toTime(clock.lastTickOf(time) + 1)).isGreaterThan(time);
  }

  @Test
  void aTimePastTheRangeIsBeyondItAndNotPassive() {
    Clock clock = new Clock(1e-9);
    assertThat(clock.nearest(9.2e9)).isEqualTo(9_200_000_000_000_000_000L);
    assertThat(clock.nearest(9.3e9)).isEqualTo(Clock.BEYOND);
    assertThat(clock.nearest(clock.toNextTime(Clock.BEYOND))).isEqualTo(Clock.BEYOND);
    assertThat(clock.lastTickOf(clock.toTime(Clock.LAST))).isEqualTo(Clock.LAST);
    assertThat(clock.toNextTime(Clock.NEVER)).isInfinite();
  }

  @Test
  void aDecimalOfFifteenDigitsGoesToItsOwnTickAndBackOverTheWholeRange() {
    Clock clock = new Clock(1e-9);
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      BigDecimal time =
          BigDecimal.valueOf(random.nextLong(900_000_000_000_000L), 5 + random.nextInt(5));
      long tick = time.movePointRight(9).longValueExact();

      assertThat(clock.nearest(time)).isEqualTo(tick);
      assertThat(clock.nearest(time.doubleValue())).isEqualTo(tick);
      assertThat(clock.toTime(tick)).isEqualTo(time.doubleValue());
    }
  }

  @Test
  void aDecimalKeepsDigitsThatNoDoubleHolds() {
    assertThat(new Clock(1e-9).nearest(new BigDecimal("1700000000.1234567885")))
        .isEqualTo(1_700_000_000_123_456_789L);
    assertThat(new Clock(1 / 60.0).nearest(new BigDecimal("2.5"))).isEqualTo(150);
    assertThat(new Clock(1e-9).nearest(new BigDecimal("1e10"))).isEqualTo(Clock.BEYOND);
  }

  @Test
  void aCallHasRoomForEveryRoleAndEveryModel() {
    assertThat(Role.values().length).isLessThanOrEqualTo(1 << AbstractKernel.ROLE_BITS);
    assertThat((long) TreeLimits.MAX_MODELS << AbstractKernel.ROLE_BITS)
        .isLessThan(Integer.MAX_VALUE);
  }
}
