package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.TransitionKind;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.ModelCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CodecTest {
  static Stream<Object> values() {
    Queue<Integer> falling = new PriorityQueue<>(Comparator.reverseOrder());
    falling.addAll(List.of(1, 3, 2));
    return Stream.of(
        new UUID(1, 2),
        new BigDecimal("1.50"),
        Duration.ofSeconds(3),
        LocalDate.of(2026, 1, 2),
        Optional.of("a"),
        OptionalDouble.of(1),
        new AtomicInteger(3),
        new AtomicBoolean(true),
        new StringBuilder("ab").reverse(),
        BitSet.valueOf(new long[] {5}),
        List.of(),
        List.of(1),
        Set.of(1),
        Map.of(1, 2),
        Stream.of(1, 2, 3).toList(),
        Bag.of(1, 2).toList(),
        Arrays.asList(1, 2),
        new ArrayDeque<>(List.of(2, 1)),
        new TreeSet<>(List.of(2, 1)),
        new ConcurrentHashMap<>(Map.of(1, 2)),
        EnumSet.of(TransitionKind.EXTERNAL),
        new EnumMap<>(Map.of(TransitionKind.EXTERNAL, 1)),
        falling);
  }

  @ParameterizedTest
  @MethodSource("values")
  void theJdksValuesAndCollectionsArriveAsTheyLeft(Object value) {
    ModelCode code = ModelCode.ofThisJvm();
    assertThat(new ModelCodec(code).unpack(new ModelCodec(code).pack(value)))
        .isInstanceOf(value instanceof List<?> ? List.class : value.getClass())
        .hasToString(value.toString());
  }

  static final class Line {
    record Flight(double due) {}

    final Deque<Flight> flying = new ArrayDeque<>();
  }

  @Test
  void aLocalNodeKnowsTheElementTypeOfAnEmptyCollectionButNoClassThatWasNeverSent() {
    ModelCode code = ModelCode.ofThisJvm();
    Object packed = new ModelCodec(code).pack(new Line());
    assertThat(((Line) new ModelCodec(code).unpack(packed)).flying).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ModelCodec(ModelCode.ofThisJvm()).unpack(packed))
        .withMessageContaining("is not among the classes");
  }
}
