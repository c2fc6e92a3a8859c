package org.flatdevs.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
import org.flatdevs.state.internal.format.ImageFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ImageFormatTest {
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
    assertThat(Bytes.copyOf(value))
        .isInstanceOf(value instanceof List<?> ? List.class : value.getClass())
        .hasToString(value.toString());
  }

  static Stream<Object> valuesThatPrintAlikeButDiffer() {
    ZonedDateTime repeated =
        ZonedDateTime.of(2026, 10, 25, 2, 30, 0, 0, ZoneId.of("Europe/Berlin"));
    return Stream.of(
        repeated.withEarlierOffsetAtOverlap(),
        repeated.withLaterOffsetAtOverlap(),
        Locale.forLanguageTag("sr-Latn-RS"),
        Locale.forLanguageTag("de-DE-u-co-phonebk"),
        -0.0,
        Float.MIN_VALUE,
        "\ud800 alone",
        new BigDecimal("1E+3"));
  }

  @ParameterizedTest
  @MethodSource("valuesThatPrintAlikeButDiffer")
  void aValueArrivesExactly(Object value) {
    assertThat(Bytes.copyOf(value)).isEqualTo(value);
  }

  @Test
  void aRecordWhoseConstructorConvertsItsArgumentsIsRefusedByItsField() {
    record Pause(double seconds) {
      Pause {
        seconds *= 60;
      }
    }
    Town town = new Town("a");
    town.held = new Pause(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bytes.copyOf(town))
        .withMessageContainingAll("its field held", "Pause does not give the same record");
  }

  @Test
  void aProtocolBuildsOnlyItsOwnClasses() {
    record Listed(Object held) {}
    ImageFormat protocol = ImageFormat.ofListed(List.of(Listed.class));
    assertThat(protocol.read(protocol.write(new Listed(1)))).isEqualTo(new Listed(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> protocol.write(new Listed(new Town("a"))))
        .withMessageContaining("no part of the protocol");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ImageFormat.ofListed(List.of()).read(Bytes.FORMAT.write(new Town("a"))))
        .withMessageContaining("no part of the protocol");
  }

  static final class Town {
    final Set<Town> roads = new LinkedHashSet<>();
    Object held;
    String name;

    Town(String name) {
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Town town && Objects.equals(name, town.name);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(name);
    }
  }

  static final class Board {
    final class ByScore implements Comparator<Integer> {
      @Override
      public int compare(Integer one, Integer other) {
        return scores[one] - scores[other];
      }
    }

    final Set<Integer> best = new TreeSet<>(new ByScore());
    final int[] scores = {5, 1, 3};
    final String[] names = {"a"};
    final List<String> view = Arrays.asList(names);
    final Map<Integer, Integer> hashed = new HashMap<>();
    final Map<Integer, Integer> recent = new LinkedHashMap<>(4, 1, true);
    final List<Integer> left = new ArrayList<>();
    final List<List<Integer>> both = new ArrayList<>(List.of(left));
    List<Integer> current = left;
  }

  @Test
  void aSetInACycleIsFilledOnceItsElementsAreWhole() {
    List<Town> towns = Stream.of("a", "b", "c").map(Town::new).toList();
    towns.forEach(town -> town.roads.addAll(towns));
    Town arrived = (Town) Bytes.copyOf(towns.get(0));
    assertThat(arrived.roads)
        .hasSize(3)
        .allMatch(town -> town.roads.size() == 3 && town.roads.containsAll(towns));
  }

  @Test
  void aRecordMayBeInACycle() {
    record Knot(List<Object> loop) {}
    Knot knot = new Knot(new ArrayList<>());
    knot.loop().add(knot);
    Knot arrived = (Knot) Bytes.copyOf(knot);
    assertThat(arrived.loop().get(0)).isSameAs(arrived).isNotSameAs(knot);
  }

  @Test
  void ordersViewsAndAliasesSurviveTheWayOutAndBack() {
    Board board = new Board();
    board.best.addAll(List.of(0, 1, 2));
    List.of(9, 4, 17).forEach(key -> board.hashed.put(key, key));
    List.of(1, 2).forEach(key -> board.recent.put(key, key));
    Board away = (Board) Bytes.copyOf(board);
    assertThat(away.best).containsExactly(1, 2, 0);
    assertThat(away.hashed.keySet()).containsExactlyElementsOf(board.hashed.keySet());
    away.names[0] = "b";
    assertThat(away.view).containsExactly("b");
    away.recent.put(1, 1);
    away.current.add(7);

    List<Integer> left = board.left;
    Bytes.copyInto(away, board);
    assertThat(left)
        .containsExactly(7)
        .isSameAs(board.left)
        .isSameAs(board.current)
        .isSameAs(board.both.get(0));
    assertThat(board.recent.keySet()).containsExactly(2, 1);
    assertThat(board.best).containsExactly(1, 2, 0);
  }

  @Test
  void aCopiedSetInACycleStillFindsItsElements() {
    record Copy(Set<Town> towns) {
      Copy {
        towns = new HashSet<>(towns);
      }
    }
    Town home = new Town("a");
    Set<Town> towns = Set.of(home, new Town("b"), new Town("c"));
    home.held = new Copy(towns);
    Town arrived = (Town) Bytes.copyOf(home);
    assertThat(towns).allMatch(((Copy) arrived.held).towns()::contains);
    home.held = towns;
    arrived = (Town) Bytes.copyOf(home);
    assertThat(towns).allMatch(((Set<?>) arrived.held)::contains);
  }

  @Test
  void aViewOfAnArrayMayBeInACycle() {
    List<Town> towns = Arrays.asList(new Town("a"), new Town("b"));
    towns.forEach(town -> town.held = towns);
    List<?> arrived = (List<?>) Bytes.copyOf(towns);
    assertThat(arrived).hasSize(2).allMatch(town -> ((Town) town).held == arrived);
  }

  static final class Junction {
    static final class Lane {
      int served;
    }

    record Road(List<Lane> lanes) {}

    final Road main = new Road(List.of(new Lane(), new Lane()));
    final Map<Lane, String> names = Map.of(main.lanes().get(0), "fast");
    final Queue<Road> detours = new ArrayDeque<>();
    Road current = main;
  }

  @Test
  void whatImmutableHoldersLeadToComesBackToTheCallersObjects() {
    Junction junction = new Junction();
    Junction.Lane fast = junction.main.lanes().get(0);
    Junction away = (Junction) Bytes.copyOf(junction);
    away.detours.add(new Junction.Road(List.of(away.main.lanes().get(0))));
    for (int served = 1; served < 3; served++) {
      away.current.lanes().get(0).served++;
      Bytes.copyInto(away, junction);
      assertThat(fast.served).isEqualTo(served);
      assertThat(junction.current).isSameAs(junction.main);
      assertThat(junction.main.lanes()).startsWith(fast);
      assertThat(junction.names).isEqualTo(Map.of(fast, "fast"));
      assertThat(junction.detours.element().lanes()).containsExactly(fast);
    }
  }
}
