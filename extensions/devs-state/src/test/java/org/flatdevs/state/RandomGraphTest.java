package org.flatdevs.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Scope;
import org.junit.jupiter.api.Test;

/**
 * A graph that is restored or read back must be like a twin that nothing has happened to, now and
 * under further changes.
 */
class RandomGraphTest {
  private static final int SEEDS = 150;

  @Test
  void aRestoredGraphIsItsFormerSelf() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGraph.Cell graph = RandomGraph.grow(seed);
      Image image = Image.of(List.of(graph), Scope.WHOLE);
      assertThat(image.firstChanged()).isEmpty();
      for (int round = 1; round <= 2; round++) {
        RandomGraph.change(graph, -seed - round, 300);
        assertThat(image.firstChanged()).isPresent();
        image.restore();
        assertThat(image.firstChanged()).as("seed %d", seed).isEmpty();
        assertLikeItsTwin(graph, seed);
      }
    }
  }

  @Test
  void aGraphThatIsReadFromBytesIsLikeTheOneWritten() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertLikeItsTwin((RandomGraph.Cell) Bytes.copyOf(RandomGraph.grow(seed)), seed);
    }
  }

  @Test
  void aGraphMayBeReadIntoOneThatHasChangedSince() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGraph.Cell home = RandomGraph.grow(seed);
      Object fixed = home.fixed;
      RandomGraph.change(home, -seed, 300);
      Bytes.copyInto(RandomGraph.grow(seed), home);
      assertThat(home.fixed == fixed).isTrue();
      assertLikeItsTwin(home, seed);
    }
  }

  private static void assertLikeItsTwin(RandomGraph.Cell graph, int seed) {
    RandomGraph.Cell twin = RandomGraph.grow(seed);
    for (int round = 0; round < 3; round++) {
      assertThat(RandomGraph.describe(graph))
          .as("seed %d, round %d", seed, round)
          .isEqualTo(RandomGraph.describe(twin));
      RandomGraph.change(graph, round, 100);
      RandomGraph.change(twin, round, 100);
    }
  }
}
