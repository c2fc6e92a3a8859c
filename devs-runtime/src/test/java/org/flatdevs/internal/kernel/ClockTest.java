package org.flatdevs.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
}
