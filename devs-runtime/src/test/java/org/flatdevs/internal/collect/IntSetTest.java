package org.flatdevs.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flatdevs.internal.engine.IntList;

class IntSetTest {
  @Property(seed = "1", tries = 200)
  void agreesWithATreeSet(@ForAll long seed) {
    Random random = new Random(seed);
    int bound = 1 + random.nextInt(1 << random.nextInt(20));
    IntSet set = new IntSet(bound);
    TreeSet<Integer> expected = new TreeSet<>();
    for (int i = 0; i < 300; i++) {
      int value = random.nextInt(bound);
      if (random.nextInt(3) > 0) {
        set.add(value);
        expected.add(value);
      } else {
        int victim = Objects.requireNonNullElse(expected.ceiling(value), value);
        set.remove(victim);
        expected.remove(victim);
      }
      int from = random.nextInt(bound + 1);
      assertThat(set.next(from))
          .isEqualTo(Objects.requireNonNullElse(expected.ceiling(from), IntSet.NONE));
    }
  }

  @Property(seed = "2", tries = 300)
  void sortsDistinctValuesAndIsEmptyAfterwards(@ForAll long seed) {
    Random random = new Random(seed);
    int bound = 1 + random.nextInt(1 << random.nextInt(20));
    int[] values = random.ints(random.nextInt(100), 0, bound).distinct().toArray();
    IntList list = new IntList();
    Arrays.stream(values).forEach(list::add);
    IntSet scratch = new IntSet(bound);
    scratch.sort(list.array(), list.size());
    assertThat(list.toArray()).isEqualTo(Arrays.stream(values).sorted().toArray());
    assertThat(scratch.next(0)).isEqualTo(IntSet.NONE);
  }
}
