package org.flatdevs.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StateTextTest {
  static final class Town {
    final Set<Town> roads = new HashSet<>();
    int visits;
  }

  /** Its sets go by address, so two such maps list their towns in different orders. */
  private static List<Town> grid(int side) {
    List<Town> towns = Stream.generate(Town::new).limit((long) side * side).toList();
    for (int i = 0; i < towns.size(); i++) {
      for (int other : List.of(i % side == 0 ? -1 : i - 1, i - side)) {
        if (other >= 0) {
          towns.get(i).roads.add(towns.get(other));
          towns.get(other).roads.add(towns.get(i));
        }
      }
    }
    return towns;
  }

  @Test
  void aGraphReadsTheSameInAnyHashOrderAndItsFarthestChangeShows() {
    List<Town> changed = grid(30);
    changed.get(changed.size() - 1).visits++;

    assertThat(StateText.of(grid(30).get(0)))
        .isEqualTo(StateText.of(grid(30).get(0)))
        .isNotEqualTo(StateText.of(changed.get(0)))
        .hasSizeLessThan(500);
  }

  @Test
  void theEndOfALongChainCounts() {
    assertThat(StateText.of(grid(1).get(0))).isEqualTo("Town{roads=[], visits=0}");
    assertThat(StateText.of(chainTo("a"))).isNotEqualTo(StateText.of(chainTo("b")));
  }

  private static Object chainTo(Object end) {
    return Stream.iterate(end, List::of).skip(20_000).findFirst().orElseThrow();
  }

  @Test
  void sharingAnObjectReadsLikeHoldingAnEqualOne() {
    List<String> shared = new ArrayList<>(List.of("x"));

    assertThat(StateText.of(List.of(shared, List.of(shared)))).isEqualTo("[[x], [[x]]]");
  }

  @Test
  void noAddressShows() {
    assertThat(StateText.of(List.of(new AtomicReference<>(new Town()), new Object())))
        .isEqualTo("[[Town{roads=[], visits=0}], java.lang.Object]");
  }
}
