package org.flatdevs.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.IntList;

class ScheduleTest {
  @Property(seed = "3", tries = 300)
  void agreesWithASearchOfEveryModel(@ForAll long seed) {
    Random random = new Random(seed);
    int models = 1 + random.nextInt(1 << random.nextInt(11));
    int spread = 1 + random.nextInt(50);
    // A coarse grain makes many models due at one tick.
    int grain = 1 << random.nextInt(20);
    Schedule schedule = Schedule.forModels(models, (owner, batch, first, count) -> {});
    long[] times = new long[models];
    Arrays.fill(times, Clock.NEVER);
    long now = 0;
    for (int i = 0; i < 4 * models + 100; i++) {
      int model = random.nextInt(models);
      int action = random.nextInt(10);
      long next = Arrays.stream(times).min().orElseThrow();
      if (action < 7) {
        long time = (1 + (now + random.nextLong(1L << random.nextInt(spread))) / grain) * grain;
        // A burst may have one time, or outgrow the heap with times before a distant one.
        for (int left = random.nextInt(30) == 0 ? random.nextInt(models) : 0,
                step = random.nextInt(2);
            left > 0;
            left--) {
          int other = random.nextInt(models);
          times[other] = time + (long) step * left;
          schedule.set(other, times[other]);
        }
        times[model] = time;
        schedule.set(model, times[model]);
      } else if (action == 7) {
        times[model] = Clock.NEVER;
        schedule.remove(model / 64, 1L << model);
      } else if (next != Clock.NEVER) {
        assertThat(schedule.next()).isEqualTo(next);
        now = next;
        IntList due = new IntList();
        int only = random.nextBoolean() ? schedule.takeOnly(now) : Schedule.SEVERAL;
        if (only == Schedule.SEVERAL) {
          schedule.takeAll(
              now,
              (word, taken) ->
                  BitSet.valueOf(new long[] {taken}).stream()
                      .forEach(bit -> due.add(64 * word + bit)));
        } else {
          due.add(only);
        }
        int[] expected = IntStream.range(0, models).filter(m -> times[m] == next).toArray();
        assertThat(Arrays.stream(due.toArray()).sorted().toArray()).isEqualTo(expected);
        Arrays.stream(expected).forEach(m -> times[m] = Clock.NEVER);
      }
      assertThat(schedule.timeOf(model)).isEqualTo(times[model]);
      if (random.nextBoolean()) {
        assertThat(schedule.next()).isEqualTo(Arrays.stream(times).min().orElseThrow());
      }
    }
  }
}
