package org.flatdevs.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Node;
import org.flatdevs.state.internal.image.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ImageTest {
  static final class Link {
    Object next;
    int value;
  }

  private static Link holding(Object held) {
    Link link = new Link();
    link.next = held;
    return link;
  }

  @Test
  void aChainOfAHundredThousandObjectsIsRestoredAndWritten() {
    record Hop(Object next) {}
    Link end = new Link();
    Object chain = end;
    for (int length = 0; length < 100_000; length++) {
      chain =
          length % 4 == 0
              ? holding(chain)
              : length % 4 == 1
                  ? new Hop(chain)
                  : length % 4 == 2 ? List.of(chain) : new ArrayList<>(List.of(chain));
    }
    end.value = 7;
    Image image = Image.of(List.of(chain), Scope.WHOLE);
    end.value = 8;
    image.restore();
    assertThat(end.value).isEqualTo(7);
    List<Node> copy = Image.of(List.of(Bytes.copyOf(chain)), Scope.WHOLE).nodes();
    assertThat(copy.size()).isEqualTo(100_001);
    assertThat(((Link) copy.get(100_000).object()).value).isEqualTo(7);
  }

  static Stream<Object> closedObjects() {
    return Stream.of(
        List.of(1, 2).iterator(),
        List.of(1, 2, 3).listIterator(),
        Set.of(1, 2, 3).iterator(),
        Collections.singleton(1).iterator(),
        Collections.unmodifiableList(new ArrayList<>()).iterator(),
        new ArrayList<>(List.of(1)).subList(0, 1),
        new HashMap<>().keySet(),
        List.of(1).spliterator(),
        Stream.of(1),
        new SplittableRandom(1),
        new Random(1) {},
        Function.identity().andThen(Object::toString));
  }

  @ParameterizedTest
  @MethodSource("closedObjects")
  void whatHidesItsStateIsRefusedByItsField(Object closed) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Image.of(List.of(holding(new Object[] {holding(closed)})), Scope.WHOLE))
        .withMessageStartingWith("its field next[...].next cannot be copied");
  }

  @Test
  void aHashTableThatGrewGoesBackToItsOrderAndItsSize() {
    Set<Integer> set = new HashSet<>(List.of(17, 2, 33, 1));
    Set<Integer> twin = new HashSet<>(List.of(17, 2, 33, 1));
    Image image = Image.of(List.of(set), Scope.WHOLE);
    IntStream.range(100, 200).forEach(set::add);
    image.restore();
    assertThat(set).containsExactly(17, 33, 1, 2);
    for (int key = 40; key < 400; key += 7) {
      set.add(key);
      twin.add(key);
      assertThat(set).containsExactlyElementsOf(twin);
    }
  }

  @Test
  void aLenientImageSeesIntoAView() {
    Link inner = new Link();
    Image image =
        Image.of(List.of(new ArrayList<>(List.of(inner)).subList(0, 1)), Scope.WHOLE.lenient());
    inner.value++;
    assertThat(image.firstChanged().orElseThrow().object()).isSameAs(inner);
  }
}
